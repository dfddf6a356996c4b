// A basis of the solutions of one equation, directly from its coefficients (Quinlan, Shau and
// Szechtman, "Linear Diophantine equations in several variables", (10) and Theorem 4.5).
//
// The coefficients have no common factor. `order` lists all unknowns, from 0, in the order that
// the paper calls 1, ..., n; the first must have a non-zero coefficient. If the gcd of the leading
// coefficients drops m times, the cost is n gcds and O(n·m²) products.
#pragma once

#include <optional>

#include "latcert/core/matrix.hpp"

namespace latcert::solver::diophantine {

// The upper triangular matrix A of (11), whose columns are the coordinates of a basis in
// w(1,2), ..., w(1,n). The paper leaves the entries off the diagonal open. Here each is a
// remainder of least size modulo the diagonal entry of its row, which makes A unique.
template <EuclideanRing R>
Matrix<R> triangular_coordinates(const R& ring, const Vector<R>& a, const Indices& order);

// The same matrix by the closed form (10), which needs a_1 and a_2 to be coprime.
template <EuclideanRing R>
std::optional<Matrix<R>> closed_form_coordinates(const R& ring, const Vector<R>& a,
                                                 const Indices& order);

// The solutions with these rows of coordinates in the w(1,j), which must satisfy (9).
template <EuclideanRing R>
Matrix<R> solutions_at(const Vector<R>& a, const Indices& order, const Matrix<R>& coordinates);

// The basis z_2, ..., z_n, by (10) where that applies and otherwise by Theorem 4.5.
template <EuclideanRing R>
Matrix<R> triangular_basis(const R& ring, const Vector<R>& a, const Indices& order);

// The coordinates of the rows `solutions` in `basis`, which triangular_basis() made for `order`.
template <EuclideanRing R>
Matrix<R> coordinates_in_triangular(const Matrix<R>& solutions, const Matrix<R>& basis,
                                    const Indices& order);

// The Hermite basis, which is Theorem 4.5's for the reversed order with other remainders.
template <EuclideanRing R>
Matrix<R> equation_hermite_basis(const R& ring, const Vector<R>& a);

}  // namespace latcert::solver::diophantine
