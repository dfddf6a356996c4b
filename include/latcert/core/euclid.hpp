/// @file
/// Divisibility and greatest common divisors in any Euclidean domain.
#pragma once

#include <string>

#include "latcert/core/rings.hpp"

namespace latcert {

/// The canonical remainder of a modulo b ≠ 0.
template <EuclideanElement T>
T mod(const T& a, const T& b);

/// Whether b is a multiple of a. Zero divides only zero.
template <EuclideanElement T>
bool divides(const T& a, const T& b);

/// a/b where b ≠ 0 is known to divide a. Throws InternalError if it does not.
template <EuclideanElement T>
T exact_quotient(const T& a, const T& b);

/// The canonical associate of a; zero for zero.
template <EuclideanElement T>
T canonical_associate(const T& a);

/// The canonical greatest common divisor; gcd(0, 0) is 0.
template <EuclideanElement T>
T gcd(const T& a, const T& b);

/// The canonical least common multiple.
template <EuclideanElement T>
T lcm(const T& a, const T& b);

/// The canonical greatest common divisor with cofactors, by the extended Euclidean algorithm.
template <EuclideanElement T>
Bezout<T> bezout(const T& a, const T& b);

/// An element of the field of fractions, as it is written in an answer.
template <EuclideanElement T>
struct Fraction {
  T numerator;
  T denominator;

  friend bool operator==(const Fraction&, const Fraction&) = default;
};

/// numerator/denominator without common factor and with a canonical denominator, which is not 0.
template <EuclideanElement T>
Fraction<T> lowest_terms(const T& numerator, const T& denominator);

/// `n` if the denominator is 1; otherwise `n/d` over Z and `(n)/(d)` over the other rings.
template <EuclideanElement T>
std::string to_string(const Fraction<T>& fraction);

/// Reads what to_string() writes, without cancelling. Throws InputError.
template <EuclideanRing R>
Fraction<Element<R>> parse_fraction(const R& ring, std::string_view text);

}  // namespace latcert
