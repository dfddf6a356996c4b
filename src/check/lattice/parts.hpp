// Conditions that several kinds about lattices share.
#pragma once

#include "latcert/check/lattice.hpp"
#include "latcert/check/parts.hpp"

namespace latcert {

// Whether `value` is the canonical associate of `expected`, which for 0 is 0.
template <EuclideanElement T>
bool is_normalized(const T& value, const T& expected) {
  return value == canonical_associate(expected);
}

// Whether no row is zero and the pivots move right, which makes the rows independent.
template <EuclideanRing R>
bool is_echelon(const Matrix<R>& a) {
  for (std::size_t i = 0; i < a.rows(); ++i) {
    if (a.pivot_column(i) == a.columns()) return false;
    if (i > 0 && a.pivot_column(i) <= a.pivot_column(i - 1)) return false;
  }
  return true;
}

}  // namespace latcert
