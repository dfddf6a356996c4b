/// @file
/// The witnesses from which certificates over Z/d are built.
///
/// Their matrices hold integers, of any size and sign, which are compared modulo d. The conditions
/// that they must meet are in docs/certificates/modular.md.
#pragma once

#include <variant>

#include "latcert/core/matrix.hpp"

namespace latcert {

/// Shows that the rows of A and of B span the same submodule.
struct SameSpanModulo {
  IntegerMatrix multiplier;  ///< W, with W·B ≡ A.
  IntegerMatrix transform;   ///< U, with U·A ≡ B.

  static void fields(auto& w, auto& visit) {
    visit("multiplier", w.multiplier);
    visit("transform", w.transform);
  }
};

/// Shows that an echelon matrix H is the Howell basis of the row span of A.
struct HowellWitness {
  SameSpanModulo span;      ///< Of A and H.
  IntegerMatrix relations;  ///< Upper triangular, with d/pivot on its diagonal; it annihilates H.

  static void fields(auto& w, auto& visit) {
    visit("span", w.span);
    visit("relations", w.relations);
  }
};

/// Shows that an echelon matrix K of solutions of A·x ≡ 0 is the Howell basis of all solutions.
struct KernelWitnessModulo {
  /// Y, with a row for each unknown. Y·A is lower triangular, and its entry (j, j) is d over the
  /// pivot of K in column j, or 1 if there is none.
  IntegerMatrix multiplier;

  static void fields(auto& w, auto& visit) { visit("multiplier", w.multiplier); }
};

/// Shows that the row span of A has the characteristic sequence s_1, ..., s_r.
struct DiagonalWitness {
  IntegerMatrix basis;  ///< F, with r rows.
  IntegerMatrix dual;   ///< G, with F·G ≡ I, so that the rows of F are free.
  SameSpanModulo span;  ///< Of A and diag(s)·F.

  static void fields(auto& w, auto& visit) {
    visit("basis", w.basis);
    visit("dual", w.dual);
    visit("span", w.span);
  }
};

/// The rows of A lie in the row span of B, because coefficients·B ≡ A.
struct InclusionByCoefficients {
  static constexpr const char* kMethod = "coefficients";
  IntegerMatrix coefficients;

  static void fields(auto& w, auto& visit) { visit("coefficients", w.coefficients); }
};

/// Some row of A lies outside the row span of B, because B·y ≡ 0 and A·y ≢ 0.
struct ExclusionBySeparator {
  static constexpr const char* kMethod = "separator";
  IntegerVector separator;  ///< y.

  static void fields(auto& w, auto& visit) { visit("separator", w.separator); }
};

/// Shows that one row span lies inside another, or that it does not.
using InclusionWitness = std::variant<InclusionByCoefficients, ExclusionBySeparator>;

/// Shows which coefficients of a linear combination are units.
struct UnitsWitness {
  Integer inverse;  ///< Of the one coefficient that must be a unit.
  /// The inverse of the product of all coefficients, or else a non-zero annihilator of it.
  Integer cofactor;

  static void fields(auto& w, auto& visit) {
    visit("inverse", w.inverse);
    visit("cofactor", w.cofactor);
  }
};

}  // namespace latcert
