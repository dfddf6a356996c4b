// Elimination over the field of fractions without leaving the ring.
//
// Every entry that arises is a minor of the input (Bareiss, "Sylvester's identity and multistep
// integer-preserving Gaussian elimination"). An m×n matrix of rank r takes O(m·r·(n + r)) ring
// operations.
#pragma once

#include <array>
#include <vector>

#include "latcert/core/matrix.hpp"

namespace latcert::solver {

// An echelon form of A over the field of fractions.
template <EuclideanRing R>
struct FractionFreeEchelon {
  Indices rows;    // The pivot rows of A, in the order of their use.
  Indices pivots;  // The pivot columns, increasing; their number is the rank.
  std::vector<std::array<std::size_t, 2>> swaps;  // The swaps that bring `rows` to the top.
  Matrix<R> lower;    // Lower triangular and non-singular, with lower·A[rows] = echelon.
  Matrix<R> echelon;  // Pivot k is the minor of A on the first k + 1 of `rows` and `pivots`.

  // For a square A.
  [[nodiscard]] Element<R> determinant() const {
    const std::size_t n = echelon.columns();
    if (pivots.size() < n) return {};
    if (n == 0) return echelon.ring().from_integer(1);
    return swaps.size() % 2 == 0 ? echelon(n - 1, n - 1) : -echelon(n - 1, n - 1);
  }
};

template <EuclideanRing R>
FractionFreeEchelon<R> bareiss(const Matrix<R>& a);

}  // namespace latcert::solver
