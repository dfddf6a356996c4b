/// @file
/// The certificates of symplectic reduction. Albouy, section 2.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "latcert/certificate/symplectic/parts.hpp"

namespace latcert {

/// One of the four substeps, on a vector (x, y, z, t) in the interleaved layout.
struct SubstepCertificate {
  static constexpr const char* kKind = "symplectic-substep";
  Residues ring;
  IntegerMatrix vector;  ///< One row.
  std::size_t step = 0;  ///< 1, 2, 3 or 4.

  IntegerMatrix transform;  ///< A symplectic matrix S. It acts on columns.
  IntegerVector image;      ///< S times the vector.

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.vector);
    visit.problem("step", c.step);
    visit.answer("S", c.transform, std::size_t{0});
    visit.answer("image", c.image);
  }
};

/// Whether a symplectic matrix makes two vectors of length 4, as columns, upper triangular.
/// Albouy, Criterion 6.
struct TriangularCertificate {
  static constexpr const char* kKind = "symplectic-triangularize";
  Residues ring;
  IntegerMatrix vectors;  ///< A: two rows in the interleaved layout.

  bool triangularizable = false;
  IntegerMatrix transform;  ///< If so: a symplectic S with S·Aᵀ upper triangular.

  Integer scale;               ///< Otherwise: some h ≠ 0.
  IntegerMatrix coefficients;  ///< Otherwise: C, with C·A the rows (h, 0, 0, 0) and (0, 0, h, 0).

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.vectors);
    visit.answer("triangularizable", c.triangularizable);
    if (c.triangularizable) {
      visit.answer("S", c.transform, std::size_t{0});
    } else {
      visit.witness("scale", c.scale);
      visit.witness("coefficients", c.coefficients);
    }
  }
};

/// A row and a column of a reduced matrix, counted from 0.
using RentPoint = std::array<std::size_t, 2>;

/// What algorithm S makes of the generators modulo one factor of d.
struct FactorReduction {
  CoprimeFactor factor;
  IntegerMatrix basis;    ///< A symplectic basis, in conjugate pairs.
  IntegerMatrix reduced;  ///< New generators of M, one a row, by their coordinates in `basis`.
  std::vector<RentPoint> rents;

  static void fields(auto& w, auto& visit) {
    visit("prime", w.factor.base);
    visit("exponent", w.factor.exponent);
    visit("basis", w.basis, std::size_t{0});
    visit("reduced", w.reduced, w.basis.columns());
    visit("rents", w.rents);
  }
};

/// Shows that the new generators come from the old by an invertible matrix.
struct GeneratorChange {
  IntegerMatrix transform;  ///< R, with R·A = reduced·basis.
  IntegerMatrix inverse;

  static void fields(auto& w, auto& visit) {
    visit("transform", w.transform);
    visit("inverse", w.inverse);
  }
};

/// The outcome of algorithm S in each factor of d.
struct SymplecticReductionCertificate : QuditModule {
  static constexpr const char* kKind = "symplectic-reduce";

  std::vector<FactorReduction> factors;

  std::vector<GeneratorChange> changes;        ///< One for each factor, modulo that factor.
  std::vector<PrimalityChain> primality = {};  ///< One for each factor.

  static void fields(auto& c, auto& visit) {
    problem_fields(c, visit);
    visit.answer("factors", c.factors);
    visit.witness("changes", c.changes);
    visit.witness("primality", c.primality);
  }
};

}  // namespace latcert
