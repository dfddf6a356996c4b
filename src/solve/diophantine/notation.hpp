// Unknowns, sums and modules as these explanations write them.
#pragma once

#include <string>

#include "latcert/certificate/parts.hpp"
#include "solve/notation.hpp"

namespace latcert::solver::diophantine {

inline std::string numeral(std::size_t count) { return std::to_string(count); }

// As in "X1, X3", for unknowns that count from 0.
inline std::string unknown_names(const Indices& columns) {
  return joined(columns.size(), ", ", [&](std::size_t k) { return "X" + numeral(columns[k] + 1); });
}

// In brackets unless it is a plain number.
inline std::string grouped(const std::string& element) {
  return element.find_first_not_of("0123456789") == std::string::npos ? element
                                                                      : "(" + element + ")";
}

// As in "2*u1 - u3", where `name(k)` is the symbol of coefficient k.
std::string sum_text(const auto& coefficients, const auto& name) {
  std::string text;
  for (std::size_t k = 0; k < coefficients.size(); ++k) {
    if (coefficients[k].is_zero()) continue;
    const bool negative = to_string(coefficients[k]).front() == '-';
    const std::string size = to_string(negative ? -coefficients[k] : coefficients[k]);
    text += text.empty() ? (negative ? "-" : "") : (negative ? " - " : " + ");
    text += (size == "1" ? "" : grouped(size) + "*") + name(k);
  }
  return text.empty() ? "0" : text;
}

// As in "R/4 + R/12".
template <EuclideanRing R>
std::string direct_sum(const ModuleStructure<R>& m) {
  std::string text = joined(m.torsion.size(), " + ", [&m](std::size_t k) {
    return "R/" + grouped(to_string(m.torsion[k]));
  });
  if (m.free_rank > 0) text += (text.empty() ? "R^" : " + R^") + numeral(m.free_rank);
  return text.empty() ? "0" : text;
}

// A line for each row. With a symbol they are numbered, as in "u1 = (...)".
template <EuclideanRing R>
void list_rows(const Matrix<R>& rows, Explanation& lines, const std::string& symbol = "") {
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    const std::string label = symbol.empty() ? "" : symbol + numeral(i + 1) + " = ";
    lines.push_back("    " + label + tuple_text(rows.row(i)));
  }
}

}  // namespace latcert::solver::diophantine
