/// @file
/// The certificates of the six basic tasks, as plain data.
#pragma once

#include <optional>
#include <vector>

#include "latcert/certificate/parts.hpp"
#include "latcert/core/euclid.hpp"

namespace latcert {

/// The Hermite form of a matrix.
template <EuclideanRing R>
struct HermiteCertificate {
  static constexpr const char* kKind = "hnf";
  R ring;
  Matrix<R> matrix;  ///< A.

  Matrix<R> form;  ///< H, of A's shape, with its zero rows last.
  std::size_t rank = 0;
  std::optional<Matrix<R>> transform;  ///< A unimodular U with U·A = H, if it was asked for.

  std::optional<SameSpan<R>> span;                ///< Without a transform.
  std::optional<Spanning<R>> transform_spanning;  ///< With one.

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.matrix);
    visit.answer("H", c.form, c.matrix.columns());
    visit.answer("rank", c.rank);
    visit.answer("U", c.transform, c.matrix.rows());
    visit.witness("hermite", c.span);
    visit.witness("U_spanning", c.transform_spanning);
  }
};

/// The Smith form of a matrix.
template <EuclideanRing R>
struct SmithCertificate {
  static constexpr const char* kKind = "snf";
  R ring;
  Matrix<R> matrix;  ///< A.

  Vector<R> invariants;  ///< Non-zero, ones included, each dividing the next.
  std::size_t rank = 0;
  std::optional<Matrix<R>> left;   ///< A unimodular U, if transforms were asked for.
  std::optional<Matrix<R>> right;  ///< A unimodular V for which U·A·V is the Smith form.

  std::optional<SmithWitness<R>> reductions;  ///< Without transforms.
  std::optional<Spanning<R>> left_spanning;   ///< With them.
  std::optional<Spanning<R>> right_spanning;  ///< With them.

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.matrix);
    visit.answer("invariants", c.invariants);
    visit.answer("rank", c.rank);
    visit.answer("U", c.left, c.matrix.rows());
    visit.answer("V", c.right, c.matrix.columns());
    visit.witness("smith", c.reductions);
    visit.witness("U_spanning", c.left_spanning);
    visit.witness("V_spanning", c.right_spanning);
  }
};

/// All solutions of A·x = 0.
template <EuclideanRing R>
struct KernelCertificate {
  static constexpr const char* kKind = "kernel";
  R ring;
  Matrix<R> matrix;  ///< A.

  Matrix<R> basis;  ///< The Hermite basis, one vector a row.

  KernelWitness<R> kernel;

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.matrix);
    visit.answer("basis", c.basis, c.matrix.columns());
    visit.witness("kernel", c.kernel);
  }
};

/// All solutions of A·x = b, or a proof that there are none.
template <EuclideanRing R>
struct SolveCertificate {
  static constexpr const char* kKind = "solve";
  R ring;
  Matrix<R> matrix;  ///< A.
  Vector<R> rhs;     ///< b.

  bool solvable = false;
  Vector<R> solution;  ///< If solvable: the solution that is reduced modulo `basis`.
  Matrix<R> basis;     ///< If solvable: the Hermite basis of the kernel, one vector a row.
  /// Otherwise: y with y·A integral and y·b not. Over Z its entries lie in [0, 1).
  std::vector<Fraction<Element<R>>> farkas;

  KernelWitness<R> kernel;  ///< If solvable.
  Vector<R> numerators;     ///< Otherwise: y times `denominator`.
  Element<R> denominator;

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
      visit.witness("numerators", c.numerators);
      visit.witness("denominator", c.denominator);
    }
  }
};

/// The determinant of a square matrix.
template <EuclideanRing R>
struct DeterminantCertificate {
  static constexpr const char* kKind = "det";
  R ring;
  Matrix<R> matrix;  ///< A.

  Element<R> value;

  DeterminantWitness<R> witness;

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.matrix);
    visit.answer("det", c.value);
    visit.witness("determinant", c.witness);
  }
};

/// The module R^n modulo the rows of A, as a sum of cyclic modules.
template <EuclideanRing R>
struct GroupCertificate {
  static constexpr const char* kKind = "group";
  R ring;
  Matrix<R> matrix;  ///< A, one relation a row.

  Vector<R> torsion;  ///< Non-units, each dividing the next.
  std::size_t free_rank = 0;
  Matrix<R> generators;  ///< Row j generates factor j; the torsion factors come first.
  Matrix<R> map;         ///< x ↦ x·map gives the coordinates of x, modulo the torsion.

  Reduction<R> reduction;  ///< Of A.
  Matrix<R> coordinates;   ///< Of the generators of the map's kernel, in the reduction's basis.

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.matrix);
    visit.answer("torsion", c.torsion);
    visit.answer("free_rank", c.free_rank);
    visit.answer("generators", c.generators, c.matrix.columns());
    visit.answer("map", c.map, c.torsion.size() + c.free_rank);
    visit.witness("reduction", c.reduction);
    visit.witness("coordinates", c.coordinates);
  }
};

}  // namespace latcert
