// Factoring in each Euclidean ring, through FLINT.
//
// Polynomials are factored in polynomial time in practice. Integers are not, and a Gaussian
// integer costs as much as its norm: expect very long runs above 200 bits.
#pragma once

#include <cstddef>
#include <vector>

#include "latcert/core/rings.hpp"

namespace latcert::solver::diophantine {

// The factor prime^exponent of an element.
template <EuclideanRing R>
struct Factor {
  Element<R> prime;  // A canonical associate.
  std::size_t exponent = 0;
};

// The prime factors of a ≠ 0, smallest first. Throws InputError for zero.
template <EuclideanRing R>
std::vector<Factor<R>> prime_factors(const R& ring, const Element<R>& a);

// Whether `a` is prime. Over Z and Z[i] this is a probable-prime test, which factors nothing.
template <EuclideanRing R>
bool is_prime_element(const R& ring, const Element<R>& a);

}  // namespace latcert::solver::diophantine
