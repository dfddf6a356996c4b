/// @file
/// The certificates of the basic tasks over Z/d, as plain data.
///
/// A problem keeps the integers that were given. Every residue in an answer lies in [0, d).
#pragma once

#include <cstddef>
#include <optional>

#include "latcert/certificate/modular/parts.hpp"

namespace latcert {

/// The Howell basis of the row span of a matrix.
struct HowellCertificate {
  static constexpr const char* kKind = "howell";
  Residues ring;
  IntegerMatrix matrix;  ///< A.

  IntegerMatrix basis;  ///< H, without zero rows. It may have more rows than A.

  HowellWitness howell;

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.matrix);
    visit.answer("H", c.basis, c.matrix.columns());
    visit.witness("howell", c.howell);
  }
};

/// All solutions of A·x ≡ 0.
struct ModularKernelCertificate {
  static constexpr const char* kKind = "kernel";
  Residues ring;
  IntegerMatrix matrix;  ///< A.

  IntegerMatrix basis;  ///< The Howell basis, one vector a row.

  KernelWitnessModulo kernel;

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.matrix);
    visit.answer("basis", c.basis, c.matrix.columns());
    visit.witness("kernel", c.kernel);
  }
};

/// All solutions of A·x ≡ b, or a proof that there are none.
struct ModularSolveCertificate {
  static constexpr const char* kKind = "solve";
  Residues ring;
  IntegerMatrix matrix;  ///< A.
  IntegerVector rhs;     ///< b.

  bool solvable = false;
  IntegerVector solution;  ///< If solvable: the solution that is reduced modulo `basis`.
  IntegerMatrix basis;     ///< If solvable: the Howell basis of the kernel.
  IntegerVector farkas;    ///< Otherwise: y with y·A ≡ 0 and y·b ≢ 0.

  KernelWitnessModulo kernel;  ///< If solvable.

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.matrix);
    visit.problem("b", c.rhs);
    visit.answer("solvable", c.solvable);
    if (c.solvable) {
      visit.answer("solution", c.solution);
      visit.answer("basis", c.basis, c.matrix.columns());
      visit.witness("kernel", c.kernel);
    } else {
      visit.answer("witness", c.farkas);
    }
  }
};

/// The Smith form of a matrix.
struct ModularSmithCertificate {
  static constexpr const char* kKind = "snf";
  Residues ring;
  IntegerMatrix matrix;  ///< A.

  IntegerVector invariants;  ///< Divisors of d below d, ones included, each dividing the next.
  std::size_t rank = 0;      ///< Their number.
  std::optional<IntegerMatrix> left;   ///< An invertible U, if transforms were asked for.
  std::optional<IntegerMatrix> right;  ///< An invertible V for which U·A·V is the Smith form.

  std::optional<DiagonalWitness> diagonal;     ///< Without transforms.
  std::optional<IntegerMatrix> left_inverse;   ///< With them.
  std::optional<IntegerMatrix> right_inverse;  ///< With them.

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.matrix);
    visit.answer("invariants", c.invariants);
    visit.answer("rank", c.rank);
    visit.answer("U", c.left, c.matrix.rows());
    visit.answer("V", c.right, c.matrix.columns());
    visit.witness("diagonal", c.diagonal);
    visit.witness("U_inverse", c.left_inverse);
    visit.witness("V_inverse", c.right_inverse);
  }
};

/// The determinant of a square matrix, from mixer·A ≡ lower·upper.
struct ModularDeterminantCertificate {
  static constexpr const char* kKind = "det";
  Residues ring;
  IntegerMatrix matrix;  ///< A.

  Integer value;

  IntegerMatrix mixer;  ///< Upper triangular with ones on its diagonal.
  IntegerMatrix lower;  ///< Lower triangular with ones on its diagonal.
  IntegerMatrix upper;  ///< Upper triangular.

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.matrix);
    visit.answer("det", c.value);
    visit.witness("mixer", c.mixer);
    visit.witness("lower", c.lower);
    visit.witness("upper", c.upper);
  }
};

}  // namespace latcert
