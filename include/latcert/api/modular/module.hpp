/// @file
/// Vectors and submodules of (Z/d)^n. A submodule is given by generators, one a row.
///
/// Each function returns its answer inside a certificate that has passed its checker, and throws
/// InputError on shapes that do not fit. Only order_counts() factors d. The numbered results are
/// those of Albouy, "Matrix reduction and Lagrangian submodules".
#pragma once

#include <cstddef>

#include "latcert/check/modular/module.hpp"

namespace latcert {

/// The order of each row.
OrderCertificate orders(const Residues& ring, const IntegerMatrix& vectors);

/// The gcd of the entries as a combination in which coefficient `index` is a unit, and all are
/// whenever they can be. Lemma 13 and Corollary 14.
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

/// The counts (27) and (31) in each Chinese factor. Primes of d that are known spare factoring.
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
