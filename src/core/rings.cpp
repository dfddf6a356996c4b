#include "latcert/core/rings.hpp"

#include "core/quote.hpp"
#include "core/spelling.hpp"
#include "core/work.hpp"
#include "latcert/core/error.hpp"

namespace latcert {
namespace {

// The coefficient of x^exponent, after making room for it.
Integer& coefficient_at(std::vector<Integer>& coefficients, std::size_t exponent) {
  if (exponent >= coefficients.size()) {
    expect_memory(static_cast<double>((exponent + 1) * sizeof(Integer)));
    coefficients.resize(exponent + 1);
  }
  return coefficients[exponent];
}

// The number between a prefix and a suffix, if it is canonically spelled and at least 2.
std::optional<Integer> modulus_between(std::string_view name, std::string_view prefix,
                                       std::string_view suffix) {
  if (name.size() <= prefix.size() + suffix.size() || !name.starts_with(prefix) ||
      !name.ends_with(suffix)) {
    return std::nullopt;
  }
  const auto digits = name.substr(prefix.size(), name.size() - prefix.size() - suffix.size());
  if (digits.find_first_not_of("0123456789") != std::string_view::npos || digits.front() == '0' ||
      digits == "1") {
    return std::nullopt;
  }
  return Integer::parse(digits);
}

}  // namespace

Gaussian GaussianIntegers::parse(std::string_view text) {
  Gaussian sum;
  for (const SpelledTerm& term : parse_terms(text, "iIj", name())) {
    if (term.denominator != 1 || term.exponent > 1) {
      throw InputError(in_quotes(text) + " is not an element of " + name());
    }
    (term.exponent == 0 ? sum.re : sum.im) += term.numerator;
  }
  return sum;
}

RationalPolynomial RationalPolynomials::from_integer(const Integer& n) {
  return RationalPolynomial(std::vector<Integer>{n});
}

RationalPolynomial RationalPolynomials::parse(std::string_view text) {
  const std::vector<SpelledTerm> terms = parse_terms(text, "x", name());
  Integer denominator = 1;
  for (const SpelledTerm& term : terms) {
    denominator *= divide(term.denominator, gcd(denominator, term.denominator)).quotient;
  }
  std::vector<Integer> numerators;
  for (const SpelledTerm& term : terms) {
    coefficient_at(numerators, term.exponent)
        .add_product(term.numerator, divide(denominator, term.denominator).quotient);
  }
  return RationalPolynomial(std::move(numerators), std::move(denominator));
}

PrimeFieldPolynomials::PrimeFieldPolynomials(PrimeField field)
    : field_(std::make_shared<const PrimeField>(std::move(field))) {
  if (field_->order < 2) throw InputError(to_string(field_->order) + " is not prime");
}

const PrimeField& PrimeFieldPolynomials::field() const {
  if (!field_) throw InputError("GF(p)[x] was given no prime");
  return *field_;
}

std::string PrimeFieldPolynomials::name() const {
  return "GF(" + to_string(field().order) + ")[x]";
}

ModularPolynomial PrimeFieldPolynomials::from_integer(const Integer& n) const {
  return from_coefficients({n});
}

ModularPolynomial PrimeFieldPolynomials::from_coefficients(
    std::vector<Integer> coefficients) const {
  return {field_, std::move(coefficients)};
}

ModularPolynomial PrimeFieldPolynomials::parse(std::string_view text) const {
  std::vector<Integer> coefficients;
  // Spelling a long p for each element would cost far more than reading the element.
  const std::string ring = field().order.is_word() ? name() : "GF(p)[x]";
  for (const SpelledTerm& term : parse_terms(text, "x", ring)) {
    const std::optional<Integer> inverse =
        term.denominator == 1 ? Integer(1) : inverse_mod(term.denominator, field().order);
    if (!inverse) throw InputError(in_quotes(text) + " divides by zero in " + name());
    coefficient_at(coefficients, term.exponent).add_product(term.numerator, *inverse);
  }
  return from_coefficients(std::move(coefficients));
}

bool operator==(const PrimeFieldPolynomials& a, const PrimeFieldPolynomials& b) {
  return a.field_ == b.field_ || (a.field_ && b.field_ && a.field_->order == b.field_->order);
}

AnyRing ring_named(std::string_view name) {
  if (name == Integers::name()) return Integers{};
  if (name == GaussianIntegers::name()) return GaussianIntegers{};
  if (name == RationalPolynomials::name()) return RationalPolynomials{};
  if (const auto p = modulus_between(name, "GF(", ")[x]")) return PrimeFieldPolynomials({*p, {}});
  if (const auto d = modulus_between(name, "Z/", "")) return Residues{*d};
  throw InputError("unknown ring " + in_quotes(name));
}

}  // namespace latcert
