#include <cmath>
#include <set>

#include "check/parts.hpp"
#include "core/work.hpp"
#include "latcert/check/check.hpp"

namespace latcert {
namespace {

constexpr double kWorkOfDivision = 4;

bool is_small_prime(const Integer& n) {
  if (n < 2 || n >= kTrialDivisionBound) return false;
  spend_work(kWorkOfDivision * std::sqrt(static_cast<double>(n.word())));
  for (std::int64_t divisor = 2; divisor * divisor <= n.word(); ++divisor) {
    if (n.word() % divisor == 0) return false;
  }
  return true;
}

bool is_known_prime(const Integer& n, const std::set<Integer>& established) {
  return established.contains(n) || is_small_prime(n);
}

void require_lucas_test(const PrimalityStep& step, const std::set<Integer>& established) {
  const Integer& n = step.prime;
  const auto says = [&n](const std::string& fault) {
    return "the step for " + brief(n) + ": " + fault;
  };
  require(n >= 2, "is_prime", says("the number is below 2"));
  // Once it is past n, the product cannot come back but through zero.
  Integer product = 1;
  for (auto q = step.factors.begin(); q != step.factors.end() && abs(product) <= n; ++q)
    product *= *q;
  require(product == n - 1, "is_prime", says("the factors do not multiply to n - 1"));
  require(power_mod(step.base, n - 1, n) == 1, "is_prime", says("base^(n-1) is not 1"));
  for (const Integer& q : std::set<Integer>(step.factors.begin(), step.factors.end())) {
    require(is_known_prime(q, established), "is_prime", says(brief(q) + " is not a known prime"));
    require(power_mod(step.base, divide(n - 1, q).quotient, n) != 1, "is_prime",
            says("base^((n-1)/" + brief(q) + ") is 1"));
  }
}

}  // namespace

void require_is_prime(std::string_view what, const Integer& n, const PrimalityChain& chain) {
  std::set<Integer> established;
  for (const PrimalityStep& step : chain) {
    require_lucas_test(step, established);
    established.insert(step.prime);
  }
  require(is_known_prime(n, established), "is_prime", [&] {
    return std::string(what) + " = " + brief(n) +
           (n < kTrialDivisionBound ? " is not prime" : " is not shown to be prime");
  });
}

void require_valid_ring(const AnyRing& ring) {
  if (const auto* polynomials = std::get_if<PrimeFieldPolynomials>(&ring)) {
    require_is_prime("p", polynomials->field().order, polynomials->field().primality);
  }
  if (const auto* residues = std::get_if<Residues>(&ring)) {
    require(residues->modulus >= 2, "is_modulus", "the modulus is below 2");
  }
}

void FieldMembership::operator()(const char* key, const ModularPolynomial& value) const {
  require(!value.field() || value.field()->order == ring_.field().order, "is_in_ring",
          [&] { return std::string(key) + " has an element outside " + ring_.name(); });
}

void FieldMembership::operator()(const char* key, const Fraction<ModularPolynomial>& value) const {
  (*this)(key, value.numerator);
  (*this)(key, value.denominator);
}

void FieldMembership::operator()(const char* key,
                                 const Matrix<PrimeFieldPolynomials>& value) const {
  // A member that the certificate does not use has no ring, and no entries either.
  const bool unused = value.rows() == 0 && value.columns() == 0;
  require(unused || value.ring() == ring_, "is_in_ring",
          [&] { return std::string(key) + " is not a matrix over " + ring_.name(); });
  for (const ModularPolynomial& entry : value.entries()) (*this)(key, entry);
}

}  // namespace latcert
