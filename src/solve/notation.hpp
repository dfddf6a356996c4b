// Vectors and matrices as the explanations write them.
#pragma once

#include <string>
#include <vector>

#include "latcert/core/euclid.hpp"
#include "latcert/core/matrix.hpp"
#include "latcert/solve/explanation.hpp"

namespace latcert::solver {

// Appends the line that `line()` builds, and does not call it if nobody listens.
void explain(Explanation* explanation, const auto& line) {
  if (explanation != nullptr) explanation->emplace_back(line());
}

// The texts `item(0)`, ..., `item(count - 1)` with a separator between them.
std::string joined(std::size_t count, const char* separator, const auto& item) {
  std::string text;
  for (std::size_t k = 0; k < count; ++k) text += (k == 0 ? "" : separator) + item(k);
  return text;
}

std::string comma_separated(const auto& entries) {
  return joined(entries.size(), ", ", [&entries](std::size_t k) { return to_string(entries[k]); });
}

// As in "(1, -2, 3)".
std::string tuple_text(const auto& entries) { return "(" + comma_separated(entries) + ")"; }

// As in "(1/2, 0, -2/3)".
template <EuclideanElement T>
std::string fractions_text(const std::vector<T>& numerators, const T& denominator) {
  std::vector<Fraction<T>> fractions;
  fractions.reserve(numerators.size());
  for (const T& numerator : numerators) fractions.push_back(lowest_terms(numerator, denominator));
  return tuple_text(fractions);
}

// As in "[1, 0; -1, 1]".
template <EuclideanRing R>
std::string bracket_text(const Matrix<R>& a) {
  const auto row = [&a](std::size_t i) { return comma_separated(a.row(i)); };
  return "[" + joined(a.columns() == 0 ? 0 : a.rows(), "; ", row) + "]";
}

}  // namespace latcert::solver
