/// @file
/// The ring concepts and their models: Z, Z[i], Q[x], GF(p)[x] and Z/d.
#pragma once

#include <concepts>
#include <memory>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "latcert/core/gaussian.hpp"
#include "latcert/core/integer.hpp"
#include "latcert/core/polynomial.hpp"

namespace latcert {

/// An element of a Euclidean domain that fixes one associate and one remainder as canonical,
/// which makes the normal forms unique. The default value is zero.
template <class T>
concept EuclideanElement = std::regular<T> && requires(T x, const T a) {
  { a + a } -> std::same_as<T>;
  { a - a } -> std::same_as<T>;
  { a* a } -> std::same_as<T>;
  { -a } -> std::same_as<T>;
  x += a;
  x -= a;
  x.add_product(a, a);
  x.subtract_product(a, a);
  { a.is_zero() } -> std::same_as<bool>;
  { is_unit(a) } -> std::same_as<bool>;
  { divide(a, a) } -> std::same_as<Division<T>>;
  { normalizing_unit(a) } -> std::same_as<T>;
  { euclidean_size(a) } -> std::same_as<Integer>;
  { to_string(a) } -> std::same_as<std::string>;
};

/// A Euclidean domain: a small value that names the ring and makes its elements.
/// `parse` takes the usual spellings, such as `2x^2 - 1/2` or `3+2I`, and throws InputError.
template <class R>
concept EuclideanRing = EuclideanElement<typename R::Element> && std::regular<R> &&
    requires(const R ring, const Integer n, std::string_view text) {
  { ring.name() } -> std::same_as<std::string>;
  { ring.from_integer(n) } -> std::same_as<typename R::Element>;
  { ring.parse(text) } -> std::same_as<typename R::Element>;
};

/// The element type of a ring.
template <class R>
using Element = typename R::Element;
/// A list of ring elements.
template <class R>
using Vector = std::vector<Element<R>>;

/// Z.
struct Integers {
  using Element = Integer;
  static std::string name() { return "Z"; }
  static Integer from_integer(const Integer& n) { return n; }
  static Integer parse(std::string_view text) { return Integer::parse(text); }
  friend bool operator==(const Integers&, const Integers&) = default;
};

/// Z[i].
struct GaussianIntegers {
  using Element = Gaussian;
  static std::string name() { return "Z[i]"; }
  static Gaussian from_integer(const Integer& n) { return {n, 0}; }
  static Gaussian parse(std::string_view text);
  friend bool operator==(const GaussianIntegers&, const GaussianIntegers&) = default;
};

/// Q[x].
struct RationalPolynomials {
  using Element = RationalPolynomial;
  static std::string name() { return "Q[x]"; }
  static RationalPolynomial from_integer(const Integer& n);
  static RationalPolynomial parse(std::string_view text);
  friend bool operator==(const RationalPolynomials&, const RationalPolynomials&) = default;
};

/// GF(p)[x]. latcert::prime_field_polynomials() makes one with the evidence that p is prime.
class PrimeFieldPolynomials {
 public:
  using Element = ModularPolynomial;
  /// A placeholder to assign to; using it throws InputError.
  PrimeFieldPolynomials() = default;
  /// Throws InputError if the order is below 2.
  explicit PrimeFieldPolynomials(PrimeField field);

  [[nodiscard]] const PrimeField& field() const;
  [[nodiscard]] std::string name() const;
  [[nodiscard]] ModularPolynomial from_integer(const Integer& n) const;
  /// The sum of coefficients[k]·x^k.
  [[nodiscard]] ModularPolynomial from_coefficients(std::vector<Integer> coefficients) const;
  [[nodiscard]] ModularPolynomial parse(std::string_view text) const;
  friend bool operator==(const PrimeFieldPolynomials& a, const PrimeFieldPolynomials& b);

 private:
  std::shared_ptr<const PrimeField> field_;
};

/// Z/d, which is no domain. Its matrices are integer matrices, compared modulo d.
struct Residues {
  Integer modulus;

  [[nodiscard]] std::string name() const { return "Z/" + to_string(modulus); }
  friend bool operator==(const Residues&, const Residues&) = default;
};

/// One of the four Euclidean rings, chosen at run time.
using AnyEuclideanRing =
    std::variant<Integers, GaussianIntegers, RationalPolynomials, PrimeFieldPolynomials>;
/// Any ring that a certificate may name.
using AnyRing =
    std::variant<Integers, GaussianIntegers, RationalPolynomials, PrimeFieldPolynomials, Residues>;

/// The ring whose name() this is, with no primality chain. Throws InputError for any other text.
AnyRing ring_named(std::string_view name);

}  // namespace latcert

/// Applies a macro to each Euclidean ring, so that templates are instantiated in one place.
#define LATCERT_FOR_EACH_RING(APPLY)  \
  APPLY(latcert::Integers)            \
  APPLY(latcert::GaussianIntegers)    \
  APPLY(latcert::RationalPolynomials) \
  APPLY(latcert::PrimeFieldPolynomials)
