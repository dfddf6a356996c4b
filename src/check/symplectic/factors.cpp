#include "check/parts.hpp"
#include "check/symplectic/parts.hpp"
#include "latcert/core/euclid.hpp"

namespace latcert {

void require_is_coprime_factor(const Residues& ring, const CoprimeFactor& factor) {
  const Integer& d = ring.modulus;
  require(factor.base >= 2 && factor.exponent >= 1, "is_coprime_factor",
          "the base is below 2 or the exponent is 0");
  // Implied by the next condition, but it keeps a false exponent from building a huge power.
  require(Integer(factor.exponent) * (factor.base.bits() - 1) < d.bits(), "is_coprime_factor",
          "the power is larger than d");
  const Integer value = factor.value();
  require(divides(value, d), "is_coprime_factor", "the power does not divide d");
  require(gcd(value, exact_quotient(d, value)) == 1, "is_coprime_factor",
          "the power is not coprime to its cofactor");
}

void require_is_factorization(const Residues& ring, const std::vector<CoprimeFactor>& factors) {
  Integer product = 1;
  Integer previous = 1;
  for (const CoprimeFactor& factor : factors) {
    require_is_coprime_factor(ring, factor);
    require(previous < factor.base, "is_factorization", "the bases do not increase");
    previous = factor.base;
    if (product <= ring.modulus) product *= factor.value();
  }
  require(product == ring.modulus, "is_factorization", "the product of the factors is not d");
}

void require_has_prime_bases(const std::vector<CoprimeFactor>& factors,
                             const std::vector<PrimalityChain>& chains) {
  require(chains.size() == factors.size(), "has_prime_bases",
          "primality: each factor needs one chain");
  for (std::size_t k = 0; k < factors.size(); ++k) {
    require_is_prime("the base", factors[k].base, chains[k]);
  }
}

}  // namespace latcert
