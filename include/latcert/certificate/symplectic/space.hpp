/// @file
/// The space (Z/d)^2n with its symplectic product, and a submodule of it.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "latcert/certificate/json.hpp"
#include "latcert/core/matrix.hpp"

namespace latcert {

/// The order of the coordinates of a vector. Each qudit has an x and a z coordinate.
class QuditLayout {
 public:
  /// The same as interleaved().
  QuditLayout() = default;
  /// x1 z1 x2 z2 ...
  static QuditLayout interleaved() { return {}; }
  /// x1 x2 ... z1 z2 ...
  static QuditLayout xz();
  /// The layout whose name() this is. Throws InputError for any other text.
  static QuditLayout named(std::string_view name);
  [[nodiscard]] std::string name() const { return split_ ? "xz" : "interleaved"; }

  /// The column of the x coordinate of a qudit, counted from 0.
  [[nodiscard]] std::size_t x_column(std::size_t qudit) const { return split_ ? qudit : 2 * qudit; }
  /// The column of its z coordinate.
  [[nodiscard]] std::size_t z_column(std::size_t qudit, std::size_t qudits) const {
    return split_ ? qudits + qudit : 2 * qudit + 1;
  }
  /// vectors·J, where J is the matrix of the product. The width must be even.
  [[nodiscard]] IntegerMatrix times_form(const IntegerMatrix& vectors) const;

  [[nodiscard]] Json to_json() const { return name(); }
  static QuditLayout from_json(const Json& json) { return named(json.string()); }
  friend bool operator==(const QuditLayout&, const QuditLayout&) = default;

 private:
  bool split_ = false;
};

/// The Gram matrix of a symplectic basis of this even size. Bases are listed in conjugate pairs
/// e1, f1, e2, f2, ... in either layout.
IntegerMatrix standard_gram(std::size_t size);

/// d1, d/d1, d2, d/d2, ...: the diagonal of a Lagrangian submodule of type d1, d2, ...
IntegerVector lagrangian_diagonal(const Integer& d, const IntegerVector& type);

/// The submodule M of (Z/d)^2n that the rows of a matrix generate.
struct QuditModule {
  Residues ring;
  IntegerMatrix generators;  ///< A, with 2n columns.
  QuditLayout layout = {};

  /// 2n.
  [[nodiscard]] std::size_t dimension() const { return generators.columns(); }
  /// The matrix of ω(x_i, y_j), reduced modulo d, for the rows of `x` and `y`. With one qudit,
  /// ω((a, b), (c, e)) = a·e - b·c.
  [[nodiscard]] IntegerMatrix pairings(const IntegerMatrix& x, const IntegerMatrix& y) const;
  /// The image of the module modulo a divisor of d.
  [[nodiscard]] QuditModule modulo(const Integer& divisor) const;

  static void problem_fields(auto& c, auto& visit) {
    visit.problem("A", c.generators);
    visit.problem("layout", c.layout);
  }
};

}  // namespace latcert
