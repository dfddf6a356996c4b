// Finds the vectors v of (1.1), (6.9) and (6.13) in Szechtman, "Linear systems of Diophantine
// equations", which the paper only shows to exist.
//
// (a_1·u_1 + ... + a_f·u_f)/q is integral exactly if a·B ≡ 0 modulo q, for the matrix B of the
// u_i. So B is diagonalised modulo q, in O(f²·n) operations on remainders and with no factoring.
#pragma once

#include <vector>

#include "latcert/core/matrix.hpp"

namespace latcert::solver::diophantine {

// The vector (a_1·u_1 + ... + a_f·u_f)/order, where the a_i and `order` have no common factor.
template <EuclideanRing R>
struct TorsionVector {
  Vector<R> numerators;
  Element<R> order;
};

// Let M be spanned by the independent rows of `basis`, and L be its saturation. These vectors
// generate the part of L/M that q ≠ 0 annihilates, as a direct sum. Each order divides the next.
template <EuclideanRing R>
std::vector<TorsionVector<R>> torsion_vectors(const Matrix<R>& basis, const Element<R>& q);

}  // namespace latcert::solver::diophantine
