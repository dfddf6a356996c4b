// Small operations on elements and rows that the constructions in this folder share.
#pragma once

#include <type_traits>
#include <utility>

#include "latcert/core/euclid.hpp"
#include "latcert/core/matrix.hpp"

namespace latcert::solver::diophantine {

// A remainder of least size: in (-|b|/2, |b|/2] over Z, and the canonical one elsewhere.
template <EuclideanElement T>
T short_remainder(const T& a, const T& b) {
  if constexpr (std::is_same_v<T, Integer>) {
    return -balanced_mod(-a, abs(b));
  } else {
    return mod(a, b);
  }
}

// Rows are vectors or spans of elements.
template <class Row, EuclideanElement T>
void shorten(Row&& row, const T& modulus) {
  for (T& entry : row) {
    if (!entry.is_zero()) entry = short_remainder(entry, modulus);
  }
}

// target += factor * source.
template <class Target, EuclideanElement T, class Source>
void add_multiple(Target&& target, const T& factor, const Source& source) {
  if (factor.is_zero()) return;
  for (std::size_t j = 0; j < source.size(); ++j) {
    if (!source[j].is_zero()) target[j].add_product(factor, source[j]);
  }
}

// The matrix of determinant 1 that takes the pair (a, b), not both zero, to (gcd, 0).
template <EuclideanElement T>
class GcdStep {
 public:
  GcdStep(const T& a, const T& b)
      : bezout_(bezout(a, b)),
        x_(exact_quotient(a, bezout_.gcd)),
        y_(exact_quotient(b, bezout_.gcd)) {}

  void apply(T& p, T& q) const {
    p = std::exchange(q, x_ * q - y_ * p) * bezout_.t + bezout_.s * p;
  }
  // The inverse transpose: what vectors undergo when apply() changes their coefficients.
  void apply_dual(T& p, T& q) const {
    p = std::exchange(q, bezout_.s * q - bezout_.t * p) * y_ + x_ * p;
  }

 private:
  Bezout<T> bezout_;
  T x_;
  T y_;
};

}  // namespace latcert::solver::diophantine
