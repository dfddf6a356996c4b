// Arithmetic on lists of integer coefficients, by increasing power, for both polynomial rings.
#pragma once

#include <algorithm>
#include <vector>

#include "core/work.hpp"
#include "latcert/core/integer.hpp"

namespace latcert {

using Coefficients = std::vector<Integer>;

// Announces the work of multiplying every coefficient by `factor`.
inline void spend_work_on(const Coefficients& a, const Integer& factor) {
  std::size_t bits = 0;
  for (const Integer& coefficient : a) bits += coefficient.bits();
  constexpr double kPerCoefficient = 8;
  spend_work(kPerCoefficient * static_cast<double>(a.size()) +
             static_cast<double>(bits) * static_cast<double>(64 + factor.bits()) / (64 * 64));
}

// Announces coefficients that a polynomial gains. They count even after it is gone.
inline void keep_coefficients(std::size_t count) {
  const auto bytes = static_cast<double>(count * sizeof(Integer));
  keep_memory(bytes);
  spend_work(bytes);
}

inline void drop_leading_zeros(Coefficients& a) {
  while (!a.empty() && a.back().is_zero()) a.pop_back();
}

// a += factor·x^shift·b. The list b may be a itself if shift is 0.
inline void add_shifted_multiple(Coefficients& a, const Integer& factor, std::size_t shift,
                                 const Coefficients& b) {
  if (factor.is_zero() || b.empty()) return;
  spend_work_on(b, factor);
  a.resize(std::max(a.size(), shift + b.size()));
  for (std::size_t k = 0; k < b.size(); ++k) a[shift + k].add_product(factor, b[k]);
}

inline Coefficients convolution(const Coefficients& a, const Coefficients& b) {
  Coefficients product;
  const auto bytes = static_cast<double>((a.size() + b.size()) * sizeof(Integer));
  expect_memory(bytes);
  spend_work(bytes);
  product.reserve(a.size() + b.size());
  for (std::size_t k = 0; k < a.size(); ++k) add_shifted_multiple(product, a[k], k, b);
  return product;
}

inline void scale_coefficients(Coefficients& a, const Integer& factor) {
  if (factor == 1) return;
  spend_work_on(a, factor);
  for (Integer& coefficient : a) coefficient *= factor;
}

}  // namespace latcert
