#include "solve/diophantine/factor.hpp"

#include <flint/fmpz.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>

#include <algorithm>
#include <set>
#include <utility>

#include "latcert/core/error.hpp"
#include "latcert/core/euclid.hpp"
#include "solve/elements.hpp"
#include "solve/primes.hpp"

namespace latcert::solver::diophantine {
namespace {

// Frees a FLINT object at the end of its scope.
template <class Clear>
class Cleanup {
 public:
  explicit Cleanup(Clear clear) : clear_(std::move(clear)) {}
  Cleanup(const Cleanup&) = delete;
  Cleanup& operator=(const Cleanup&) = delete;
  ~Cleanup() { clear_(); }

 private:
  Clear clear_;
};

std::vector<Integer> from_flint(const fmpz* coefficients, slong length) {
  std::vector<Integer> result;
  for (slong k = 0; k < length; ++k) {
    result.push_back(Integer::computed([&](mpz_ptr z) { fmpz_get_mpz(z, coefficients + k); }));
  }
  return result;
}

void to_flint(fmpz_poly_t result, const std::vector<Integer>& coefficients) {
  fmpz value = 0;
  const Cleanup free_value([&] { fmpz_clear(&value); });
  for (std::size_t k = coefficients.size(); k-- > 0;) {
    fmpz_set_mpz(&value, coefficients[k].view());
    fmpz_poly_set_coeff_fmpz(result, static_cast<slong>(k), &value);
  }
}

// Each overload lists pairwise non-associate primes, among them all that divide `a`.
std::vector<Integer> candidate_primes(const Integers& /*ring*/, const Integer& a) {
  std::vector<Integer> primes;
  for (const PrimePower& part : factor(a)) primes.push_back(part.prime);
  return primes;
}

Integer square_root_of_minus_one(const Integer& p) {
  const Integer exponent = divide(p, 4).quotient;
  for (Integer base = 2;; base += 1) {
    Integer root = power_mod(base, exponent, p);
    if (divides(p, root * root + 1)) return root;
  }
}

std::vector<Gaussian> candidate_primes(const GaussianIntegers& /*ring*/, const Gaussian& a) {
  // The norm of a rational factor is its square, which would be far harder to factor.
  const Integer content = gcd(a.re, a.im);
  std::set<Integer> below;
  for (const Integer& n : {content, exact_quotient(euclidean_size(a), content * content)}) {
    for (const PrimePower& part : factor(n)) below.insert(part.prime);
  }
  std::vector<Gaussian> primes;
  for (const Integer& p : below) {
    if (p == 2) {
      primes.push_back({1, 1});
    } else if (mod(p, 4) == 3) {
      primes.push_back({p, 0});
    } else {
      const Gaussian above = gcd(Gaussian{p, 0}, Gaussian{square_root_of_minus_one(p), 1});
      primes.insert(primes.end(), {above, conjugate(above)});
    }
  }
  return primes;
}

std::vector<RationalPolynomial> candidate_primes(const RationalPolynomials& /*ring*/,
                                                 const RationalPolynomial& a) {
  fmpz_poly_t polynomial;
  fmpz_poly_factor_t factors;
  fmpz_poly_init(polynomial);
  fmpz_poly_factor_init(factors);
  const Cleanup free_all([&] {
    fmpz_poly_factor_clear(factors);
    fmpz_poly_clear(polynomial);
  });
  to_flint(polynomial, a.numerators());
  fmpz_poly_factor(factors, polynomial);
  std::vector<RationalPolynomial> primes;
  for (slong k = 0; k < factors->num; ++k) {
    primes.emplace_back(from_flint(factors->p[k].coeffs, factors->p[k].length));
  }
  return primes;
}

std::vector<ModularPolynomial> candidate_primes(const PrimeFieldPolynomials& ring,
                                                const ModularPolynomial& a) {
  // FLINT would abort the process on a modulus that is not prime.
  if (!is_probable_prime(ring.field().order)) throw InputError(ring.name() + " is not a domain");
  fmpz order = 0;
  fmpz_mod_ctx_t field;
  fmpz_poly_t lifted;
  fmpz_mod_poly_t polynomial;
  fmpz_mod_poly_factor_t factors;
  fmpz_set_mpz(&order, ring.field().order.view());
  fmpz_mod_ctx_init(field, &order);
  fmpz_poly_init(lifted);
  fmpz_mod_poly_init(polynomial, field);
  fmpz_mod_poly_factor_init(factors, field);
  const Cleanup free_all([&] {
    fmpz_mod_poly_factor_clear(factors, field);
    fmpz_mod_poly_clear(polynomial, field);
    fmpz_poly_clear(lifted);
    fmpz_mod_ctx_clear(field);
    fmpz_clear(&order);
  });
  to_flint(lifted, a.coefficients());
  fmpz_mod_poly_set_fmpz_poly(polynomial, lifted, field);
  fmpz_mod_poly_factor(factors, polynomial, field);
  std::vector<ModularPolynomial> primes;
  for (slong k = 0; k < factors->num; ++k) {
    primes.push_back(
        ring.from_coefficients(from_flint(factors->poly[k].coeffs, factors->poly[k].length)));
  }
  return primes;
}

}  // namespace

template <EuclideanRing R>
std::vector<Factor<R>> prime_factors(const R& ring, const Element<R>& a) {
  if (a.is_zero()) throw InputError("zero has no factorisation");
  std::vector<Factor<R>> factors;
  if (is_unit(a)) return factors;
  Element<R> rest = a;
  for (const auto& candidate : candidate_primes(ring, canonical_associate(a))) {
    Factor<R> part{canonical_associate(candidate), 0};
    part.exponent = remove_factor(rest, part.prime);
    if (part.exponent > 0) factors.push_back(std::move(part));
  }
  // FLINT's order may change between its releases, and a raw basis must not.
  std::sort(factors.begin(), factors.end(), [](const Factor<R>& x, const Factor<R>& y) {
    return std::pair(euclidean_size(x.prime), to_string(x.prime)) <
           std::pair(euclidean_size(y.prime), to_string(y.prime));
  });
  return factors;
}

template <EuclideanRing R>
bool is_prime_element(const R& ring, const Element<R>& a) {
  if (a.is_zero() || is_unit(a)) return false;
  if constexpr (std::is_same_v<R, Integers>) {
    return is_probable_prime(abs(a));
  } else if constexpr (std::is_same_v<R, GaussianIntegers>) {
    const Gaussian z = canonical_associate(a);
    return z.im.is_zero() ? mod(z.re, 4) == 3 && is_probable_prime(z.re)
                          : is_probable_prime(euclidean_size(z));
  } else {
    const std::vector<Factor<R>> factors = prime_factors(ring, a);
    return factors.size() == 1 && factors.front().exponent == 1;
  }
}

#define LATCERT_INSTANTIATE(R)                                                \
  template std::vector<Factor<R>> prime_factors(const R&, const Element<R>&); \
  template bool is_prime_element(const R&, const Element<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver::diophantine
