#include "solve/symplectic/local.hpp"

#include <exception>
#include <utility>

#include "latcert/core/error.hpp"
#include "latcert/core/euclid.hpp"
#include "solve/elements.hpp"
#include "solve/primes.hpp"

namespace latcert::solver::symplectic {
namespace {

// A divisor of the base other than 1 and the base.
struct BaseSplits : std::exception {
  explicit BaseSplits(Integer found) : divisor(std::move(found)) {}
  Integer divisor;
};

}  // namespace

std::size_t valuation(const ChineseFactor& factor, const Integer& a) {
  if (a.is_zero()) return factor.exponent;
  Integer rest = a;
  const std::size_t k = remove_factor(rest, factor.prime);
  if (k >= factor.exponent) return factor.exponent;
  Integer common = gcd(rest, factor.prime);
  if (common != 1) throw BaseSplits(std::move(common));
  return k;
}

ChineseFactor sole_factor(const Residues& ring) {
  const std::optional<Integer> prime = sole_prime(ring.modulus);
  if (!prime) throw InputError("the modulus is not a power of a prime");
  return chinese_factor(ring, *prime);
}

std::vector<ChineseFactor> for_each_factor(const Residues& ring,
                                           const std::function<void(const ChineseFactor&)>& work) {
  std::vector<ChineseFactor> done;
  IntegerVector bases{ring.modulus};
  while (!bases.empty()) {
    ChineseFactor factor = chinese_factor(ring, bases.back());
    bases.pop_back();
    try {
      work(factor);
      done.push_back(std::move(factor));
    } catch (const BaseSplits& split) {
      const IntegerVector finer = coprime_base<Integer>({split.divisor, factor.prime});
      bases.insert(bases.end(), finer.begin(), finer.end());
    }
  }
  return done;
}

}  // namespace latcert::solver::symplectic
