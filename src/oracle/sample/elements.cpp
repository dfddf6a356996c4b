#include "oracle/sample/elements.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <type_traits>

namespace latcert::oracle {
namespace {

// Every element is a list of integers: its parts or coefficients, and over Q[x] first the
// denominator less one. Sampling and shrinking work on that list.
using Parts = std::vector<Integer>;

Parts parts_of(const Integer& a) { return {a}; }
Parts parts_of(const Gaussian& a) { return {a.re, a.im}; }
Parts parts_of(const ModularPolynomial& a) { return a.coefficients(); }
Parts parts_of(const RationalPolynomial& a) {
  Parts parts = {a.denominator() - 1};
  parts.insert(parts.end(), a.numerators().begin(), a.numerators().end());
  return parts;
}

Integer from_parts(const Integer& /*like*/, Parts parts) { return std::move(parts[0]); }
Gaussian from_parts(const Gaussian& /*like*/, Parts parts) {
  return {std::move(parts[0]), std::move(parts[1])};
}
ModularPolynomial from_parts(const ModularPolynomial& like, Parts parts) {
  return {like.field(), std::move(parts)};
}
RationalPolynomial from_parts(const RationalPolynomial& /*like*/, Parts parts) {
  const Integer denominator = abs(parts[0]) + 1;
  parts.erase(parts.begin());
  return RationalPolynomial(std::move(parts), denominator);
}

template <class R>
Element<R> from_coefficients(Dice& dice, const R& ring, std::size_t degree,
                             const std::function<Integer()>& coefficient) {
  Parts parts;
  if constexpr (std::is_same_v<R, Integers>) {
    parts = {coefficient()};
  } else if constexpr (std::is_same_v<R, GaussianIntegers>) {
    parts = {coefficient(), dice.one_in(3) ? Integer() : coefficient()};
  } else {
    if constexpr (std::is_same_v<R, RationalPolynomials>) {
      parts.emplace_back(dice.one_in(6) ? dice.between(1, 2) : 0);
    }
    for (std::size_t k = dice.between(0, degree) + 1; k > 0; --k) parts.push_back(coefficient());
  }
  return from_parts(ring.from_integer(1), std::move(parts));
}

Parts simpler_integers(const Integer& a) {
  const Integer size = abs(a);
  const std::size_t bits = size.bits();
  if (bits == 0) return {};
  const auto split = [&size](std::size_t low_bits) { return divide(size, Integer(1) << low_bits); };
  Parts sizes = {split(bits / 2).quotient, split(bits / 2).remainder};
  if (bits > 16) sizes.push_back(split(8).quotient);
  sizes.push_back(split(1).quotient);
  for (std::size_t kept = 1; kept < bits; kept *= 4) {
    sizes.push_back(size - split(bits - kept).remainder);
  }
  sizes.push_back(split(bits - 1).remainder);
  if (bits <= 8) sizes.insert(sizes.end(), {abs(size - 2), size - 1});

  Parts simpler = {0, 1, size};
  for (const Integer& smaller : sizes) simpler.push_back(a.sign() < 0 ? -smaller : smaller);
  return simpler;
}

}  // namespace

template <EuclideanRing R>
Element<R> sample_element(Dice& dice, const R& ring, const Shape& shape, Family family) {
  if (family == Family::mixed && dice.one_in(4)) {
    family = dice.one_in(2) ? Family::huge : Family::word_boundary;
  }
  if (family == Family::huge) {
    // Coefficients over Q[x] grow so fast under elimination that fewer bits are as hard.
    const std::size_t bits = dice.between(65, std::is_same_v<R, RationalPolynomials> ? 80 : 200);
    return from_coefficients(dice, ring, std::min<std::size_t>(shape.degree, 1),
                             [&] { return dice.integer(bits); });
  }
  if (family == Family::word_boundary) {
    return from_coefficients(dice, ring, std::min<std::size_t>(shape.degree, 1),
                             [&] { return dice.word_boundary(); });
  }
  return from_coefficients(dice, ring, shape.degree, [&] { return dice.integer(shape.bits); });
}

template <EuclideanRing R>
Element<R> sample_unit(Dice& dice, const R& ring) {
  const auto element = sample_element(dice, ring, Shape().with_bits(2));
  return element.is_zero() ? ring.from_integer(-1) : normalizing_unit(element);
}

template <EuclideanRing R>
Element<R> sample_factor(Dice& dice, const R& ring) {
  using Choices = std::array<const char*, 8>;
  Choices choices = {"x", "x", "x", "x+1", "x+1", "x-1", "x+2", "x^2+1"};
  if constexpr (std::is_same_v<R, Integers>) {
    choices = {"2", "2", "2", "3", "3", "4", "5", "6"};
  } else if constexpr (std::is_same_v<R, GaussianIntegers>) {
    choices = {"1+i", "1+i", "1+i", "2", "2+i", "2-i", "3", "1+3*i"};
  }
  return ring.parse(choices.at(dice.below(choices.size())));
}

template <EuclideanElement T>
Integer weight(const T& element) {
  Integer total;
  Integer place;
  for (const Integer& part : parts_of(element)) {
    place += 1;
    total.add_product(place, (abs(part) << 1) + Integer(part.sign() < 0 ? 1 : 0));
  }
  return total;
}

template <EuclideanElement T>
std::vector<T> simpler_elements(const T& element) {
  if (element.is_zero()) return {};
  std::vector<T> simpler = {T()};
  const Integer bound = weight(element);
  const auto offer = [&](Parts parts) {
    T candidate = from_parts(element, std::move(parts));
    if (weight(candidate) < bound &&
        std::find(simpler.begin(), simpler.end(), candidate) == simpler.end()) {
      simpler.push_back(std::move(candidate));
    }
  };
  const Parts parts = parts_of(element);
  offer(parts_of(divide(element, element).quotient));
  for (std::size_t k = parts.size(); k-- > 0;) {
    for (Integer& part : simpler_integers(parts[k])) {
      Parts changed = parts;
      changed[k] = std::move(part);
      offer(std::move(changed));
    }
  }
  return simpler;
}

#define LATCERT_INSTANTIATE(R)                                               \
  template Element<R> sample_element(Dice&, const R&, const Shape&, Family); \
  template Element<R> sample_unit(Dice&, const R&);                          \
  template Element<R> sample_factor(Dice&, const R&);                        \
  template Integer weight(const Element<R>&);                                \
  template Vector<R> simpler_elements(const Element<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::oracle
