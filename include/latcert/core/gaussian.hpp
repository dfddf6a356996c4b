/// @file
/// Gaussian integers.
#pragma once

#include <string>

#include "latcert/core/integer.hpp"

namespace latcert {

/// The element re + im·i of Z[i].
struct Gaussian {
  Integer re;
  Integer im;

  [[nodiscard]] bool is_zero() const { return re.is_zero() && im.is_zero(); }
  Gaussian& operator+=(const Gaussian& other);
  Gaussian& operator-=(const Gaussian& other);
  /// Adds a·b.
  void add_product(const Gaussian& a, const Gaussian& b);
  /// Subtracts a·b.
  void subtract_product(const Gaussian& a, const Gaussian& b);
  friend bool operator==(const Gaussian&, const Gaussian&) = default;
};

Gaussian operator+(Gaussian a, const Gaussian& b);
Gaussian operator-(Gaussian a, const Gaussian& b);
Gaussian operator*(const Gaussian& a, const Gaussian& b);
Gaussian operator-(const Gaussian& a);
Gaussian conjugate(const Gaussian& a);
std::string to_string(const Gaussian& a);

/// Division that leaves both parts of remainder/b in [-1/2, 1/2). Throws InputError if b is zero.
Division<Gaussian> divide(const Gaussian& a, const Gaussian& b);
bool is_unit(const Gaussian& a);
/// The unit u that gives u·a a positive real part and a non-negative imaginary part, for a ≠ 0.
Gaussian normalizing_unit(const Gaussian& a);
/// The norm re² + im².
Integer euclidean_size(const Gaussian& a);

}  // namespace latcert
