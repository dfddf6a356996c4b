#include <algorithm>

#include "as_matrix.hpp"
#include "certificate/multiples.hpp"
#include "check/modular/parts.hpp"
#include "latcert/check/modular.hpp"

namespace latcert {
namespace {

// The rows of `a` are not free.
void require_is_relation(const Residues& ring, const IntegerVector& relation,
                         const IntegerMatrix& a) {
  require_has_size("length of the relation", relation.size(), a.rows());
  require_product_is_zero("the relation applied", one_row(relation), a, ring.modulus);
  require_is_nonzero_mod("relation", ring, one_row(relation));
}

// With the sequence s padded by d, s_j divides s_k*P(k, j) for all k and j.
bool keeps_diagonal(const Residues& ring, IntegerVector sequence, const IntegerMatrix& change) {
  sequence.resize(change.rows(), ring.modulus);
  for (std::size_t k = 0; k < change.rows(); ++k) {
    for (std::size_t j = 0; j < change.columns(); ++j) {
      if (!divides(sequence[j], sequence[k] * change(k, j))) return false;
    }
  }
  return true;
}

}  // namespace

void require_valid(const StructureCertificate& c) {
  require_has_sequence("characteristic_sequence", c.ring, c.generators, c.sequence, c.diagonal);
  require_has_size("characteristic_sequence", c.sequence.size(), c.rank);
  require_has_cardinality("cardinality", c.ring, c.sequence, c.cardinality);
  require(c.free == (c.sequence == IntegerVector(c.sequence.size(), 1)), "decides_free",
          "free must tell whether the characteristic sequence has only ones");
}

void require_valid(const SimpleReductionCertificate& c) {
  const Integer& d = c.ring.modulus;
  const std::size_t n = c.generators.columns();
  require_is_proper_chain("characteristic_sequence", c.ring, c.sequence);
  require(c.sequence.size() <= n, "rank_fits", "the sequence is longer than the vectors");
  require_is_reduced("free_basis", c.free_basis, d);
  require_is_reduced("minimal_basis", c.minimal_basis, d);
  require_is_invertible_mod("free_basis", c.ring, c.free_basis, n, c.inverse);
  require_equals("minimal_basis", c.minimal_basis,
                 rows_times(c.sequence, c.free_basis.row_range(0, c.sequence.size())), d);
  require_same_span_mod("minimal_basis", c.ring, c.generators, c.minimal_basis, c.span);
}

void require_valid(const CompletionCertificate& c) {
  const Integer& d = c.ring.modulus;
  if (c.free) {
    require_is_reduced("basis", c.basis, d);
    require_is_invertible_mod("basis", c.ring, c.basis, c.family.columns(), c.inverse);
    require_equals("the start of the basis",
                   c.basis.row_range(0, std::min(c.family.rows(), c.basis.rows())), c.family, d);
  } else {
    require_is_reduced("relation", one_row(c.relation), d);
    require_is_relation(c.ring, c.relation, c.family);
  }
}

void require_valid(const AutomorphismCertificate& c) {
  const std::size_t n = c.first.columns();
  require_has_shape("B", c.second, c.second.rows(), n);
  require_has_sequence("first_sequence", c.ring, c.first, c.first_sequence, c.first_diagonal);
  require_has_sequence("second_sequence", c.ring, c.second, c.second_sequence, c.second_diagonal);
  require(c.exists == (c.first_sequence == c.second_sequence), "decides_automorphism",
          "exists must tell whether the two sequences are equal");
  if (!c.exists) return;
  require_is_reduced("automorphism", c.automorphism, c.ring.modulus);
  require_is_invertible_mod("automorphism", c.ring, c.automorphism, n, c.inverse);
  require_product_equals("the image of the first basis", c.first_diagonal.basis, c.automorphism,
                         c.second_diagonal.basis, c.ring.modulus);
}

void require_valid(const SigmaCertificate& c) {
  const std::size_t n = c.generators.columns();
  require_has_shape("the change of basis", c.change, n, n);
  require_has_sequence("characteristic_sequence", c.ring, c.generators, c.sequence, c.diagonal);
  if (c.invertible) {
    require_is_invertible_mod("P", c.ring, c.change, n, c.inverse);
  } else {
    require_is_relation(c.ring, c.relation, c.change);
  }
  require(c.member == (c.invertible && keeps_diagonal(c.ring, c.sequence, c.change)),
          "decides_sigma",
          "member must tell whether P is invertible and meets the divisibility conditions");
}

}  // namespace latcert
