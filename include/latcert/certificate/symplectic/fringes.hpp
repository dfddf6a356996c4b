/// @file
/// The certificates about Gram matrices, fringes and diagonalization. Albouy, section 4.
#pragma once

#include <vector>

#include "latcert/certificate/symplectic/parts.hpp"

namespace latcert {

/// The Gram matrix of a family of vectors.
struct GramCertificate : QuditModule {
  static constexpr const char* kKind = "symplectic-gram";

  IntegerMatrix gram;

  static void fields(auto& c, auto& visit) {
    problem_fields(c, visit);
    visit.answer("gram", c.gram, std::size_t{0});
  }
};

/// The fringe of a given Gram matrix with given levels, where d = base^exponent.
struct GramFringeCertificate {
  static constexpr const char* kKind = "symplectic-gram-fringe";
  Residues ring;
  IntegerMatrix gram;
  Indices levels;

  CoprimeFactor factor;
  FringeVerdict verdict;

  std::vector<PrimalityChain> primality = {};  ///< One chain, for the base.

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.gram);
    visit.problem("levels", c.levels);
    visit.answer("prime", c.factor.base);
    visit.answer("exponent", c.factor.exponent);
    visit.answer("scalar_fringe", c.verdict.scalar_fringe);
    visit.answer("good", c.verdict.good);
    visit.answer("nice", c.verdict.nice);
    visit.witness("primality", c.primality);
  }
};

/// The M-fringe, in each factor of d, of a basis in which M is diagonal.
struct FringeCertificate : QuditModule {
  static constexpr const char* kKind = "symplectic-fringe";

  std::vector<ModuleFringe> factors;

  std::vector<DiagonalFrame> frames;           ///< One for each factor, modulo that factor.
  std::vector<PrimalityChain> primality = {};  ///< One for each factor.

  static void fields(auto& c, auto& visit) {
    problem_fields(c, visit);
    visit.answer("factors", c.factors);
    visit.witness("frames", c.frames);
    visit.witness("primality", c.primality);
  }
};

/// The outcome of algorithm D_ω.
struct DiagonalizationCertificate : QuditModule {
  static constexpr const char* kKind = "symplectic-diagonalize";

  bool nearly_symplectic = false;
  SymplecticDiagonal form;  ///< If nearly symplectic.
  ModuleFringe fringe;      ///< Otherwise: the fringe, not nice, at which the algorithm stopped.
  FourVectors obstruction;  ///< Otherwise.

  DiagonalFrame frame;
  DiagonalFrame fringe_frame;  ///< Otherwise: modulo the factor; it ends in the fringe's vectors.
  std::vector<PrimalityChain> primality = {};  ///< Otherwise: one chain, for the fringe's base.

  static void fields(auto& c, auto& visit) {
    problem_fields(c, visit);
    visit.answer("nearly_symplectic", c.nearly_symplectic);
    visit.witness("frame", c.frame);
    if (c.nearly_symplectic) {
      visit.answer("diagonal", c.form.diagonal);
      visit.answer("basis", c.form.basis, c.generators.columns());
    } else {
      visit.answer("fringe", c.fringe);
      visit.answer("obstruction", c.obstruction);
      visit.witness("fringe_frame", c.fringe_frame);
      visit.witness("primality", c.primality);
    }
  }
};

}  // namespace latcert
