/// @file
/// Certificates that compare two lattices or two presented modules, as plain data.
/// A lattice is the span of the rows of a matrix, which need not be independent.
#pragma once

#include <optional>

#include "latcert/certificate/parts.hpp"

namespace latcert {

/// Shows a vector v to lie outside a lattice: the modulus divides x·covector for every x in the
/// lattice, and does not divide v·covector.
template <EuclideanRing R>
struct Separator {
  Vector<R> covector;
  Element<R> modulus;

  static void fields(auto& w, auto& visit) {
    visit("covector", w.covector);
    visit("modulus", w.modulus);
  }
};

/// Shows the structure of R^n modulo the rows of a matrix.
template <EuclideanRing R>
struct CokernelWitness {
  Vector<R> invariants;  ///< Of the matrix, ones included.
  SmithWitness<R> smith;

  static void fields(auto& w, auto& visit) {
    visit("invariants", w.invariants);
    visit("smith", w.smith);
  }
};

/// Whether the rows of M lie in the lattice L, and optionally the quotient of the two lattices.
template <EuclideanRing R>
struct SublatticeCertificate {
  static constexpr const char* kKind = "sublattice";
  R ring;
  Matrix<R> lattice;  ///< L.
  Matrix<R> vectors;  ///< M.

  bool contained = false;
  Matrix<R> coordinates;                       ///< If contained: coordinates·L = M.
  std::optional<ModuleStructure<R>> quotient;  ///< If contained and asked for: L/M.
  Element<R> index;        ///< With `quotient`: the product of its torsion; 0 if it has free rank.
  Vector<R> outsider;      ///< If not contained: a row of M outside L.
  Separator<R> separator;  ///< If not contained.

  Reduction<R> reduction;       ///< With `quotient`: a basis of L.
  Matrix<R> basis_coordinates;  ///< With `quotient`: of M in that basis.
  CokernelWitness<R> cokernel;  ///< With `quotient`: of those coordinates.
  std::size_t row = 0;          ///< If not contained: where `outsider` stands in M.

  static void fields(auto& c, auto& visit) {
    visit.problem("L", c.lattice);
    visit.problem("M", c.vectors);
    visit.answer("contained", c.contained);
    if (!c.contained) {
      visit.answer("vector", c.outsider);
      visit.answer("separator", c.separator);
      visit.witness("row", c.row);
      return;
    }
    visit.answer("coordinates", c.coordinates, c.lattice.rows());
    visit.answer("quotient", c.quotient);
    if (c.quotient) {
      visit.answer("index", c.index);
      visit.witness("reduction", c.reduction);
      visit.witness("basis_coordinates", c.basis_coordinates);
      visit.witness("cokernel", c.cokernel);
    }
  }
};

/// Whether the rows of A and of B span the same lattice.
template <EuclideanRing R>
struct LatticeEqualityCertificate {
  static constexpr const char* kKind = "lattice-equality";
  R ring;
  Matrix<R> first;   ///< A.
  Matrix<R> second;  ///< B.

  bool equal = false;
  Matrix<R> forward;      ///< If equal: U, with U·A = B.
  Matrix<R> backward;     ///< If equal: V, with V·B = A. If it is square, it is the inverse of U.
  bool in_first = false;  ///< Otherwise: whether `outsider` is a row of A, and not of B.
  Vector<R> outsider;     ///< Otherwise: a vector of one lattice that the other lacks.
  Separator<R> separator;

  std::size_t row = 0;  ///< If not equal: where `outsider` stands.

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.first);
    visit.problem("B", c.second);
    visit.answer("equal", c.equal);
    if (c.equal) {
      visit.answer("U", c.forward, c.first.rows());
      visit.answer("V", c.backward, c.second.rows());
    } else {
      visit.answer("vector", c.outsider);
      visit.answer("in_first", c.in_first);
      visit.answer("separator", c.separator);
      visit.witness("row", c.row);
    }
  }
};

/// Shows two modules X and Y not isomorphic: t elements generate the multiples of `factor` in X,
/// while Y maps onto (R/modulus)^(t+1), where the multiples of `factor` need t + 1.
template <EuclideanRing R>
struct Obstruction {
  bool swapped = false;  ///< Whether X is the second module.
  Element<R> factor;
  Matrix<R> generators;    ///< t elements of X.
  Matrix<R> coefficients;  ///< Row i expresses the i-th generator of X by them, up to `factor`.
  Matrix<R> combinations;  ///< Of the relations of X, which make up the difference.
  Element<R> modulus;
  Matrix<R> projection;  ///< From Y onto (R/modulus)^(t+1).
  Matrix<R> section;     ///< Preimages of the unit vectors.

  static void fields(auto& w, auto& visit) {
    visit("swapped", w.swapped);
    visit("factor", w.factor);
    visit("generators", w.generators);
    visit("coefficients", w.coefficients);
    visit("combinations", w.combinations);
    visit("modulus", w.modulus);
    visit("projection", w.projection);
    visit("section", w.section);
  }
};

/// Whether the modules that the rows of A and of B present are isomorphic.
template <EuclideanRing R>
struct IsomorphismCertificate {
  static constexpr const char* kKind = "isomorphism";
  R ring;
  Matrix<R> first;   ///< A, one relation a row.
  Matrix<R> second;  ///< B.

  bool isomorphic = false;
  ModuleStructure<R> first_structure;
  ModuleStructure<R> second_structure;
  Matrix<R> map;      ///< If isomorphic: row i is the image of the first module's generator i.
  Matrix<R> inverse;  ///< If isomorphic: the same in the other direction.

  CokernelWitness<R> first_cokernel;
  CokernelWitness<R> second_cokernel;
  Matrix<R> first_combinations;   ///< If isomorphic: times A, B·inverse above map·inverse - I.
  Matrix<R> second_combinations;  ///< If isomorphic: times B, A·map above inverse·map - I.
  Obstruction<R> obstruction;     ///< Otherwise.

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.first);
    visit.problem("B", c.second);
    visit.answer("isomorphic", c.isomorphic);
    visit.answer("first", c.first_structure);
    visit.answer("second", c.second_structure);
    visit.witness("first_cokernel", c.first_cokernel);
    visit.witness("second_cokernel", c.second_cokernel);
    if (c.isomorphic) {
      visit.answer("map", c.map, c.second.columns());
      visit.answer("inverse", c.inverse, c.first.columns());
      visit.witness("first_combinations", c.first_combinations);
      visit.witness("second_combinations", c.second_combinations);
    } else {
      visit.witness("obstruction", c.obstruction);
    }
  }
};

}  // namespace latcert
