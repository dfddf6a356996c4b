#include "solve/modular/structure.hpp"

#include <optional>
#include <string>

#include "latcert/core/error.hpp"
#include "solve/demands.hpp"
#include "solve/modular/simple_reduction.hpp"
#include "solve/modular/system.hpp"

namespace latcert::solver {
namespace {

bool has_only_ones(const IntegerVector& chain) { return chain.empty() || chain.back() == 1; }

// Row k of P may involve f_j only as far as s_k*f_j lies in the submodule.
bool meets_relation_34(const Residues& ring, IntegerVector sequence, const IntegerMatrix& change) {
  sequence.resize(change.rows(), ring.modulus);
  for (std::size_t k = 0; k < change.rows(); ++k) {
    for (std::size_t j = k + 1; j < change.columns(); ++j) {
      if (!divides(sequence[j], sequence[k] * change(k, j))) return false;
    }
  }
  return true;
}

}  // namespace

StructureCertificate submodule_structure(const Residues& ring, const IntegerMatrix& generators) {
  const SimpleReduction reduction(ring, generators);
  return {ring,
          generators,
          reduction.sequence(),
          reduction.rank(),
          reduction.cardinality(),
          has_only_ones(reduction.sequence()),
          reduction.witness()};
}

SimpleReductionCertificate simple_reduction(const Residues& ring, const IntegerMatrix& generators) {
  const SimpleReduction reduction(ring, generators);
  return {ring,
          generators,
          reduction.sequence(),
          reduction.free_basis(),
          reduction.minimal_basis(),
          reduction.right(),
          reduction.span()};
}

CompletionCertificate complete_family(const Residues& ring, const IntegerMatrix& family) {
  const SimpleReduction reduction(ring, family);
  const std::size_t r = family.rows();
  const std::size_t n = family.columns();
  CompletionCertificate c;
  c.ring = ring;
  c.family = family;
  c.free = reduction.rank() == r && has_only_ones(reduction.sequence());
  if (c.free) {
    // Equation (32), transposed. Its first rows are the family itself.
    c.basis = family.reduced_modulo(ring.modulus).above(reduction.free_basis().row_range(r, n));
    const IntegerMatrix right = reduction.right();
    c.inverse = product_mod(ring, right.column_range(0, r), reduction.left())
                    .beside(right.column_range(r, n));
  } else {
    c.relation = first_relation(ring, family).value();
  }
  return c;
}

AutomorphismCertificate automorphism(const Residues& ring, const IntegerMatrix& first,
                                     const IntegerMatrix& second) {
  demand_same_width(first, second);
  const SimpleReduction from(ring, first);
  const SimpleReduction to(ring, second);
  AutomorphismCertificate c;
  c.ring = ring;
  c.first = first;
  c.second = second;
  c.first_sequence = from.sequence();
  c.second_sequence = to.sequence();
  c.first_diagonal = from.witness();
  c.second_diagonal = to.witness();
  c.exists = from.sequence() == to.sequence();
  if (c.exists) {
    c.automorphism = product_mod(ring, from.right(), to.free_basis());
    c.inverse = product_mod(ring, to.right(), from.free_basis());
  }
  return c;
}

SigmaCertificate sigma_membership(const Residues& ring, const IntegerMatrix& generators,
                                  const IntegerMatrix& change) {
  const std::size_t n = generators.columns();
  if (change.rows() != n || change.columns() != n) {
    throw InputError("a " + change.shape() + " matrix is no change of basis for vectors of " +
                     std::to_string(n) + " entries");
  }
  const SimpleReduction reduction(ring, generators);
  SigmaCertificate c;
  c.ring = ring;
  c.generators = generators;
  c.change = change;
  c.sequence = reduction.sequence();
  c.diagonal = reduction.witness();
  if (const std::optional<IntegerMatrix> inverse = matrix_inverse(ring, change)) {
    c.invertible = true;
    c.inverse = *inverse;
    c.member = meets_relation_34(ring, c.sequence, change);
  } else {
    c.relation = first_relation(ring, change).value();
  }
  return c;
}

}  // namespace latcert::solver
