// Tests of a caller's arguments that several subjects need. Each throws InputError.
#pragma once

#include <string>

#include "latcert/core/error.hpp"
#include "latcert/core/matrix.hpp"

namespace latcert::solver {

inline void demand_length(const std::string& what, std::size_t length, std::size_t expected) {
  if (length == expected) return;
  throw InputError(what + " must have length " + std::to_string(expected) + ", not " +
                   std::to_string(length));
}

template <EuclideanRing R>
void demand_right_side(const Matrix<R>& a, const Vector<R>& b) {
  demand_length("the right-hand side", b.size(), a.rows());
}

template <EuclideanRing R>
void demand_same_width(const Matrix<R>& first, const Matrix<R>& second) {
  demand_length("the vectors of the second list", second.columns(), first.columns());
}

template <EuclideanRing R>
void demand_square(const Matrix<R>& a) {
  if (a.rows() != a.columns()) throw InputError("the matrix must be square, not " + a.shape());
}

inline void demand_modulus(const Residues& ring) {
  if (ring.modulus >= 2) return;
  throw InputError("the modulus must be at least 2, not " + to_string(ring.modulus));
}

}  // namespace latcert::solver
