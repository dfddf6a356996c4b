/// @file
/// What the generators return, and how it is printed in a counterexample.
#pragma once

#include <string>
#include <vector>

#include "latcert/core/matrix.hpp"

namespace latcert::oracle {

/// A square matrix with its inverse.
template <EuclideanRing R>
struct Unimodular {
  Matrix<R> matrix;
  Matrix<R> inverse;
};

/// A matrix whose Smith invariants are known by construction.
template <EuclideanRing R>
struct Planted {
  Matrix<R> matrix;
  Vector<R> invariants;  ///< Canonical and non-zero, ones included.
};

/// The equations matrix·x = rhs.
template <EuclideanRing R>
struct System {
  Matrix<R> matrix;
  Vector<R> rhs;
};

/// A system with one of its solutions.
template <EuclideanRing R>
struct SolvableSystem {
  Matrix<R> matrix;
  Vector<R> rhs;
  Vector<R> solution;
};

/// `[1, 2]`.
template <EuclideanElement T>
std::string describe(const std::vector<T>& vector);
/// `[[1, 2], [3, 4]]`, or the shape of a matrix without entries.
template <EuclideanRing R>
std::string describe(const Matrix<R>& matrix);

template <EuclideanRing R>
std::string describe(const Unimodular<R>& value) {
  return describe(value.matrix);
}
template <EuclideanRing R>
std::string describe(const Planted<R>& value) {
  return describe(value.matrix) + " with invariants " + describe(value.invariants);
}
template <EuclideanRing R>
std::string describe(const System<R>& value) {
  return "A = " + describe(value.matrix) + ", b = " + describe(value.rhs);
}
template <EuclideanRing R>
std::string describe(const SolvableSystem<R>& value) {
  return describe(System<R>{value.matrix, value.rhs}) + ", x = " + describe(value.solution);
}

}  // namespace latcert::oracle
