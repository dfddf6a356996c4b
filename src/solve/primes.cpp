#include "latcert/solve/primes.hpp"

#include <flint/fmpz.h>
#include <flint/fmpz_factor.h>

#include <algorithm>
#include <map>

#include "latcert/core/error.hpp"

namespace latcert::solver {
namespace {

bool generates_units(const PrimalityStep& step) {
  return std::none_of(step.factors.begin(), step.factors.end(), [&step](const Integer& q) {
    return power_mod(step.base, divide(step.prime - 1, q).quotient, step.prime) == 1;
  });
}

void append_primality_steps(const Integer& prime, PrimalityChain& chain) {
  const auto settles = [&prime](const PrimalityStep& step) { return step.prime == prime; };
  if (prime < kTrialDivisionBound || std::any_of(chain.begin(), chain.end(), settles)) return;
  PrimalityStep step{prime, 2, {}};
  for (const PrimePower& part : factor(prime - 1)) {
    append_primality_steps(part.prime, chain);
    step.factors.insert(step.factors.end(), part.exponent, part.prime);
  }
  while (!generates_units(step)) step.base += 1;
  chain.push_back(std::move(step));
}

}  // namespace

std::vector<PrimePower> factor(const Integer& n) {
  if (n.is_zero()) throw InputError("0 has no factorisation");
  fmpz_t value;
  fmpz_init(value);
  fmpz_set_mpz(value, n.view());
  fmpz_factor_t found;
  fmpz_factor_init(found);
  fmpz_factor(found, value);
  // FLINT may list a prime twice, and in any order.
  std::map<Integer, std::size_t> exponents;
  for (slong k = 0; k < found->num; ++k) {
    exponents[Integer::computed([&](mpz_ptr out) { fmpz_get_mpz(out, found->p + k); })] +=
        found->exp[k];
  }
  fmpz_factor_clear(found);
  fmpz_clear(value);
  std::vector<PrimePower> factors;
  factors.reserve(exponents.size());
  for (const auto& entry : exponents) factors.push_back({entry.first, entry.second});
  return factors;
}

bool is_probable_prime(const Integer& n) {
  constexpr int kBailliePswRounds = 25;
  return n >= 2 && mpz_probab_prime_p(n.view(), kBailliePswRounds) != 0;
}

PrimalityChain primality_chain(const Integer& prime) {
  if (!is_probable_prime(prime)) throw InputError(to_string(prime) + " is not prime");
  PrimalityChain chain;
  append_primality_steps(prime, chain);
  return chain;
}

}  // namespace latcert::solver
