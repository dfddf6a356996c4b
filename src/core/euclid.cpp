#include "latcert/core/euclid.hpp"

#include <type_traits>
#include <utility>

#include "core/quote.hpp"
#include "latcert/core/error.hpp"

namespace latcert {

template <EuclideanElement T>
T mod(const T& a, const T& b) {
  return divide(a, b).remainder;
}

template <EuclideanElement T>
bool divides(const T& a, const T& b) {
  return b.is_zero() || (!a.is_zero() && (is_unit(a) || mod(b, a).is_zero()));
}

template <EuclideanElement T>
T exact_quotient(const T& a, const T& b) {
  Division<T> division = divide(a, b);
  if (!division.remainder.is_zero()) throw InternalError("a division that must be exact is not");
  return std::move(division.quotient);
}

template <EuclideanElement T>
T canonical_associate(const T& a) {
  return a.is_zero() ? a : normalizing_unit(a) * a;
}

template <EuclideanElement T>
T gcd(const T& a, const T& b) {
  T larger = canonical_associate(a);
  T smaller = canonical_associate(b);
  while (!smaller.is_zero()) {
    larger = canonical_associate(mod(larger, smaller));
    std::swap(larger, smaller);
  }
  return larger;
}

template <EuclideanElement T>
T lcm(const T& a, const T& b) {
  if (a.is_zero() || b.is_zero()) return {};
  return canonical_associate(exact_quotient(a, gcd(a, b)) * b);
}

template <EuclideanElement T>
Bezout<T> bezout(const T& a, const T& b) {
  // Each remainder is made canonical at once; over Q[x] that keeps the coefficients short.
  T rest = canonical_associate(b);
  T rest_cofactor;
  Bezout<T> result{canonical_associate(a), a.is_zero() ? T() : normalizing_unit(a), {}};
  while (!rest.is_zero()) {
    Division<T> division = divide(result.gcd, rest);
    result.gcd = std::move(division.remainder);
    if (!result.gcd.is_zero()) {
      const T unit = normalizing_unit(result.gcd);
      result.gcd = unit * result.gcd;
      result.s.subtract_product(division.quotient, rest_cofactor);
      result.s = unit * result.s;
    }
    std::swap(result.gcd, rest);
    std::swap(result.s, rest_cofactor);
  }
  if (!b.is_zero()) result.t = exact_quotient(result.gcd - result.s * a, b);
  return result;
}

template <EuclideanElement T>
Fraction<T> lowest_terms(const T& numerator, const T& denominator) {
  if (denominator.is_zero()) throw InputError("division by zero");
  const T common = gcd(numerator, denominator);
  const T reduced = exact_quotient(denominator, common);
  const T unit = normalizing_unit(reduced);
  return {unit * exact_quotient(numerator, common), unit * reduced};
}

template <EuclideanElement T>
std::string to_string(const Fraction<T>& fraction) {
  const std::string denominator = to_string(fraction.denominator);
  if (denominator == "1") return to_string(fraction.numerator);
  if constexpr (std::is_same_v<T, Integer>) {
    return to_string(fraction.numerator) + "/" + denominator;
  } else {
    return "(" + to_string(fraction.numerator) + ")/(" + denominator + ")";
  }
}

template <EuclideanRing R>
Fraction<Element<R>> parse_fraction(const R& ring, std::string_view text) {
  constexpr bool kBracketed = !std::is_same_v<R, Integers>;
  constexpr std::string_view kBar = kBracketed ? ")/(" : "/";
  if (text.find(kBar) == std::string_view::npos) return {ring.parse(text), ring.from_integer(1)};
  if (kBracketed) {
    if (!text.starts_with('(') || !text.ends_with(')')) {
      throw InputError(in_quotes(text) + " is not a fraction");
    }
    text = text.substr(1, text.size() - 2);
  }
  const std::size_t bar = text.find(kBar);
  return {ring.parse(text.substr(0, bar)), ring.parse(text.substr(bar + kBar.size()))};
}

#define LATCERT_INSTANTIATE(R)                                                      \
  template Element<R> mod(const Element<R>&, const Element<R>&);                    \
  template bool divides(const Element<R>&, const Element<R>&);                      \
  template Element<R> exact_quotient(const Element<R>&, const Element<R>&);         \
  template Element<R> canonical_associate(const Element<R>&);                       \
  template Element<R> gcd(const Element<R>&, const Element<R>&);                    \
  template Element<R> lcm(const Element<R>&, const Element<R>&);                    \
  template Bezout<Element<R>> bezout(const Element<R>&, const Element<R>&);         \
  template Fraction<Element<R>> lowest_terms(const Element<R>&, const Element<R>&); \
  template std::string to_string(const Fraction<Element<R>>&);                      \
  template Fraction<Element<R>> parse_fraction(const R&, std::string_view);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert
