// Small operations on elements, rows and indices that several subjects need.
#pragma once

#include <algorithm>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

#include "latcert/core/euclid.hpp"
#include "latcert/core/matrix.hpp"

namespace latcert::solver {

// count - 1, ..., 1, 0.
inline Indices reversed_range(std::size_t count) {
  Indices indices = index_range(0, count);
  std::reverse(indices.begin(), indices.end());
  return indices;
}

// The indices below `count` that are not in `indices`, in increasing order.
inline Indices complement(const Indices& indices, std::size_t count) {
  std::vector<bool> listed(count);
  for (const std::size_t index : indices) listed.at(index) = true;
  Indices others;
  for (std::size_t index = 0; index < count; ++index) {
    if (!listed[index]) others.push_back(index);
  }
  return others;
}

// `first`, and then its complement.
inline Indices starting_with(Indices first, std::size_t count) {
  const Indices others = complement(first, count);
  first.insert(first.end(), others.begin(), others.end());
  return first;
}

template <EuclideanRing R>
std::optional<std::size_t> first_nonzero_row(const Matrix<R>& a) {
  for (std::size_t i = 0; i < a.rows(); ++i) {
    if (a.pivot_column(i) < a.columns()) return i;
  }
  return std::nullopt;
}

// The indices of the entries, smallest entry first; equal ones keep their order.
template <EuclideanElement T>
Indices by_increasing_size(const std::vector<T>& entries) {
  std::vector<Integer> sizes;
  sizes.reserve(entries.size());
  for (const T& entry : entries) sizes.push_back(euclidean_size(entry));
  Indices order = index_range(0, entries.size());
  std::stable_sort(order.begin(), order.end(),
                   [&sizes](std::size_t i, std::size_t j) { return sizes[i] < sizes[j]; });
  return order;
}

// The canonical gcd of the entries, which is the integral length of the vector.
template <EuclideanElement T>
T content(const std::vector<T>& entries) {
  T divisor;
  for (std::size_t j = 0; j < entries.size() && !is_unit(divisor); ++j) {
    divisor = gcd(divisor, entries[j]);
  }
  return divisor;
}

// The canonical associate of the product.
template <EuclideanRing R>
Element<R> canonical_product(const R& ring, const Vector<R>& factors) {
  Element<R> product = ring.from_integer(1);
  for (const Element<R>& factor : factors) product = product * factor;
  return canonical_associate(product);
}

// The canonical associate of the determinant of a square triangular matrix.
template <EuclideanRing R>
Element<R> triangular_volume(const Matrix<R>& a) {
  Vector<R> diagonal;
  for (std::size_t i = 0; i < a.rows(); ++i) diagonal.push_back(a(i, i));
  return canonical_product(a.ring(), diagonal);
}

// A row is a vector or a span of elements.
template <class Row, EuclideanElement T>
void divide_exactly(Row&& row, const T& divisor) {
  for (T& entry : row) {
    if (!entry.is_zero()) entry = exact_quotient(entry, divisor);
  }
}

template <EuclideanElement T>
std::vector<T> divided_by(std::vector<T> entries, const T& divisor) {
  divide_exactly(entries, divisor);
  return entries;
}

// Coefficients that combine the `chosen` entries, taken in that order, to their gcd. The other
// entries get zero.
template <EuclideanElement T>
std::vector<T> bezout_coefficients(const std::vector<T>& entries, const Indices& chosen) {
  std::vector<T> coefficients(entries.size());
  T common;
  for (const std::size_t j : chosen) {
    if (divides(common, entries[j])) continue;
    const Bezout<T> step = bezout(common, entries[j]);
    for (T& coefficient : coefficients) coefficient = coefficient * step.s;
    coefficients[j] = step.t;
    common = step.gcd;
  }
  return coefficients;
}

// Divides a ≠ 0 by `base`, which is neither zero nor a unit, as often as it can. Returns how often.
template <EuclideanElement T>
std::size_t remove_factor(T& a, const T& base) {
  std::size_t times = 0;
  if constexpr (std::is_same_v<T, Integer>) {
    // One division at a time would take quadratic time on a number such as 2^1000000.
    if (!a.is_word() && divides(base, a)) {
      a = Integer::computed([&](mpz_ptr rest) { times = mpz_remove(rest, a.view(), base.view()); });
      return times;
    }
  }
  for (; divides(base, a); ++times) a = exact_quotient(a, base);
  return times;
}

// Pairwise coprime non-units, of whose powers each of the non-zero `pending` is a product.
template <EuclideanElement T>
std::vector<T> coprime_base(std::vector<T> pending) {
  std::vector<T> base;
  while (!pending.empty()) {
    const T next = std::move(pending.back());
    pending.pop_back();
    if (is_unit(next)) continue;
    const auto sharing = std::find_if(base.begin(), base.end(),
                                      [&next](const T& b) { return !is_unit(gcd(b, next)); });
    if (sharing == base.end()) {
      base.push_back(next);
      continue;
    }
    const T common = gcd(*sharing, next);
    for (T rest : {*sharing, next}) {
      remove_factor(rest, common);
      pending.push_back(std::move(rest));
    }
    pending.push_back(common);
    base.erase(sharing);
  }
  return base;
}

}  // namespace latcert::solver
