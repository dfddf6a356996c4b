// How Catch2 and RapidCheck show latcert's values when a test fails.
#pragma once

#include <ostream>
#include <string>

#include "latcert/certificate/json.hpp"
#include "latcert/certificate/parts.hpp"
#include "latcert/check/verdict.hpp"
#include "latcert/core/euclid.hpp"
#include "latcert/core/matrix.hpp"

namespace latcert {

std::ostream& operator<<(std::ostream& out, const Integer& value);
std::ostream& operator<<(std::ostream& out, const Gaussian& value);
std::ostream& operator<<(std::ostream& out, const RationalPolynomial& value);
std::ostream& operator<<(std::ostream& out, const ModularPolynomial& value);
std::ostream& operator<<(std::ostream& out, const Verdict& verdict);

// A template, so that strings and counts are not converted to Json in order to be printed.
template <std::same_as<Json> J>
std::ostream& operator<<(std::ostream& out, const J& json) {
  return out << json.dump();
}

template <EuclideanElement T>
std::ostream& operator<<(std::ostream& out, const Fraction<T>& fraction) {
  return out << to_string(fraction);
}

template <EuclideanRing R>
std::ostream& operator<<(std::ostream& out, const Matrix<R>& matrix) {
  out << matrix.shape() << " {";
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    out << (i == 0 ? "{" : ", {");
    for (std::size_t j = 0; j < matrix.columns(); ++j) out << (j == 0 ? "" : ", ") << matrix(i, j);
    out << '}';
  }
  return out << '}';
}

template <EuclideanRing R>
std::ostream& operator<<(std::ostream& out, const ModuleStructure<R>& structure) {
  out << "torsion {";
  for (const auto& order : structure.torsion) out << ' ' << order;
  return out << " }, free rank " << structure.free_rank;
}

}  // namespace latcert
