// Answers by definition and by exhaustion. They use no elimination and share nothing with the
// solvers but the arithmetic. All take exponential time: stay at or below about 6×6.
#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "latcert/core/matrix.hpp"

namespace latcert::testing::reference {

// All increasing lists of `count` indices below `size`.
std::vector<Indices> subsets(std::size_t size, std::size_t count);

// Calls `visit` on every vector of this length with entries from `least` to `most`.
void for_each_point(std::size_t length, int least, int most,
                    const std::function<void(const IntegerVector&)>& visit);

// The solutions of a·x = b with entries from -radius to radius.
std::vector<IntegerVector> solutions_in_box(const IntegerMatrix& a, const IntegerVector& b,
                                            int radius);

// By expansion along the first row.
template <EuclideanRing R>
Element<R> determinant(const Matrix<R>& a);

// The canonical gcd of all minors of this size: 1 for size 0, and 0 past the rank.
template <EuclideanRing R>
Element<R> minor_gcd(const Matrix<R>& a, std::size_t size);

// The size of the largest non-zero minor.
template <EuclideanRing R>
std::size_t rank(const Matrix<R>& a);

// The Smith invariants, as quotients of successive gcds of minors.
template <EuclideanRing R>
Vector<R> invariants(const Matrix<R>& a);

// Whether every row of `rows` is a combination of the rows of `generators`: by Heger's criterion,
// adding them changes neither the rank nor the gcd of the largest minors.
template <EuclideanRing R>
bool spans(const Matrix<R>& generators, const Matrix<R>& rows);

// Whether a·x = b has a solution, by the same criterion.
template <EuclideanRing R>
bool is_solvable(const Matrix<R>& a, const Vector<R>& b);

}  // namespace latcert::testing::reference
