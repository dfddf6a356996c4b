// The conditions on witnesses over Z/d. Each returns or throws Rejection, trusts no shape, and
// has a soundness lemma in Coq under the same name. All assume d ≥ 2, which check() tests first.
#pragma once

#include <cstddef>
#include <string_view>

#include "check/conditions.hpp"
#include "latcert/certificate/modular/parts.hpp"

namespace latcert {

// Every entry is a multiple of d.
void require_vanishes_mod(std::string_view what, const Residues& ring, const IntegerMatrix& a);

// Some entry is not a multiple of d.
void require_is_nonzero_mod(std::string_view what, const Residues& ring, const IntegerMatrix& a);

// `a` is size×size and a·inverse ≡ I.
void require_is_invertible_mod(std::string_view what, const Residues& ring, const IntegerMatrix& a,
                               std::size_t size, const IntegerMatrix& inverse);

// The rows of `a` and of `b` span the same submodule.
void require_same_span_mod(std::string_view what, const Residues& ring, const IntegerMatrix& a,
                           const IntegerMatrix& b, const SameSpanModulo& witness);

// b·y ≡ 0 and a·y ≢ 0, so some row of `a` lies outside the row span of `b`.
void require_separates(std::string_view what, const Residues& ring, const IntegerMatrix& a,
                       const IntegerMatrix& b, const IntegerVector& y);

// `included` tells whether every row of `a` lies in the row span of `b`.
void require_decides_inclusion(std::string_view what, const Residues& ring, const IntegerMatrix& a,
                               const IntegerMatrix& b, bool included,
                               const InclusionWitness& witness);

// n > 0 divides d.
void require_is_positive_divisor(std::string_view what, const Residues& ring, const Integer& n);

// `a` is square and upper triangular, with exactly this diagonal.
void require_is_triangular_with(std::string_view what, const IntegerMatrix& a,
                                const IntegerVector& diagonal);

// A Hermite basis with entries in [0, d) whose pivots divide d.
void require_is_howell_shaped(std::string_view what, const Residues& ring,
                              const IntegerMatrix& basis);

// `basis` is the Howell basis of the row span of `a`.
void require_is_howell_basis(std::string_view what, const Residues& ring, const IntegerMatrix& a,
                             const IntegerMatrix& basis, const HowellWitness& witness);

// `basis` is the Howell basis of all x with a·x ≡ 0.
void require_is_kernel_mod(std::string_view what, const Residues& ring, const IntegerMatrix& a,
                           const IntegerMatrix& basis, const KernelWitnessModulo& witness);

// Positive divisors of d below d, each dividing the next.
void require_is_proper_chain(std::string_view what, const Residues& ring,
                             const IntegerVector& sequence);

// The row span of `a` has this characteristic sequence.
void require_has_sequence(std::string_view what, const Residues& ring, const IntegerMatrix& a,
                          const IntegerVector& sequence, const DiagonalWitness& witness);

// `cardinality` is the product of the d/s over a sequence that require_is_proper_chain() accepts.
void require_has_cardinality(std::string_view what, const Residues& ring,
                             const IntegerVector& sequence, const Integer& cardinality);

// The vector `a` has this order: order·a ≡ 0, and functional·a ≡ d/order.
void require_has_order(std::string_view what, const Residues& ring, const IntegerVector& a,
                       const Integer& order, const IntegerVector& functional);

// Coefficient `index` is a unit, and `all_units` tells whether all are.
void require_has_units(std::string_view what, const Residues& ring,
                       const IntegerVector& coefficients, std::size_t index, bool all_units,
                       const UnitsWitness& witness);

}  // namespace latcert
