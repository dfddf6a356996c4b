// Membership, index and equality of lattices ("Lattices I", 2 to 2.3), and isomorphism of
// presented modules (Monin, Theorem 6.1). Each costs a few Hermite or Smith forms.
#pragma once

#include "latcert/certificate/lattice/comparison.hpp"
#include "latcert/solve/explanation.hpp"

namespace latcert::solver {

// X with X·generators = rows, which must lie in the span; else InternalError.
template <EuclideanRing R>
Matrix<R> express(const Matrix<R>& rows, const Matrix<R>& generators);

// The structure of R^n modulo the rows of `relations`, with its witness.
template <EuclideanRing R>
ModuleStructure<R> cokernel(const Matrix<R>& relations, CokernelWitness<R>& witness);

// Coordinates of all `vectors` in the generators `lattice`, or the first that has none.
template <EuclideanRing R>
SublatticeCertificate<R> lattice_membership(const Matrix<R>& lattice, const Matrix<R>& vectors,
                                            Explanation* explanation);

// As lattice_membership(), with the quotient and the index.
template <EuclideanRing R>
SublatticeCertificate<R> lattice_index(const Matrix<R>& lattice, const Matrix<R>& vectors,
                                       Explanation* explanation);

// The change of generators between two equal lattices, or a vector that separates them.
template <EuclideanRing R>
LatticeEqualityCertificate<R> lattice_equality(const Matrix<R>& first, const Matrix<R>& second,
                                               Explanation* explanation);

// An isomorphism between the modules with these relations, or the obstruction to one.
template <EuclideanRing R>
IsomorphismCertificate<R> isomorphism(const Matrix<R>& first, const Matrix<R>& second,
                                      Explanation* explanation);

}  // namespace latcert::solver
