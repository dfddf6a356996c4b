#include "latcert/solve/symplectic/local.hpp"

#include <algorithm>
#include <exception>
#include <utility>

#include "latcert/core/error.hpp"
#include "latcert/core/euclid.hpp"
#include "latcert/solve/primes.hpp"

namespace latcert::solver::symplectic {
namespace {

// A divisor of the base other than 1 and the base.
struct BaseSplits : std::exception {
  explicit BaseSplits(Integer found) : divisor(std::move(found)) {}
  Integer divisor;
};

// Pairwise coprime numbers above 1, of whose powers each pending number is a product.
IntegerVector coprime_base(IntegerVector pending) {
  IntegerVector base;
  while (!pending.empty()) {
    const Integer next = std::move(pending.back());
    pending.pop_back();
    if (next == 1) continue;
    const auto shared = std::find_if(base.begin(), base.end(),
                                     [&next](const Integer& b) { return gcd(b, next) != 1; });
    if (shared == base.end()) {
      base.push_back(next);
      continue;
    }
    const Integer common = gcd(*shared, next);
    for (Integer rest : {*shared, next}) {
      while (divides(common, rest)) rest = exact_quotient(rest, common);
      pending.push_back(std::move(rest));
    }
    pending.push_back(common);
    base.erase(shared);
  }
  return base;
}

// The factor of d that belongs to a base whose highest power in d is coprime to the rest.
ChineseFactor factor_with_base(const Integer& d, const Integer& base) {
  std::size_t exponent = 0;
  Integer cofactor = d;
  for (; divides(base, cofactor); ++exponent) cofactor = exact_quotient(cofactor, base);
  const Integer value = exact_quotient(d, cofactor);
  return {base, exponent, {value}, mod(cofactor * bezout(cofactor, value).s, d)};
}

}  // namespace

std::size_t valuation(const ChineseFactor& factor, const Integer& a) {
  if (a.is_zero()) return factor.exponent;
  Integer rest = a;
  for (std::size_t k = 0; k < factor.exponent; ++k) {
    Division<Integer> step = divide(rest, factor.prime);
    if (!step.remainder.is_zero()) {
      Integer common = gcd(step.remainder, factor.prime);
      if (common != 1) throw BaseSplits(std::move(common));
      return k;
    }
    rest = std::move(step.quotient);
  }
  return factor.exponent;
}

ChineseFactor sole_factor(const Residues& ring) {
  Integer base = ring.modulus;
  for (std::size_t degree = 2; mpz_perfect_power_p(base.view()) != 0;) {
    const Integer root = Integer::computed([&](mpz_ptr r) { mpz_root(r, base.view(), degree); });
    if (power(root, degree) == base) {
      base = root;
    } else {
      ++degree;
    }
  }
  if (!is_probable_prime(base)) throw InputError("the modulus is not a power of a prime");
  return factor_with_base(ring.modulus, base);
}

std::vector<ChineseFactor> for_each_factor(const Residues& ring,
                                           const std::function<void(const ChineseFactor&)>& work) {
  std::vector<ChineseFactor> done;
  IntegerVector bases{ring.modulus};
  while (!bases.empty()) {
    ChineseFactor factor = factor_with_base(ring.modulus, bases.back());
    bases.pop_back();
    try {
      work(factor);
      done.push_back(std::move(factor));
    } catch (const BaseSplits& split) {
      const IntegerVector finer = coprime_base({split.divisor, factor.prime});
      bases.insert(bases.end(), finer.begin(), finer.end());
    }
  }
  return done;
}

}  // namespace latcert::solver::symplectic
