// The elementary conditions of all checkers.
//
// Each `require_x` returns if the condition `x` holds and throws Rejection if it does not. None
// trusts a shape or an index. `what` names the subject for the message, such as `"W*B = A"`.
// The condition `rank_fits` bounds a rank or a width. Where other conditions imply it, it is
// tested first, so that a false certificate cannot ask for a large matrix.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "latcert/check/verdict.hpp"
#include "latcert/core/matrix.hpp"

namespace latcert {

// Any condition: rejects under the name `condition` unless it `holds`.
void require(bool holds, std::string_view condition, std::string_view detail);

// Rejects with the detail that `describe()` builds, which costs nothing while the condition holds.
template <std::invocable Describe>
void require(bool holds, std::string_view condition, const Describe& describe) {
  if (!holds) throw Rejection(std::string(condition), describe());
}

// `what: fault`, the usual detail of a message.
std::string about(std::string_view what, std::string_view fault);
// `entry (i, j)` for a message, counted from 1.
std::string entry_name(std::size_t row, std::size_t column);
// `entry i` for a message, counted from 1.
std::string entry_name(std::size_t index);
// An element for a message, with the middle left out if it is long.
template <EuclideanElement T>
std::string brief(const T& element);

// A count, such as the length of a vector, has the expected value.
void require_has_size(std::string_view what, std::size_t size, std::size_t expected);
// Every index is below `bound`.
void require_in_range(std::string_view what, const Indices& indices, std::size_t bound);

template <EuclideanRing R>
void require_has_shape(std::string_view what, const Matrix<R>& a, std::size_t rows,
                       std::size_t columns);

// a·b. Rejects as `has_shape` if the shapes do not fit.
template <EuclideanRing R>
Matrix<R> checked_product(std::string_view what, const Matrix<R>& a, const Matrix<R>& b);

// `actual` has the shape and the entries of `expected`. Here and below, entries are compared
// modulo `modulus`, and so exactly if it is zero.
template <EuclideanRing R>
void require_equals(std::string_view what, const Matrix<R>& actual, const Matrix<R>& expected,
                    const Element<R>& modulus = {});

// a·b = expected.
template <EuclideanRing R>
void require_product_equals(std::string_view what, const Matrix<R>& a, const Matrix<R>& b,
                            const Matrix<R>& expected, const Element<R>& modulus = {});

// a·b = 0. Rejects as `product_equals`.
template <EuclideanRing R>
void require_product_is_zero(std::string_view what, const Matrix<R>& a, const Matrix<R>& b,
                             const Element<R>& modulus = {});

// inverse·a = I.
template <EuclideanRing R>
void require_is_left_inverse(std::string_view what, const Matrix<R>& inverse, const Matrix<R>& a,
                             const Element<R>& modulus = {});

// `a` is the matrix of this shape that starts its diagonal with `diagonal`.
template <EuclideanRing R>
void require_is_diagonal(std::string_view what, const Matrix<R>& a, std::size_t rows,
                         std::size_t columns, const Vector<R>& diagonal,
                         const Element<R>& modulus = {});

// `modulus` is not zero, and every entry is its own canonical remainder.
template <EuclideanRing R>
void require_is_reduced(std::string_view what, const Matrix<R>& a, const Element<R>& modulus);

// Every entry below the diagonal is zero.
template <EuclideanRing R>
void require_is_upper_triangular(std::string_view what, const Matrix<R>& a);

// Every entry above the diagonal is zero.
template <EuclideanRing R>
void require_is_lower_triangular(std::string_view what, const Matrix<R>& a);

// The element is not zero and is its own canonical associate.
template <EuclideanElement T>
void require_is_canonical(std::string_view what, const T& element);

// No zero rows; canonical pivots that move right; reduced entries above them.
template <EuclideanRing R>
void require_is_hermite_basis(std::string_view what, const Matrix<R>& basis);

// Canonical non-zero entries, each dividing the next.
template <EuclideanElement T>
void require_is_divisor_chain(std::string_view what, const std::vector<T>& chain);

template <EuclideanRing R>
Element<R> product_of(const R& ring, const Vector<R>& factors);

// The product of the entries (i, i).
template <EuclideanRing R>
Element<R> diagonal_product(const Matrix<R>& a);

}  // namespace latcert
