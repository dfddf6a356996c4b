#include "latcert/solve/modular/chinese.hpp"

#include <algorithm>

#include "latcert/core/error.hpp"
#include "latcert/core/euclid.hpp"
#include "latcert/solve/modular/arithmetic.hpp"
#include "latcert/solve/primes.hpp"

namespace latcert::solver {
namespace {

// The exponent of a prime in n > 0.
std::size_t exponent_of_prime(const Integer& prime, const Integer& n) {
  std::size_t exponent = 0;
  Integer::computed([&](mpz_ptr rest) { exponent = mpz_remove(rest, n.view(), prime.view()); });
  return exponent;
}

}  // namespace

std::size_t ChineseFactor::valuation(const Integer& a) const {
  const Integer residue = mod(a, ring.modulus);
  return residue.is_zero() ? exponent : exponent_of_prime(prime, residue);
}

std::vector<ChineseFactor> chinese_factors(const Residues& ring,
                                           const IntegerVector& known_primes) {
  validate_modulus(ring);
  IntegerVector primes;
  Integer rest = ring.modulus;
  for (const Integer& prime : known_primes) {
    if (!divides(prime, ring.modulus)) {
      throw InputError("the given factor " + to_string(prime) + " does not divide the modulus");
    }
    if (prime < 2 || !is_probable_prime(prime)) {
      throw InputError("the given factor " + to_string(prime) + " is not prime");
    }
    if (divides(prime, rest)) primes.push_back(prime);
    rest = coprime_part(rest, prime);
  }
  if (rest != 1) {
    for (const PrimePower& found : factor(rest)) primes.push_back(found.prime);
  }
  std::sort(primes.begin(), primes.end());

  std::vector<ChineseFactor> factors;
  for (const Integer& prime : primes) {
    const std::size_t exponent = exponent_of_prime(prime, ring.modulus);
    const Integer part = power(prime, exponent);
    factors.push_back({prime, exponent, {part}, idempotent(ring, part)});
  }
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
