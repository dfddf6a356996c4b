// Factoring integers and proving them prime, through FLINT.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "latcert/core/prime_field.hpp"

namespace latcert::solver {

// The factor prime^exponent of an integer.
struct PrimePower {
  Integer prime;
  std::size_t exponent = 0;
};

// The factors of |n| for n ≠ 0, by increasing prime. It may run for very long above 200 bits.
// Throws LimitError if more than 2^16 bits are left without the primes below 2^16.
std::vector<PrimePower> factor(const Integer& n);

// The prime of which n ≥ 2 is a power, if there is one. It factors nothing. The limit is as above.
std::optional<Integer> sole_prime(Integer n);

// A quick test that never calls a prime composite, and has no known error in the other direction.
bool is_probable_prime(const Integer& n);

// The chain that shows `prime` prime. It needs the factors of prime - 1 from 2^32 on.
PrimalityChain primality_chain(const Integer& prime);

}  // namespace latcert::solver
