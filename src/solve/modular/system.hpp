// Linear systems over Z/d, by substitution in the Howell basis of the equations.
//
// With the unknowns in reverse order, that basis has at most one equation for each unknown, in
// that unknown and earlier ones, and every solution of the first equations extends. The cost is
// that of the Howell basis, and d is not factored.
#pragma once

#include <optional>

#include "latcert/certificate/modular/basic.hpp"

namespace latcert::solver {

// The Howell basis of all x with a·x ≡ 0.
ModularKernelCertificate kernel(const Residues& ring, const IntegerMatrix& a);

// All solutions of a·x ≡ b, or the y of separator(). Throws InputError if b has the wrong length.
ModularSolveCertificate solve(const Residues& ring, const IntegerMatrix& a, const IntegerVector& b);

// The lexicographically least x with a·x ≡ b, if there is one. It builds no kernel.
std::optional<IntegerVector> least_solution(const Residues& ring, const IntegerMatrix& a,
                                            const IntegerVector& b);

// A c ≢ 0 with c·a ≡ 0, unless the rows are free. Its last non-zero entry comes as early, and is
// as small, as can be.
std::optional<IntegerVector> first_relation(const Residues& ring, const IntegerMatrix& a);

// For v outside the row span of `a`: among the y with a·y ≡ 0 that make v·y the least positive
// residue, the lexicographically least. Throws InputError if v lies in the span.
IntegerVector separator(const Residues& ring, const IntegerMatrix& a, const IntegerVector& v);

// Shows that every row of `a` lies in the row span of `b`, or separates the first that does not.
InclusionWitness inclusion(const Residues& ring, const IntegerMatrix& a, const IntegerMatrix& b);

// The inverse of a square matrix, if it has one.
std::optional<IntegerMatrix> matrix_inverse(const Residues& ring, const IntegerMatrix& a);

}  // namespace latcert::solver
