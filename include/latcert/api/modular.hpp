/// @file
/// Linear algebra over Z/d, and submodules of (Z/d)^n, for d ≥ 2 of any size. A submodule is given
/// by generators, one a row. Entries may have any size and sign.
///
/// Each function returns a certificate that has passed its checker, and throws InputError if d < 2
/// or the shapes of its arguments do not fit. Only order_counts() factors d. The numbered results
/// are those of Albouy, "Matrix reduction and Lagrangian submodules".
#pragma once

#include <cstddef>

#include "latcert/check/modular.hpp"
#include "latcert/solve/strategy.hpp"

namespace latcert {

/// The Howell basis of the row span of `a`.
HowellCertificate howell(const Residues& ring, const IntegerMatrix& a);

/// The Howell basis of all x with a·x ≡ 0.
ModularKernelCertificate kernel(const Residues& ring, const IntegerMatrix& a);

/// All solutions of a·x ≡ b, or a y with y·a ≡ 0 and y·b ≢ 0.
ModularSolveCertificate solve(const Residues& ring, const IntegerMatrix& a, const IntegerVector& b);

/// The Smith invariants of `a`; with transforms also U and V, where U·a·V is the Smith form.
ModularSmithCertificate smith(const Residues& ring, const IntegerMatrix& a,
                              Transforms transforms = Transforms::omit);

/// The determinant of a square matrix, in [0, d).
ModularDeterminantCertificate determinant(const Residues& ring, const IntegerMatrix& a);

/// The order of each row.
OrderCertificate orders(const Residues& ring, const IntegerMatrix& vectors);

/// The gcd of the entries as a combination in which coefficient `index`, counted from 0, is a unit,
/// and all are whenever they can be. Lemma 13 and Corollary 14.
UnitBezoutCertificate bezout_with_units(const Residues& ring, const IntegerVector& entries,
                                        std::size_t index = 0);

/// A combination of the largest order, with units as above. Lemma 2 and algorithm A.
CombinationCertificate maximal_combination(const Residues& ring, const IntegerMatrix& generators,
                                           std::size_t index = 0);

/// An invertible L that takes a vector to a multiple of the first unit vector. Lemma 1.
AlignmentCertificate alignment(const Residues& ring, const IntegerVector& vector);

/// The characteristic sequence, rank, cardinality and freeness. Theorem 3.
StructureCertificate submodule_structure(const Residues& ring, const IntegerMatrix& generators);

/// A basis of (Z/d)^n in which the submodule is diagonal. Algorithm D.
SimpleReductionCertificate simple_reduction(const Residues& ring, const IntegerMatrix& generators);

/// A basis of (Z/d)^n that starts with the family, or a relation in the family. Corollary 4.
CompletionCertificate complete_family(const Residues& ring, const IntegerMatrix& family);

/// An automorphism of (Z/d)^n that takes one submodule onto the other, if any does. Corollary 5.
AutomorphismCertificate automorphism(const Residues& ring, const IntegerMatrix& first,
                                     const IntegerMatrix& second);

/// Whether a change of basis lies in Σ_D of the submodule. Relation (34).
SigmaCertificate sigma_membership(const Residues& ring, const IntegerMatrix& generators,
                                  const IntegerMatrix& change);

/// The counts (27) and (31) in each Chinese factor. Only the part of d that `known_primes`
/// leave is factored. Throws LimitError if the counts may have more than limits().digits in all.
CountCertificate order_counts(const Residues& ring, const IntegerMatrix& generators,
                              const IntegerVector& known_primes = {});

/// The lexicographically least coefficients of a vector, or a functional that separates it.
SubmoduleMemberCertificate submodule_membership(const Residues& ring,
                                                const IntegerMatrix& generators,
                                                const IntegerVector& vector);

/// Equality and both inclusions.
SubmoduleEqualityCertificate submodule_equality(const Residues& ring, const IntegerMatrix& first,
                                                const IntegerMatrix& second);

/// The Howell basis of the sum.
SubmoduleSumCertificate submodule_sum(const Residues& ring, const IntegerMatrix& first,
                                      const IntegerMatrix& second);

/// The Howell basis of the intersection.
SubmoduleIntersectionCertificate submodule_intersection(const Residues& ring,
                                                        const IntegerMatrix& first,
                                                        const IntegerMatrix& second);

}  // namespace latcert
