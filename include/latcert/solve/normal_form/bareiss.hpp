/// @file
/// Elimination over the field of fractions without leaving the ring.
///
/// Every entry that arises is a minor of the input (Bareiss, "Sylvester's identity and multistep
/// integer-preserving Gaussian elimination"). An m×n matrix of rank r takes O(m·r·(n + r)) ring
/// operations.
#pragma once

#include "latcert/certificate/parts.hpp"

namespace latcert::solver {

/// An echelon form of A over the field of fractions.
template <EuclideanRing R>
struct FractionFreeEchelon {
  Indices rows;    ///< The pivot rows of A, in the order of their use.
  Indices pivots;  ///< The pivot columns, increasing; their number is the rank.
  std::vector<std::array<std::size_t, 2>> swaps;  ///< The swaps that bring `rows` to the top.
  Matrix<R> lower;    ///< Lower triangular and non-singular, with lower·A[rows] = echelon.
  Matrix<R> echelon;  ///< Pivot k is the minor of A on the first k + 1 of `rows` and `pivots`.
};

template <EuclideanRing R>
FractionFreeEchelon<R> bareiss(const Matrix<R>& a);

}  // namespace latcert::solver
