// The Chinese factors of Z/d. This is the only part of the modular solvers that factors d.
//
// Source: Albouy, "Matrix reduction and Lagrangian submodules", Theorem 11.
#pragma once

#include <cstddef>
#include <vector>

#include "latcert/core/matrix.hpp"

namespace latcert::solver {

// The factor Z/p^s of Z/d.
struct ChineseFactor {
  Integer prime;
  std::size_t exponent = 0;
  Residues ring;       // Z/p^s.
  Integer idempotent;  // 1 modulo p^s and 0 modulo d/p^s, in [0, d).

  // The exponent of p in a, at most s. Albouy, (126).
  [[nodiscard]] std::size_t valuation(const Integer& a) const;
};

// The factor for a base whose highest power in d is coprime to the rest of d, as a prime's is.
ChineseFactor chinese_factor(const Residues& ring, const Integer& base);

// Throws InputError unless each is a prime that divides d.
void demand_known_primes(const Residues& ring, const IntegerVector& known_primes);

// The factors by increasing prime. Only the part of d that `known_primes` leave is factored.
std::vector<ChineseFactor> chinese_factors(const Residues& ring,
                                           const IntegerVector& known_primes = {});

// The matrix modulo d that is parts[k] modulo factors[k], for parts of one shape.
IntegerMatrix recombine(const Residues& ring, const std::vector<ChineseFactor>& factors,
                        const std::vector<IntegerMatrix>& parts);

}  // namespace latcert::solver
