#include "core/coefficients.hpp"
#include "core/spelling.hpp"
#include "latcert/core/error.hpp"
#include "latcert/core/polynomial.hpp"

namespace latcert {
namespace {

void refuse_other_field(const ModularPolynomial& a, const ModularPolynomial& b) {
  if (a.field() && b.field() && a.field() != b.field() && a.field()->order != b.field()->order) {
    throw InputError("polynomials over GF(" + to_string(a.field()->order) + ") and GF(" +
                     to_string(b.field()->order) + ") cannot be combined");
  }
}

Integer inverse_of_leading_coefficient(const ModularPolynomial& a) {
  if (a.is_zero()) throw InputError("division by zero");
  const std::optional<Integer> inverse = inverse_mod(a.coefficients().back(), a.field()->order);
  if (!inverse) throw InputError(to_string(a.field()->order) + " is not prime");
  return *inverse;
}

}  // namespace

ModularPolynomial::ModularPolynomial(std::shared_ptr<const PrimeField> field,
                                     std::vector<Integer> coefficients)
    : field_(std::move(field)), coefficients_(std::move(coefficients)) {
  if (!field_ && !coefficients_.empty()) throw InputError("GF(p)[x] was given no prime");
  keep_coefficients(coefficients_.size());
  normalize();
}

void ModularPolynomial::normalize() {
  spend_work_on(coefficients_, 1);
  for (Integer& coefficient : coefficients_) coefficient = mod(coefficient, field_->order);
  drop_leading_zeros(coefficients_);
}

void ModularPolynomial::join_field(const ModularPolynomial& other) {
  refuse_other_field(*this, other);
  if (!field_) field_ = other.field_;
}

void ModularPolynomial::add(const std::vector<Integer>& coefficients, int sign) {
  keep_coefficients(coefficients.size() - std::min(coefficients.size(), coefficients_.size()));
  add_shifted_multiple(coefficients_, sign, 0, coefficients);
  normalize();
}

void ModularPolynomial::add_product(const ModularPolynomial& a, const ModularPolynomial& b,
                                    int sign) {
  join_field(a);
  join_field(b);
  add(convolution(a.coefficients_, b.coefficients_), sign);
}

ModularPolynomial& ModularPolynomial::operator+=(const ModularPolynomial& other) {
  join_field(other);
  add(other.coefficients_, 1);
  return *this;
}

ModularPolynomial& ModularPolynomial::operator-=(const ModularPolynomial& other) {
  join_field(other);
  add(other.coefficients_, -1);
  return *this;
}

void ModularPolynomial::add_product(const ModularPolynomial& a, const ModularPolynomial& b) {
  add_product(a, b, 1);
}

void ModularPolynomial::subtract_product(const ModularPolynomial& a, const ModularPolynomial& b) {
  add_product(a, b, -1);
}

bool operator==(const ModularPolynomial& a, const ModularPolynomial& b) {
  return a.coefficients_ == b.coefficients_ && (a.is_zero() || a.field_->order == b.field_->order);
}

ModularPolynomial operator+(ModularPolynomial a, const ModularPolynomial& b) {
  return std::move(a += b);
}

ModularPolynomial operator-(ModularPolynomial a, const ModularPolynomial& b) {
  return std::move(a -= b);
}

ModularPolynomial operator*(const ModularPolynomial& a, const ModularPolynomial& b) {
  refuse_other_field(a, b);
  return {a.field(), convolution(a.coefficients(), b.coefficients())};
}

ModularPolynomial operator-(const ModularPolynomial& a) { return ModularPolynomial() - a; }

std::string to_string(const ModularPolynomial& a) {
  std::string text;
  for (auto k = a.coefficients().size(); k-- > 0;) {
    append_term(text, {a.coefficients()[k], 1, k}, 'x');
  }
  return text.empty() ? "0" : text;
}

Division<ModularPolynomial> divide(const ModularPolynomial& a, const ModularPolynomial& b) {
  refuse_other_field(a, b);
  const Coefficients& divisor = b.coefficients();
  if (a.coefficients().size() < divisor.size()) return {{}, a};
  const Integer inverse = inverse_of_leading_coefficient(b);
  Coefficients rest = a.coefficients();
  Coefficients quotient(rest.size() - divisor.size() + 1);
  for (auto shift = quotient.size(); shift-- > 0;) {
    quotient[shift] = mod(rest.back() * inverse, b.field()->order);
    add_shifted_multiple(rest, -quotient[shift], shift, divisor);
    rest.pop_back();
  }
  return {{b.field(), std::move(quotient)}, {b.field(), std::move(rest)}};
}

bool is_unit(const ModularPolynomial& a) { return a.coefficients().size() == 1; }

ModularPolynomial normalizing_unit(const ModularPolynomial& a) {
  return {a.field(), {inverse_of_leading_coefficient(a)}};
}

Integer euclidean_size(const ModularPolynomial& a) { return a.coefficients().size(); }

}  // namespace latcert
