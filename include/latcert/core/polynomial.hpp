/// @file
/// Polynomials in one variable over Q and over GF(p).
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <vector>

#include "latcert/core/integer.hpp"
#include "latcert/core/prime_field.hpp"

namespace latcert {

/// A list of coefficients whose copies count as work, since `x^1000000` is short to write.
struct CoefficientList : std::vector<Integer> {
  CoefficientList() = default;
  explicit CoefficientList(std::vector<Integer> coefficients) : vector(std::move(coefficients)) {}
  CoefficientList(const CoefficientList& other);
  CoefficientList(CoefficientList&& other) noexcept = default;
  CoefficientList& operator=(const CoefficientList& other) {
    return *this = CoefficientList(other);
  }
  CoefficientList& operator=(CoefficientList&& other) noexcept = default;
  ~CoefficientList() = default;
};

/// An element of Q[x], held as an integer polynomial over one positive denominator.
class RationalPolynomial {
 public:
  RationalPolynomial() = default;
  /// The sum of numerators[k]·x^k, divided by a non-zero denominator.
  explicit RationalPolynomial(std::vector<Integer> numerators, Integer denominator = 1);

  /// By increasing power, without trailing zeros, and in lowest terms with denominator().
  [[nodiscard]] const std::vector<Integer>& numerators() const { return numerators_; }
  [[nodiscard]] const Integer& denominator() const { return denominator_; }
  [[nodiscard]] bool is_zero() const { return numerators_.empty(); }

  RationalPolynomial& operator+=(const RationalPolynomial& other);
  RationalPolynomial& operator-=(const RationalPolynomial& other);
  /// Adds a·b.
  void add_product(const RationalPolynomial& a, const RationalPolynomial& b);
  /// Subtracts a·b.
  void subtract_product(const RationalPolynomial& a, const RationalPolynomial& b);
  friend bool operator==(const RationalPolynomial&, const RationalPolynomial&) = default;

 private:
  void add(const std::vector<Integer>& numerators, const Integer& denominator);
  void normalize();

  CoefficientList numerators_;
  Integer denominator_ = 1;
};

/// An element of GF(p)[x]. It knows its field, except that the default value, zero, fits any.
/// Arithmetic on elements of different fields throws InputError.
class ModularPolynomial {
 public:
  ModularPolynomial() = default;
  /// The sum of coefficients[k]·x^k, which need not be reduced.
  ModularPolynomial(std::shared_ptr<const PrimeField> field, std::vector<Integer> coefficients);

  /// By increasing power, in [0, p), without trailing zeros.
  [[nodiscard]] const std::vector<Integer>& coefficients() const { return coefficients_; }
  /// The field; it may be null for zero.
  [[nodiscard]] const std::shared_ptr<const PrimeField>& field() const { return field_; }
  [[nodiscard]] bool is_zero() const { return coefficients_.empty(); }

  ModularPolynomial& operator+=(const ModularPolynomial& other);
  ModularPolynomial& operator-=(const ModularPolynomial& other);
  /// Adds a·b.
  void add_product(const ModularPolynomial& a, const ModularPolynomial& b);
  /// Subtracts a·b.
  void subtract_product(const ModularPolynomial& a, const ModularPolynomial& b);
  friend bool operator==(const ModularPolynomial& a, const ModularPolynomial& b);

 private:
  void join_field(const ModularPolynomial& other);
  void add(const std::vector<Integer>& coefficients, int sign);
  void add_product(const ModularPolynomial& a, const ModularPolynomial& b, int sign);
  void normalize();

  std::shared_ptr<const PrimeField> field_;
  CoefficientList coefficients_;
};

RationalPolynomial operator+(RationalPolynomial a, const RationalPolynomial& b);
RationalPolynomial operator-(RationalPolynomial a, const RationalPolynomial& b);
RationalPolynomial operator*(const RationalPolynomial& a, const RationalPolynomial& b);
RationalPolynomial operator-(const RationalPolynomial& a);
std::string to_string(const RationalPolynomial& a);
/// Division with a remainder of lower degree than b. Throws InputError if b is zero.
Division<RationalPolynomial> divide(const RationalPolynomial& a, const RationalPolynomial& b);
bool is_unit(const RationalPolynomial& a);
/// The constant u that makes u·a monic, for a ≠ 0.
RationalPolynomial normalizing_unit(const RationalPolynomial& a);
/// The degree plus one; 0 for zero.
Integer euclidean_size(const RationalPolynomial& a);

ModularPolynomial operator+(ModularPolynomial a, const ModularPolynomial& b);
ModularPolynomial operator-(ModularPolynomial a, const ModularPolynomial& b);
ModularPolynomial operator*(const ModularPolynomial& a, const ModularPolynomial& b);
ModularPolynomial operator-(const ModularPolynomial& a);
std::string to_string(const ModularPolynomial& a);
/// Division with a remainder of lower degree than b. Throws InputError if b is zero.
Division<ModularPolynomial> divide(const ModularPolynomial& a, const ModularPolynomial& b);
bool is_unit(const ModularPolynomial& a);
/// The constant u that makes u·a monic, for a ≠ 0.
ModularPolynomial normalizing_unit(const ModularPolynomial& a);
/// The degree plus one; 0 for zero.
Integer euclidean_size(const ModularPolynomial& a);

}  // namespace latcert
