#include "solve/modular/chinese.hpp"

#include <algorithm>

#include "latcert/core/error.hpp"
#include "latcert/core/euclid.hpp"
#include "solve/demands.hpp"
#include "solve/elements.hpp"
#include "solve/modular/arithmetic.hpp"
#include "solve/primes.hpp"

namespace latcert::solver {

std::size_t ChineseFactor::valuation(const Integer& a) const {
  Integer residue = mod(a, ring.modulus);
  return residue.is_zero() ? exponent : remove_factor(residue, prime);
}

ChineseFactor chinese_factor(const Residues& ring, const Integer& base) {
  Integer cofactor = ring.modulus;
  const std::size_t exponent = remove_factor(cofactor, base);
  const Integer part = exact_quotient(ring.modulus, cofactor);
  return {base, exponent, {part}, idempotent(ring, part)};
}

void demand_known_primes(const Residues& ring, const IntegerVector& known_primes) {
  for (const Integer& prime : known_primes) {
    if (!divides(prime, ring.modulus)) {
      throw InputError("the given factor " + to_string(prime) + " does not divide the modulus");
    }
    if (!is_probable_prime(prime)) {
      throw InputError("the given factor " + to_string(prime) + " is not prime");
    }
  }
}

std::vector<ChineseFactor> chinese_factors(const Residues& ring,
                                           const IntegerVector& known_primes) {
  demand_modulus(ring);
  demand_known_primes(ring, known_primes);
  IntegerVector primes;
  Integer rest = ring.modulus;
  for (const Integer& prime : known_primes) {
    if (remove_factor(rest, prime) > 0) primes.push_back(prime);
  }
  for (const PrimePower& found : factor(rest)) primes.push_back(found.prime);
  std::sort(primes.begin(), primes.end());

  std::vector<ChineseFactor> factors;
  factors.reserve(primes.size());
  for (const Integer& prime : primes) factors.push_back(chinese_factor(ring, prime));
  return factors;
}

IntegerMatrix recombine(const Residues& ring, const std::vector<ChineseFactor>& factors,
                        const std::vector<IntegerMatrix>& parts) {
  if (parts.empty() || parts.size() != factors.size()) {
    throw InputError("recombining needs one matrix for each Chinese factor");
  }
  IntegerMatrix sum = parts[0].scaled(factors[0].idempotent);
  for (std::size_t k = 1; k < parts.size(); ++k) sum = sum + parts[k].scaled(factors[k].idempotent);
  return sum.reduced_modulo(ring.modulus);
}

}  // namespace latcert::solver
