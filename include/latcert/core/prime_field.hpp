/// @file
/// The description of a prime field, with the evidence that its order is prime.
#pragma once

#include <vector>

#include "latcert/core/integer.hpp"

namespace latcert {

/// Primes below this bound need no evidence: the checker uses trial division.
constexpr std::int64_t kTrialDivisionBound = std::int64_t{1} << 32;

/// One use of Lucas's test: `base` has order `prime` - 1, whose prime factors are `factors`.
struct PrimalityStep {
  Integer prime;
  Integer base;
  std::vector<Integer> factors;

  static void fields(auto& step, auto& visit) {
    visit("prime", step.prime);
    visit("base", step.base);
    visit("factors", step.factors);
  }
};

/// A Pratt certificate. Each step may use the primes that earlier steps establish.
using PrimalityChain = std::vector<PrimalityStep>;

/// GF(p). Nothing here tests that p is prime; every checker does.
struct PrimeField {
  Integer order;
  PrimalityChain primality;
};

}  // namespace latcert
