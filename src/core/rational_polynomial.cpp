#include "core/coefficients.hpp"
#include "core/spelling.hpp"
#include "latcert/core/error.hpp"
#include "latcert/core/polynomial.hpp"

namespace latcert {

RationalPolynomial::RationalPolynomial(std::vector<Integer> numerators, Integer denominator)
    : numerators_(std::move(numerators)), denominator_(std::move(denominator)) {
  if (denominator_.is_zero()) throw InputError("division by zero");
  keep_coefficients(numerators_.size());
  normalize();
}

void RationalPolynomial::normalize() {
  drop_leading_zeros(numerators_);
  Integer common = abs(denominator_);
  for (auto k = numerators_.size(); k-- > 0 && common != 1;) common = gcd(common, numerators_[k]);
  if (denominator_.sign() < 0) common = -common;
  if (common == 1) return;
  for (Integer& numerator : numerators_) numerator = divide(numerator, common).quotient;
  denominator_ = divide(denominator_, common).quotient;
}

void RationalPolynomial::add(const std::vector<Integer>& numerators, const Integer& denominator) {
  if (numerators.empty()) return;
  const Integer common = gcd(denominator_, denominator);
  const Integer own_factor = divide(denominator, common).quotient;
  const Integer other_factor = divide(denominator_, common).quotient;
  keep_coefficients(numerators.size() - std::min(numerators.size(), numerators_.size()));
  Coefficients sum;
  add_shifted_multiple(sum, own_factor, 0, numerators_);
  add_shifted_multiple(sum, other_factor, 0, numerators);
  numerators_ = CoefficientList(std::move(sum));
  denominator_ *= own_factor;
  normalize();
}

RationalPolynomial& RationalPolynomial::operator+=(const RationalPolynomial& other) {
  add(other.numerators_, other.denominator_);
  return *this;
}

RationalPolynomial& RationalPolynomial::operator-=(const RationalPolynomial& other) {
  add(other.numerators_, -other.denominator_);
  return *this;
}

void RationalPolynomial::add_product(const RationalPolynomial& a, const RationalPolynomial& b) {
  add(convolution(a.numerators_, b.numerators_), a.denominator_ * b.denominator_);
}

void RationalPolynomial::subtract_product(const RationalPolynomial& a,
                                          const RationalPolynomial& b) {
  add(convolution(a.numerators_, b.numerators_), -(a.denominator_ * b.denominator_));
}

RationalPolynomial operator+(RationalPolynomial a, const RationalPolynomial& b) {
  return std::move(a += b);
}

RationalPolynomial operator-(RationalPolynomial a, const RationalPolynomial& b) {
  return std::move(a -= b);
}

RationalPolynomial operator*(const RationalPolynomial& a, const RationalPolynomial& b) {
  return RationalPolynomial(convolution(a.numerators(), b.numerators()),
                            a.denominator() * b.denominator());
}

RationalPolynomial operator-(const RationalPolynomial& a) { return RationalPolynomial() - a; }

std::string to_string(const RationalPolynomial& a) {
  std::string text;
  for (auto k = a.numerators().size(); k-- > 0;) {
    const Integer& numerator = a.numerators()[k];
    if (numerator.is_zero()) continue;
    const Integer common = gcd(numerator, a.denominator());
    append_term(text,
                {divide(numerator, common).quotient, divide(a.denominator(), common).quotient, k},
                'x');
  }
  return text.empty() ? "0" : text;
}

Division<RationalPolynomial> divide(const RationalPolynomial& a, const RationalPolynomial& b) {
  if (b.is_zero()) throw InputError("division by zero");
  const Coefficients& divisor = b.numerators();
  if (a.numerators().size() < divisor.size()) return {{}, a};
  // Invariant: scale·(a's numerators) = quotient·divisor + rest.
  Coefficients rest = a.numerators();
  Coefficients quotient(rest.size() - divisor.size() + 1);
  Integer scale = 1;
  while (rest.size() >= divisor.size()) {
    const std::size_t shift = rest.size() - divisor.size();
    const Integer common = gcd(rest.back(), divisor.back());
    const Integer factor = divide(divisor.back(), common).quotient;
    Integer term = divide(rest.back(), common).quotient;
    scale_coefficients(rest, factor);
    scale_coefficients(quotient, factor);
    scale *= factor;
    add_shifted_multiple(rest, -term, shift, divisor);
    drop_leading_zeros(rest);
    quotient[shift] = std::move(term);
  }
  scale *= a.denominator();
  scale_coefficients(quotient, b.denominator());
  return {RationalPolynomial(std::move(quotient), scale),
          RationalPolynomial(std::move(rest), scale)};
}

bool is_unit(const RationalPolynomial& a) { return a.numerators().size() == 1; }

RationalPolynomial normalizing_unit(const RationalPolynomial& a) {
  if (a.is_zero()) throw InputError("division by zero");
  return RationalPolynomial({a.denominator()}, a.numerators().back());
}

Integer euclidean_size(const RationalPolynomial& a) { return a.numerators().size(); }

}  // namespace latcert
