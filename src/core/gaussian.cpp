#include "latcert/core/gaussian.hpp"

#include "core/spelling.hpp"

namespace latcert {

Gaussian& Gaussian::operator+=(const Gaussian& other) {
  re += other.re;
  im += other.im;
  return *this;
}

Gaussian& Gaussian::operator-=(const Gaussian& other) {
  re -= other.re;
  im -= other.im;
  return *this;
}

void Gaussian::add_product(const Gaussian& a, const Gaussian& b) { *this += a * b; }

void Gaussian::subtract_product(const Gaussian& a, const Gaussian& b) { *this -= a * b; }

Gaussian operator+(Gaussian a, const Gaussian& b) { return std::move(a += b); }

Gaussian operator-(Gaussian a, const Gaussian& b) { return std::move(a -= b); }

Gaussian operator*(const Gaussian& a, const Gaussian& b) {
  Gaussian product{a.re * b.re, a.re * b.im};
  product.re.subtract_product(a.im, b.im);
  product.im.add_product(a.im, b.re);
  return product;
}

Gaussian operator-(const Gaussian& a) { return {-a.re, -a.im}; }

Gaussian conjugate(const Gaussian& a) { return {a.re, -a.im}; }

std::string to_string(const Gaussian& a) {
  std::string text;
  append_term(text, {a.re, 1, 0}, 'i');
  append_term(text, {a.im, 1, 1}, 'i');
  return text.empty() ? "0" : text;
}

Division<Gaussian> divide(const Gaussian& a, const Gaussian& b) {
  const Integer norm = euclidean_size(b);
  const Gaussian scaled = a * conjugate(b);
  const auto nearest = [&norm](const Integer& part) {
    return divide(part + part + norm, norm + norm).quotient;
  };
  Division<Gaussian> result{{nearest(scaled.re), nearest(scaled.im)}, a};
  result.remainder.subtract_product(result.quotient, b);
  return result;
}

bool is_unit(const Gaussian& a) {
  return (is_unit(a.re) && a.im.is_zero()) || (a.re.is_zero() && is_unit(a.im));
}

Gaussian normalizing_unit(const Gaussian& a) {
  if (a.re.sign() <= 0 && a.im.sign() > 0) return {0, -1};
  if (a.re.sign() < 0) return {-1, 0};
  if (a.im.sign() < 0) return {0, 1};
  return {1, 0};
}

Integer euclidean_size(const Gaussian& a) { return a.re * a.re + a.im * a.im; }

}  // namespace latcert
