/// @file
/// The witnesses and pieces of answers that the symplectic kinds share.
#pragma once

#include <cstddef>

#include "latcert/certificate/symplectic/space.hpp"
#include "latcert/core/prime_field.hpp"

namespace latcert {

/// A basis of the whole space in which M is diagonal. It yields generators of the orthogonal M^ω,
/// and with them a test of membership in M that is one product.
struct DiagonalFrame {
  IntegerMatrix basis;         ///< F.
  IntegerMatrix dual;          ///< F*, with ω(F_i, F*_j) = 1 if i = j and 0 otherwise.
  IntegerVector divisors;      ///< Divisors c_i of d: the c_i·F_i generate M.
  IntegerMatrix coefficients;  ///< Of the c_i·F_i in the generators of M.

  /// The rows (d/c_i)·F*_i, which generate M^ω.
  [[nodiscard]] IntegerMatrix orthogonal_generators(const Integer& d) const;

  static void fields(auto& w, auto& visit) {
    visit("basis", w.basis);
    visit("dual", w.dual);
    visit("divisors", w.divisors);
    visit("coefficients", w.coefficients);
  }
};

/// A symplectic basis in which M is diagonal, which is what makes M nearly symplectic.
struct SymplecticDiagonal {
  IntegerMatrix basis;     ///< One vector a row, in conjugate pairs.
  IntegerVector diagonal;  ///< Divisors of d; the rows times these generate M.

  static void fields(auto& w, auto& visit) {
    visit("basis", w.basis);
    visit("diagonal", w.diagonal);
  }
};

/// Shows that M is not nearly symplectic: αx and αy lie in M, βu and βw in M^ω, x - u = g·a,
/// y - w = h·b and αβgh = 0, but αβ·ω(x, y) ≠ 0.
struct FourVectors {
  Integer alpha;
  Integer beta;
  Integer g;
  Integer h;
  IntegerMatrix xy;         ///< The rows x and y.
  IntegerMatrix uw;         ///< The rows u and w.
  IntegerMatrix quotients;  ///< The rows a and b.

  static void fields(auto& w, auto& visit) {
    visit("alpha", w.alpha);
    visit("beta", w.beta);
    visit("g", w.g);
    visit("h", w.h);
    visit("xy", w.xy, std::size_t{0});
    visit("uw", w.uw, std::size_t{0});
    visit("quotients", w.quotients, std::size_t{0});
  }
};

/// A factor base^exponent of d that is coprime to its cofactor. Each certificate that reports on
/// one also shows its base prime, since valuations and fringes change with the base.
struct CoprimeFactor {
  Integer base;
  std::size_t exponent = 0;

  [[nodiscard]] Integer value() const { return power(base, exponent); }
  friend bool operator==(const CoprimeFactor&, const CoprimeFactor&) = default;
};

/// The fringe of a Gram matrix whose row and column i have the level κ(i). Albouy, (71) to (74).
struct FringeVerdict {
  std::size_t scalar_fringe = 0;  ///< The least κ(i) + κ(j) of an entry that is a unit.
  bool good = false;
  bool nice = false;

  friend bool operator==(const FringeVerdict&, const FringeVerdict&) = default;
};

/// The fringe of M in one factor of d, on all or the last vectors of a basis that makes M diagonal.
struct ModuleFringe {
  CoprimeFactor factor;
  IntegerMatrix vectors;
  Indices levels;  ///< κ: base^κ(i) times vector i is among the generators of M. Not decreasing.
  IntegerMatrix gram;
  FringeVerdict verdict;

  static void fields(auto& w, auto& visit) {
    visit("prime", w.factor.base);
    visit("exponent", w.factor.exponent);
    visit("vectors", w.vectors, std::size_t{0});
    visit("levels", w.levels);
    visit("gram", w.gram, std::size_t{0});
    visit("scalar_fringe", w.verdict.scalar_fringe);
    visit("good", w.verdict.good);
    visit("nice", w.verdict.nice);
  }
};

}  // namespace latcert
