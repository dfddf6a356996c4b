/// @file
/// The certificates about the structure of the submodule M that the rows of A span, as plain data.
#pragma once

#include <cstddef>
#include <vector>

#include "latcert/certificate/modular/parts.hpp"
#include "latcert/core/prime_field.hpp"

namespace latcert {

/// The invariants of M.
struct StructureCertificate {
  static constexpr const char* kKind = "module-structure";
  Residues ring;
  IntegerMatrix generators;  ///< A.

  IntegerVector sequence;  ///< The characteristic sequence s: M is the sum of the Z/(d/s_i).
  std::size_t rank = 0;    ///< The least number of generators.
  Integer cardinality;
  bool free = false;

  DiagonalWitness diagonal;

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.generators);
    visit.answer("characteristic_sequence", c.sequence);
    visit.answer("rank", c.rank);
    visit.answer("cardinality", c.cardinality);
    visit.answer("free", c.free);
    visit.witness("diagonal", c.diagonal);
  }
};

/// A basis of (Z/d)^n in which M is diagonal.
struct SimpleReductionCertificate {
  static constexpr const char* kKind = "module-reduce";
  Residues ring;
  IntegerMatrix generators;  ///< A.

  IntegerVector sequence;       ///< s.
  IntegerMatrix free_basis;     ///< The rows f_1, ..., f_n.
  IntegerMatrix minimal_basis;  ///< The rows s_i·f_i, which span M.

  IntegerMatrix inverse;  ///< Of `free_basis`.
  SameSpanModulo span;    ///< Of A and `minimal_basis`.

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.generators);
    visit.answer("characteristic_sequence", c.sequence);
    visit.answer("free_basis", c.free_basis, c.generators.columns());
    visit.answer("minimal_basis", c.minimal_basis, c.generators.columns());
    visit.witness("inverse", c.inverse);
    visit.witness("span", c.span);
  }
};

/// A basis of (Z/d)^n that starts with the rows of A, or a relation among those rows.
struct CompletionCertificate {
  static constexpr const char* kKind = "module-complete";
  Residues ring;
  IntegerMatrix family;  ///< A.

  bool free = false;
  IntegerMatrix basis;     ///< If free.
  IntegerVector relation;  ///< Otherwise: c ≢ 0 with c·A ≡ 0.

  IntegerMatrix inverse;  ///< If free: of `basis`.

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.family);
    visit.answer("free", c.free);
    if (c.free) {
      visit.answer("basis", c.basis, c.family.columns());
      visit.witness("inverse", c.inverse);
    } else {
      visit.answer("relation", c.relation);
    }
  }
};

/// An automorphism of (Z/d)^n that takes the row span of A onto that of B, if there is one.
struct AutomorphismCertificate {
  static constexpr const char* kKind = "module-automorphism";
  Residues ring;
  IntegerMatrix first;   ///< A.
  IntegerMatrix second;  ///< B.

  bool exists = false;
  IntegerVector first_sequence;
  IntegerVector second_sequence;
  IntegerMatrix automorphism;  ///< If it exists: P, which acts by x ↦ x·P.

  DiagonalWitness first_diagonal;
  DiagonalWitness second_diagonal;
  IntegerMatrix inverse;  ///< If it exists: of P.

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.first);
    visit.problem("B", c.second);
    visit.answer("exists", c.exists);
    visit.answer("first_sequence", c.first_sequence);
    visit.answer("second_sequence", c.second_sequence);
    visit.witness("first_diagonal", c.first_diagonal);
    visit.witness("second_diagonal", c.second_diagonal);
    if (c.exists) {
      visit.answer("automorphism", c.automorphism, c.first.columns());
      visit.witness("inverse", c.inverse);
    }
  }
};

/// Whether P lies in Albouy's group Σ_D(M): whether P·F is a basis in which M is diagonal whenever
/// F is one.
struct SigmaCertificate {
  static constexpr const char* kKind = "module-sigma";
  Residues ring;
  IntegerMatrix generators;  ///< A.
  IntegerMatrix change;      ///< P. Row i holds the coordinates of new basis vector i.

  bool member = false;
  bool invertible = false;
  IntegerVector sequence;

  DiagonalWitness diagonal;
  IntegerMatrix inverse;   ///< If invertible: of P.
  IntegerVector relation;  ///< Otherwise: c ≢ 0 with c·P ≡ 0.

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.generators);
    visit.problem("P", c.change);
    visit.answer("member", c.member);
    visit.answer("invertible", c.invertible);
    visit.answer("characteristic_sequence", c.sequence);
    visit.witness("diagonal", c.diagonal);
    if (c.invertible) {
      visit.witness("inverse", c.inverse);
    } else {
      visit.witness("relation", c.relation);
    }
  }
};

/// The counts in the Chinese factor Z/p^s. Each list has an entry for i = 0, ..., s.
struct FactorCounts {
  Integer prime;
  std::size_t exponent = 0;
  std::vector<std::size_t> multiplicities;  ///< Entries of the sequence that have valuation i.
  IntegerVector vector_counts;              ///< Vectors of order p^(s-i) in M.
  /// Vectors of (Z/p^s)^rank that combine the minimal basis to a vector of that order.
  IntegerVector coefficient_counts;

  static void fields(auto& f, auto& visit) {
    visit("prime", f.prime);
    visit("exponent", f.exponent);
    visit("multiplicities", f.multiplicities);
    visit("vector_counts", f.vector_counts);
    visit("coefficient_counts", f.coefficient_counts);
  }
};

/// The number of vectors of each prime power order in M.
struct CountCertificate {
  static constexpr const char* kKind = "module-count";
  Residues ring;
  IntegerMatrix generators;  ///< A.

  IntegerVector sequence;
  std::vector<FactorCounts> factors;  ///< By increasing prime.

  DiagonalWitness diagonal;
  std::vector<PrimalityChain> primality;  ///< One chain for each factor.

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.generators);
    visit.answer("characteristic_sequence", c.sequence);
    visit.answer("factors", c.factors);
    visit.witness("diagonal", c.diagonal);
    visit.witness("primality", c.primality);
  }
};

}  // namespace latcert
