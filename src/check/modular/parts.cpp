#include "check/modular/parts.hpp"

#include <string>
#include <variant>

#include "as_matrix.hpp"
#include "certificate/multiples.hpp"
#include "latcert/core/euclid.hpp"

namespace latcert {
namespace {

// For each row of a Howell-shaped matrix, d over its pivot.
IntegerVector pivot_annihilators(const Residues& ring, const IntegerMatrix& basis) {
  IntegerVector annihilators;
  for (std::size_t i = 0; i < basis.rows(); ++i) {
    annihilators.push_back(exact_quotient(ring.modulus, basis(i, basis.pivot_column(i))));
  }
  return annihilators;
}

// `lower` is lower triangular modulo d. Entry (j, j) is d over the pivot in column j, or else 1.
void require_bounds_pivots(std::string_view what, const Residues& ring, const IntegerMatrix& basis,
                           const IntegerMatrix& lower) {
  IntegerVector diagonal(lower.rows(), 1);
  const IntegerVector annihilators = pivot_annihilators(ring, basis);
  for (std::size_t i = 0; i < basis.rows(); ++i) diagonal[basis.pivot_column(i)] = annihilators[i];
  for (std::size_t i = 0; i < lower.rows(); ++i) {
    for (std::size_t j = i; j < lower.columns(); ++j) {
      const Integer expected = i == j ? diagonal[i] : 0;
      require(divides(ring.modulus, lower(i, j) - expected), "bounds_pivots", [&] {
        return about(what, "multiplier*A: " + entry_name(i, j) + " is not " + brief(expected));
      });
    }
  }
}

}  // namespace

void require_vanishes_mod(std::string_view what, const Residues& ring, const IntegerMatrix& a) {
  require_equals(what, a, IntegerMatrix({}, a.rows(), a.columns()), ring.modulus);
}

void require_is_nonzero_mod(std::string_view what, const Residues& ring, const IntegerMatrix& a) {
  require(!a.reduced_modulo(ring.modulus).is_zero(), "is_nonzero_mod",
          about(what, "every entry is a multiple of the modulus"));
}

void require_is_invertible_mod(std::string_view what, const Residues& ring, const IntegerMatrix& a,
                               std::size_t size, const IntegerMatrix& inverse) {
  require_has_shape(what, a, size, size);
  require_product_equals(about(what, "the product with its inverse"), a, inverse,
                         IntegerMatrix::identity({}, size), ring.modulus);
}

void require_same_span_mod(std::string_view what, const Residues& ring, const IntegerMatrix& a,
                           const IntegerMatrix& b, const SameSpanModulo& witness) {
  require_product_equals(about(what, "multiplier*B = A"), witness.multiplier, b, a, ring.modulus);
  require_product_equals(about(what, "transform*A = B"), witness.transform, a, b, ring.modulus);
}

void require_separates(std::string_view what, const Residues& ring, const IntegerMatrix& a,
                       const IntegerMatrix& b, const IntegerVector& y) {
  require_has_size(about(what, "y and what lies outside"), y.size(), a.columns());
  require_has_size(about(what, "y and the span"), y.size(), b.columns());
  require_product_is_zero(about(what, "y on the span"), b, one_column(y), ring.modulus);
  require_is_nonzero_mod(about(what, "y on what lies outside"), ring, a * one_column(y));
}

void require_decides_inclusion(std::string_view what, const Residues& ring, const IntegerMatrix& a,
                               const IntegerMatrix& b, bool included,
                               const InclusionWitness& witness) {
  const auto* inside = std::get_if<InclusionByCoefficients>(&witness);
  require(included == (inside != nullptr), "witness_matches_answer",
          about(what, "the method is that of the opposite answer"));
  if (inside != nullptr) {
    require_product_equals(about(what, "the combinations"), inside->coefficients, b, a,
                           ring.modulus);
  } else {
    require_separates(what, ring, a, b, std::get<ExclusionBySeparator>(witness).separator);
  }
}

void require_is_positive_divisor(std::string_view what, const Residues& ring, const Integer& n) {
  require(n > 0 && divides(n, ring.modulus), "is_positive_divisor",
          [&] { return about(what, brief(n) + " is no positive divisor of the modulus"); });
}

void require_is_howell_shaped(std::string_view what, const Residues& ring,
                              const IntegerMatrix& basis) {
  require_is_reduced(what, basis, ring.modulus);
  require_is_hermite_basis(what, basis);
  const std::string pivots = about(what, "a pivot");
  for (std::size_t i = 0; i < basis.rows(); ++i) {
    require_is_positive_divisor(pivots, ring, basis(i, basis.pivot_column(i)));
  }
}

void require_is_triangular_with(std::string_view what, const IntegerMatrix& a,
                                const IntegerVector& diagonal) {
  require_has_shape(what, a, diagonal.size(), diagonal.size());
  require_is_upper_triangular(what, a);
  for (std::size_t i = 0; i < diagonal.size(); ++i) {
    require(a(i, i) == diagonal[i], "has_diagonal",
            [&] { return about(what, entry_name(i, i) + " is not " + brief(diagonal[i])); });
  }
}

void require_is_howell_basis(std::string_view what, const Residues& ring, const IntegerMatrix& a,
                             const IntegerMatrix& basis, const HowellWitness& witness) {
  require_is_howell_shaped(what, ring, basis);
  require_same_span_mod(what, ring, a, basis, witness.span);
  require_is_triangular_with(about(what, "relations"), witness.relations,
                             pivot_annihilators(ring, basis));
  require_product_is_zero(about(what, "relations*H"), witness.relations, basis, ring.modulus);
}

void require_is_kernel_mod(std::string_view what, const Residues& ring, const IntegerMatrix& a,
                           const IntegerMatrix& basis, const KernelWitnessModulo& witness) {
  const std::size_t n = a.columns();
  require_is_howell_shaped(what, ring, basis);
  require_product_is_zero(about(what, "A times the basis"), a, basis.transposed(), ring.modulus);
  require_has_shape(about(what, "multiplier"), witness.multiplier, n, a.rows());
  require(n <= a.rows() + basis.rows(), "rank_fits",
          about(what, "too few vectors for the number of equations"));
  require_bounds_pivots(what, ring, basis, witness.multiplier * a);
}

void require_is_proper_chain(std::string_view what, const Residues& ring,
                             const IntegerVector& sequence) {
  for (std::size_t k = 0; k < sequence.size(); ++k) {
    const Integer& entry = sequence[k];
    require(entry > 0 && entry < ring.modulus && divides(entry, ring.modulus), "is_proper_chain",
            [&] {
              return about(what, entry_name(k) + " is no positive divisor of the modulus below it");
            });
    require(k == 0 || divides(sequence[k - 1], entry), "is_proper_chain",
            [&] { return about(what, entry_name(k - 1) + " does not divide the next"); });
  }
}

void require_has_sequence(std::string_view what, const Residues& ring, const IntegerMatrix& a,
                          const IntegerVector& sequence, const DiagonalWitness& witness) {
  require_is_proper_chain(what, ring, sequence);
  require_has_shape(about(what, "basis"), witness.basis, sequence.size(), a.columns());
  require_is_left_inverse(about(what, "basis*dual = I"), witness.basis, witness.dual, ring.modulus);
  require_same_span_mod(what, ring, a, rows_times(sequence, witness.basis), witness.span);
}

void require_has_cardinality(std::string_view what, const Residues& ring,
                             const IntegerVector& sequence, const Integer& cardinality) {
  Integer product = 1;
  // Stopping early keeps the product no longer than the file.
  for (std::size_t i = 0; i < sequence.size() && product <= cardinality; ++i) {
    product *= exact_quotient(ring.modulus, sequence[i]);
  }
  require(product == cardinality, "has_cardinality",
          about(what, "it is not the product of the orders of the basis vectors"));
}

void require_has_order(std::string_view what, const Residues& ring, const IntegerVector& a,
                       const Integer& order, const IntegerVector& functional) {
  require_is_positive_divisor(about(what, "the order"), ring, order);
  require_vanishes_mod(about(what, "the order times the vector"), ring, one_row(a).scaled(order));
  require_has_size(about(what, "length of the functional"), functional.size(), a.size());
  require_product_equals(about(what, "functional*vector = d/order"), one_row(functional),
                         one_column(a), one_row({exact_quotient(ring.modulus, order)}),
                         ring.modulus);
}

void require_has_units(std::string_view what, const Residues& ring,
                       const IntegerVector& coefficients, std::size_t index, bool all_units,
                       const UnitsWitness& witness) {
  const Integer& d = ring.modulus;
  require_in_range(about(what, "index"), {index}, coefficients.size());
  require(divides(d, coefficients[index] * witness.inverse - 1), "is_unit_mod",
          about(what, "the chosen coefficient times its inverse is not 1"));
  Integer product = mod(witness.cofactor, d);
  for (const Integer& k : coefficients) product = mod(product * k, d);
  require(all_units ? product == 1 : product.is_zero() && !divides(d, witness.cofactor),
          "decides_units", about(what, "the cofactor does not bear out all_units"));
}

}  // namespace latcert
