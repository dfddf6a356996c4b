/// @file
/// The certificates about a submodule and its orthogonal. Albouy, section 3.
#pragma once

#include <array>
#include <cstddef>

#include "latcert/certificate/modular/parts.hpp"
#include "latcert/certificate/parts.hpp"
#include "latcert/certificate/symplectic/parts.hpp"

namespace latcert {

/// Shows that the logical operators L generate M^ω modulo M.
struct LogicalWitness {
  IntegerMatrix operators;    ///< L, in conjugate pairs.
  IntegerMatrix coordinates;  ///< Y: the frame's generators of M^ω are Y·L modulo M.

  static void fields(auto& w, auto& visit) {
    visit("operators", w.operators);
    visit("coordinates", w.coordinates);
  }
};

/// Which of the five classes M is in. A member that a verdict does not call for is ignored.
struct ClassificationCertificate : QuditModule {
  static constexpr const char* kKind = "symplectic-classify";

  bool isotropic = false;                   ///< M lies in M^ω.
  bool coisotropic = false;                 ///< M^ω lies in M.
  bool symplectic = false;                  ///< They meet in 0 alone.
  bool lagrangian = false;                  ///< They are equal.
  bool nearly_symplectic = false;           ///< M is diagonal in some symplectic basis.
  IntegerVector lagrangian_type;            ///< If Lagrangian: d1 | ... | dn, with dn² | d.
  Integer code_dimension;                   ///< If isotropic: d^n/|M|.
  ModuleStructure<Integers> logical_group;  ///< If isotropic: M^ω/M.

  DiagonalFrame frame;
  LogicalWitness logical;                     ///< If isotropic.
  std::array<std::size_t, 2> noncommuting{};  ///< Otherwise: two generators with ω ≠ 0.
  IntegerMatrix outside;               ///< If not coisotropic: two rows in M^ω with ω ≠ 0.
  IntegerMatrix projector;             ///< If symplectic: onto M along M^ω.
  IntegerVector radical;               ///< Otherwise: a non-zero vector in M and in M^ω.
  SymplecticDiagonal diagonalization;  ///< If nearly symplectic.
  FourVectors obstruction;             ///< Otherwise.

  static void fields(auto& c, auto& visit) {
    problem_fields(c, visit);
    visit.answer("isotropic", c.isotropic);
    visit.answer("coisotropic", c.coisotropic);
    visit.answer("symplectic", c.symplectic);
    visit.answer("lagrangian", c.lagrangian);
    visit.answer("nearly_symplectic", c.nearly_symplectic);
    visit.witness("frame", c.frame);
    if (c.lagrangian) visit.answer("lagrangian_type", c.lagrangian_type);
    if (c.isotropic) {
      visit.answer("code_dimension", c.code_dimension);
      visit.answer("logical_group", c.logical_group);
      visit.witness("logical", c.logical);
    } else {
      visit.witness("noncommuting", c.noncommuting);
    }
    if (!c.coisotropic) visit.witness("outside", c.outside);
    if (c.symplectic) {
      visit.witness("projector", c.projector);
    } else {
      visit.witness("radical", c.radical);
    }
    if (c.nearly_symplectic) {
      visit.witness("diagonalization", c.diagonalization);
    } else {
      visit.witness("obstruction", c.obstruction);
    }
  }
};

/// The orthogonal M^ω.
struct OrthogonalCertificate : QuditModule {
  static constexpr const char* kKind = "symplectic-orthogonal";

  IntegerMatrix basis;  ///< The Howell basis of M^ω.

  KernelWitnessModulo kernel;  ///< For A·J.

  static void fields(auto& c, auto& visit) {
    problem_fields(c, visit);
    visit.answer("basis", c.basis, c.generators.columns());
    visit.witness("kernel", c.kernel);
  }
};

/// The stabilizer code of an isotropic M, with its logical operators.
struct CodeCertificate : QuditModule {
  static constexpr const char* kKind = "symplectic-code";

  Integer code_dimension;                   ///< d^n/|M|.
  ModuleStructure<Integers> logical_group;  ///< M^ω/M. Each order occurs twice in a row.
  /// The operators are part of the answer. Row i has order t = torsion[i] modulo M; the product
  /// within a pair is d/t, and all other products are 0.
  LogicalWitness logical;

  DiagonalFrame frame;

  static void fields(auto& c, auto& visit) {
    problem_fields(c, visit);
    visit.answer("code_dimension", c.code_dimension);
    visit.answer("logical_group", c.logical_group);
    visit.answer("logical_operators", c.logical.operators, c.generators.columns());
    visit.witness("frame", c.frame);
    visit.witness("coordinates", c.logical.coordinates);
  }
};

/// A Lagrangian submodule that contains an isotropic M.
struct ExtensionCertificate : QuditModule {
  static constexpr const char* kKind = "symplectic-extend";

  IntegerMatrix basis;  ///< The Howell basis of the Lagrangian submodule.

  KernelWitnessModulo kernel;  ///< For basis·J: the submodule is its own orthogonal.

  static void fields(auto& c, auto& visit) {
    problem_fields(c, visit);
    visit.answer("basis", c.basis, c.generators.columns());
    visit.witness("kernel", c.kernel);
  }
};

/// The normal form of a Lagrangian M. Albouy, Theorem 7.
struct LagrangianCertificate : QuditModule {
  static constexpr const char* kKind = "symplectic-lagrangian";

  IntegerVector lagrangian_type;  ///< d1 | ... | dn, with dn² | d.
  SymplecticDiagonal form;        ///< Its diagonal is d1, d/d1, d2, d/d2, ...

  DiagonalFrame frame;

  static void fields(auto& c, auto& visit) {
    problem_fields(c, visit);
    visit.answer("lagrangian_type", c.lagrangian_type);
    visit.answer("diagonal", c.form.diagonal);
    visit.answer("basis", c.form.basis, c.generators.columns());
    visit.witness("frame", c.frame);
  }
};

}  // namespace latcert
