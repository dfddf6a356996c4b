// A basis of all solutions, directly from the echelon form of K modulo a prime d (Szechtman,
// "Linear systems of Diophantine equations", Theorem 7.1). It takes O(r·f·(r + n)) operations.
#pragma once

#include "solve/diophantine/reduced_matrix.hpp"

namespace latcert::solver::diophantine {

// The reduced row echelon form H of K modulo d, without its zero rows. Their number is the rank
// s of (7.14). Throws InputError unless d is a prime or a unit.
template <EuclideanRing R>
Matrix<R> echelon_modulo_d(const ReducedMatrix<R>& z);

// The vectors z_j: d·V(j) if column j of H has a pivot, and otherwise V(j) less the V of each
// pivot column times its entry in column j. The paper has the pivots first; here they may be
// anywhere.
template <EuclideanRing R>
Matrix<R> prime_modulus_basis(const ReducedMatrix<R>& z);

}  // namespace latcert::solver::diophantine
