#include <string>
#include <vector>

#include "check/modular/parts.hpp"
#include "check/parts.hpp"
#include "latcert/check/modular.hpp"
#include "latcert/core/euclid.hpp"

namespace latcert {
namespace {

// How often p >= 2 divides n > 0.
std::size_t times_dividing(const Integer& p, Integer n) {
  std::size_t times = 0;
  for (; divides(p, n); ++times) n = exact_quotient(n, p);
  return times;
}

// `sequence` holds positive divisors of d.
void require_has_counts(const Residues& ring, const IntegerVector& sequence, const FactorCounts& f,
                        const PrimalityChain& chain) {
  const std::string what = "the factor for " + brief(f.prime);
  require_is_prime(what, f.prime, chain);
  const std::size_t s = f.exponent;
  require_has_size(what + ": multiplicities", f.multiplicities.size(), s + 1);
  require_has_size(what + ": vector_counts", f.vector_counts.size(), s + 1);
  require_has_size(what + ": coefficient_counts", f.coefficient_counts.size(), s + 1);
  require(s > 0 && s == times_dividing(f.prime, ring.modulus), "is_exact_power",
          what + ": the exponent is not that of a prime factor of the modulus");

  std::vector<std::size_t> multiplicities(s + 1);
  std::size_t valuations = 0;
  for (const Integer& entry : sequence) {
    const std::size_t valuation = times_dividing(f.prime, entry);
    ++multiplicities[valuation];
    valuations += valuation;
  }
  require(f.multiplicities == multiplicities, "has_multiplicities",
          what + ": these are not the valuations of the characteristic sequence");

  // From order 1 upwards. The vectors of order up to p^t number p^digits.
  const Integer fibre = power(f.prime, valuations);
  std::size_t digits = 0;
  std::size_t longer = sequence.size();  // Basis vectors whose order p^(t+1) divides.
  Integer smaller;                       // Vectors of order below p^t.
  for (std::size_t i = s + 1; i-- > 0;) {
    const Integer up_to = power(f.prime, digits);
    require(f.vector_counts[i] == up_to - smaller, "has_vector_count",
            what + ": " + entry_name(i) + " of vector_counts is wrong");
    require(f.coefficient_counts[i] == f.vector_counts[i] * fibre, "has_coefficient_count",
            what + ": " + entry_name(i) + " of coefficient_counts is wrong");
    smaller = up_to;
    longer -= multiplicities[i];
    digits += longer;
  }
}

}  // namespace

void require_valid(const CountCertificate& c) {
  require_has_sequence("characteristic_sequence", c.ring, c.generators, c.sequence, c.diagonal);
  require(c.primality.size() == c.factors.size(), "has_counts",
          "primality: each factor needs one chain");
  Integer product = 1;
  for (std::size_t k = 0; k < c.factors.size(); ++k) {
    require(k == 0 || c.factors[k - 1].prime < c.factors[k].prime, "primes_increase",
            "factors: the primes are not in increasing order");
    require_has_counts(c.ring, c.sequence, c.factors[k], c.primality[k]);
    product *= power(c.factors[k].prime, c.factors[k].exponent);
  }
  require(product == c.ring.modulus, "lists_all_primes",
          "factors: their product is not the modulus");
}

}  // namespace latcert
