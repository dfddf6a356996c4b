/// @file
/// The certificates about vectors of (Z/d)^n and their orders, as plain data.
#pragma once

#include <cstddef>

#include "latcert/certificate/modular/parts.hpp"

namespace latcert {

/// The order of each row of a matrix.
struct OrderCertificate {
  static constexpr const char* kKind = "module-order";
  Residues ring;
  IntegerMatrix vectors;  ///< A.

  IntegerVector orders;

  IntegerMatrix functionals;  ///< Row i takes row i of A to d over its order.

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.vectors);
    visit.answer("orders", c.orders);
    visit.witness("functionals", c.functionals);
  }
};

/// A Bézout identity in which a chosen coefficient is a unit.
struct UnitBezoutCertificate {
  static constexpr const char* kKind = "module-bezout";
  Residues ring;
  IntegerVector entries;  ///< a.
  std::size_t index = 0;  ///< Of the coefficient that must be a unit, from 0.

  Integer gcd;  ///< Of d and the entries; d if they all vanish.
  IntegerVector coefficients;
  bool all_units = false;

  UnitsWitness units;

  static void fields(auto& c, auto& visit) {
    visit.problem("a", c.entries);
    visit.problem("index", c.index);
    visit.answer("gcd", c.gcd);
    visit.answer("coefficients", c.coefficients);
    visit.answer("all_units", c.all_units);
    visit.witness("units", c.units);
  }
};

/// A vector of the largest order in a row span, which can replace a chosen row.
struct CombinationCertificate {
  static constexpr const char* kKind = "module-combine";
  Residues ring;
  IntegerMatrix generators;  ///< A.
  std::size_t index = 0;     ///< Of the row whose coefficient must be a unit, from 0.

  IntegerVector vector;  ///< coefficients·A.
  Integer order;         ///< Of `vector`; every order in the span divides it.
  IntegerVector coefficients;
  bool all_units = false;

  IntegerVector functional;  ///< Takes `vector` to d over its order.
  UnitsWitness units;

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.generators);
    visit.problem("index", c.index);
    visit.answer("vector", c.vector);
    visit.answer("order", c.order);
    visit.answer("coefficients", c.coefficients);
    visit.answer("all_units", c.all_units);
    visit.witness("functional", c.functional);
    visit.witness("units", c.units);
  }
};

/// A basis of (Z/d)^n whose first vector has a given vector among its multiples.
struct AlignmentCertificate {
  static constexpr const char* kKind = "module-align";
  Residues ring;
  IntegerVector vector;  ///< a.

  Integer multiple;         ///< k.
  IntegerMatrix transform;  ///< L, with L·a ≡ (k, 0, ..., 0).
  IntegerMatrix basis;      ///< The columns of the inverse of L, one a row; a is k times the first.

  static void fields(auto& c, auto& visit) {
    visit.problem("a", c.vector);
    visit.answer("multiple", c.multiple);
    visit.answer("L", c.transform, c.vector.size());
    visit.answer("basis", c.basis, c.vector.size());
  }
};

}  // namespace latcert
