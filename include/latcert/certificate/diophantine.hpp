/// @file
/// The certificates of Szechtman's lattices and of a single equation, as plain data.
///
/// Unknowns are numbered from 1 here, as in the papers and on the command line.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "latcert/certificate/parts.hpp"

namespace latcert {

/// Shows the structure of L/M, for independent rows L and rows M in their span. The members after
/// the first are those of a GroupCertificate whose relations are the `coordinates`.
template <EuclideanRing R>
struct QuotientWitness {
  Matrix<R> coordinates;  ///< coordinates·L = M.
  Matrix<R> generators;
  Matrix<R> map;
  Reduction<R> reduction;
  Matrix<R> combinations;

  static void fields(auto& w, auto& visit) {
    visit("coordinates", w.coordinates);
    visit("generators", w.generators);
    visit("map", w.map);
    visit("reduction", w.reduction);
    visit("combinations", w.combinations);
  }
};

/// The solutions S of A·x = 0 between the lattices M and U = M/d of its reduced matrix (d·I | K).
template <EuclideanRing R>
struct KernelLatticesCertificate {
  static constexpr const char* kKind = "kernel-lattices";
  R ring;
  Matrix<R> matrix;  ///< A.

  Matrix<R> basis;      ///< The Hermite basis of S.
  Matrix<R> raw_basis;  ///< The basis of S that the method builds.
  Element<R> d;         ///< The least common denominator of the reduced row echelon form.
  Matrix<R> k;          ///< K.
  Indices permutation;  ///< The unknown of each column of (d·I | K).
  Matrix<R> m_basis;    ///< The basis d·V(1), ..., d·V(f) of M.
  ModuleStructure<R> s_mod_m;
  ModuleStructure<R> u_mod_s;

  KernelWitness<R> kernel;
  SameSpan<R> raw_span;
  QuotientWitness<R> s_mod_m_witness;
  QuotientWitness<R> u_mod_s_witness;  ///< For M/(d·S), which is U/S scaled by d.

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.matrix);
    const std::size_t n = c.matrix.columns();
    visit.answer("basis", c.basis, n);
    visit.answer("raw_basis", c.raw_basis, n);
    visit.answer("d", c.d);
    visit.answer("K", c.k, c.basis.rows());
    visit.answer("permutation", c.permutation);
    visit.answer("M", c.m_basis, n);
    visit.answer("S_mod_M", c.s_mod_m);
    visit.answer("U_mod_S", c.u_mod_s);
    visit.witness("kernel", c.kernel);
    visit.witness("raw_basis", c.raw_span);
    visit.witness("S_mod_M", c.s_mod_m_witness);
    visit.witness("U_mod_S", c.u_mod_s_witness);
  }
};

/// A lattice L that was grown from a sublattice M of the same rank.
template <EuclideanRing R>
struct GrownLattice {
  Matrix<R> basis;              ///< The Hermite basis of L.
  Matrix<R> raw_basis;          ///< The basis of L that the method builds.
  ModuleStructure<R> quotient;  ///< L/M.
  Element<R> index;             ///< The product of the invariant factors of L/M.

  SameSpan<R> raw_span;
  QuotientWitness<R> quotient_witness;

  /// Lists the members in the sections of a certificate whose vectors have this length.
  static void sections(auto& g, auto& visit, std::size_t length) {
    visit.answer("basis", g.basis, length);
    visit.answer("raw_basis", g.raw_basis, length);
    visit.answer("quotient", g.quotient);
    visit.answer("index", g.index);
    visit.witness("raw_basis", g.raw_span);
    visit.witness("quotient", g.quotient_witness);
  }
};

/// All vectors that have a non-zero multiple in the row span of M.
template <EuclideanRing R>
struct SaturationCertificate {
  static constexpr const char* kKind = "lattice-saturate";
  R ring;
  Matrix<R> sublattice;  ///< Generators of M.

  GrownLattice<R> grown;

  Spanning<R> spanning;  ///< For the transpose of the basis.

  static void fields(auto& c, auto& visit) {
    visit.problem("M", c.sublattice);
    GrownLattice<R>::sections(c.grown, visit, c.sublattice.columns());
    visit.witness("spanning", c.spanning);
  }
};

/// A basis of a given lattice L, grown from one of a sublattice M.
template <EuclideanRing R>
struct GrowthCertificate {
  static constexpr const char* kKind = "lattice-grow";
  R ring;
  Matrix<R> sublattice;  ///< Generators of M.
  Matrix<R> lattice;     ///< Generators of L.

  GrownLattice<R> grown;

  SameSpan<R> span;  ///< Of `lattice` and the basis.

  static void fields(auto& c, auto& visit) {
    visit.problem("M", c.sublattice);
    visit.problem("L", c.lattice);
    GrownLattice<R>::sections(c.grown, visit, c.sublattice.columns());
    visit.witness("span", c.span);
  }
};

/// Two elements as gcd·x and gcd·y, where s·x + t·y = 1. If both are zero, so are gcd, x and y.
template <EuclideanRing R>
struct Cofactors {
  Element<R> gcd;
  Element<R> x;
  Element<R> y;
  Element<R> s;
  Element<R> t;

  static void fields(auto& w, auto& visit) {
    visit("gcd", w.gcd);
    visit("x", w.x);
    visit("y", w.y);
    visit("s", w.s);
    visit("t", w.t);
  }
};

/// The solutions S of a·x = 0, with a presentation and the quotients that belong to one unknown.
template <EuclideanRing R>
struct EquationCertificate {
  static constexpr const char* kKind = "equation";
  R ring;
  Vector<R> equation;       ///< The coefficients as given.
  std::size_t unknown = 1;  ///< The i of S_i, U_i and W.

  Element<R> common_factor;
  Vector<R> coefficients;  ///< Without the common factor. All that follows refers to these.
  Matrix<R> basis;         ///< The Hermite basis of S.
  Matrix<R> raw_basis;     ///< The basis of Theorem 4.5.
  Indices set;             ///< M: unknowns whose coefficients have no common factor.
  /// The pairs i < j that meet M and their vectors v(i,j), unless they are too many to list.
  std::optional<std::vector<std::array<std::size_t, 2>>> pairs;
  std::optional<Matrix<R>> generators;
  std::optional<Matrix<R>> relations;  ///< Defining relations, unless they are too many to list.
  ModuleStructure<R> s_mod_si;
  ModuleStructure<R> s_mod_ui;
  std::optional<ModuleStructure<R>> w_mod_s;  ///< Unless coefficient i is zero.

  Vector<R> bezout;  ///< Combines the coefficients in M to 1.
  KernelWitness<R> kernel;
  SameSpan<R> raw_span;
  std::vector<Cofactors<R>> cofactors;  ///< Of coefficient i and each other one.
  QuotientWitness<R> s_mod_si_witness;
  QuotientWitness<R> s_mod_ui_witness;
  std::optional<QuotientWitness<R>> w_mod_s_witness;  ///< For S_i/(a_i·S), which is W/S scaled.

  static void fields(auto& c, auto& visit) {
    visit.problem("a", c.equation);
    visit.problem("unknown", c.unknown);
    const std::size_t n = c.equation.size();
    visit.answer("common_factor", c.common_factor);
    visit.answer("coefficients", c.coefficients);
    visit.answer("basis", c.basis, n);
    visit.answer("raw_basis", c.raw_basis, n);
    visit.answer("M", c.set);
    visit.answer("pairs", c.pairs);
    visit.answer("generators", c.generators, n);
    visit.answer("relations", c.relations, c.generators ? c.generators->rows() : 0);
    visit.answer("S_mod_Si", c.s_mod_si);
    visit.answer("S_mod_Ui", c.s_mod_ui);
    visit.answer("W_mod_S", c.w_mod_s);
    visit.witness("bezout", c.bezout);
    visit.witness("kernel", c.kernel);
    visit.witness("raw_basis", c.raw_span);
    visit.witness("cofactors", c.cofactors);
    visit.witness("S_mod_Si", c.s_mod_si_witness);
    visit.witness("S_mod_Ui", c.s_mod_ui_witness);
    visit.witness("W_mod_S", c.w_mod_s_witness);
  }
};

}  // namespace latcert
