/// @file
/// The certificates of sparse integer matrices, as plain data. Their witness is a list of row
/// operations, so neither a transform nor the whole matrix is ever held densely.
#pragma once

#include <array>
#include <optional>
#include <utility>
#include <vector>

#include "latcert/certificate/json.hpp"
#include "latcert/certificate/parts.hpp"
#include "latcert/core/sparse_matrix.hpp"

namespace latcert {

/// A sparse matrix in a certificate. It is written as a list of entries and read in either form.
struct ListedMatrix : SparseMatrix {
  ListedMatrix() = default;
  ListedMatrix(SparseMatrix matrix)  // NOLINT(google-explicit-constructor)
      : SparseMatrix(std::move(matrix)) {}

  [[nodiscard]] Json to_json() const;
  static ListedMatrix from_json(const Json& json);
};

/// Adds `factor` times row `source` to row `target`. It is written `[target, source, "factor"]`.
struct ElementaryOperation {
  std::size_t target = 0;
  std::size_t source = 0;
  Integer factor;

  [[nodiscard]] Json to_json() const;
  static ElementaryOperation from_json(const Json& json);
};

/// Divides the matrix, applies row operations, and removes the rows of some unit pivots.
struct EliminationRound {
  Integer divisor = 1;
  std::vector<ElementaryOperation> operations;
  /// (row, column). No later pivot row and no remaining row has an entry in a pivot's column.
  std::vector<std::array<std::size_t, 2>> pivots;

  static void fields(auto& w, auto& visit) {
    visit("divisor", w.divisor);
    visit("operations", w.operations);
    visit("pivots", w.pivots);
  }
};

/// What the rounds leave, as a dense matrix with its Smith invariants.
struct DenseCore {
  Indices rows;
  Indices columns;
  IntegerMatrix matrix;
  IntegerVector invariants;
  SmithWitness<Integers> smith;

  static void fields(auto& w, auto& visit) {
    visit("rows", w.rows);
    visit("columns", w.columns);
    visit("matrix", w.matrix);
    visit("invariants", w.invariants);
    visit("smith", w.smith);
  }
};

/// Shows the Smith invariants of a sparse matrix. Each round is followed by a transposition.
struct Elimination {
  bool transposed = false;  ///< Whether the first round is on columns.
  std::vector<EliminationRound> rounds;
  DenseCore core;

  static void fields(auto& w, auto& visit) {
    visit("transposed", w.transposed);
    visit("rounds", w.rounds);
    visit("core", w.core);
  }
};

/// The Smith invariants of a sparse matrix.
struct SparseSmithCertificate {
  static constexpr const char* kKind = "sparse-snf";
  Integers ring;
  ListedMatrix matrix;  ///< A.

  IntegerVector invariants;  ///< Non-zero, ones included, each dividing the next.
  std::size_t rank = 0;

  Elimination elimination;

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.matrix);
    visit.answer("invariants", c.invariants);
    visit.answer("rank", c.rank);
    visit.witness("elimination", c.elimination);
  }
};

/// Z^n modulo the rows of a sparse matrix, as a sum of cyclic groups.
struct SparseGroupCertificate {
  static constexpr const char* kKind = "sparse-group";
  Integers ring;
  ListedMatrix matrix;  ///< A, one relation a row.

  IntegerVector torsion;  ///< Above 1, each dividing the next.
  std::size_t free_rank = 0;
  std::optional<IntegerMatrix> generators;  ///< As in GroupCertificate; present with `map`.
  std::optional<IntegerMatrix> map;

  Elimination elimination;

  static void fields(auto& c, auto& visit) {
    visit.problem("A", c.matrix);
    visit.answer("torsion", c.torsion);
    visit.answer("free_rank", c.free_rank);
    visit.answer("generators", c.generators, c.matrix.columns());
    visit.answer("map", c.map, c.torsion.size() + c.free_rank);
    visit.witness("elimination", c.elimination);
  }
};

/// The integral homology of a chain complex.
struct HomologyCertificate {
  static constexpr const char* kKind = "homology";
  Integers ring;
  /// d_1, ..., d_k. Row i of d_j is the boundary of the i-th cell of dimension j.
  std::vector<ListedMatrix> boundaries;

  std::vector<ModuleStructure<Integers>> homology;  ///< H_0, ..., H_k.

  std::vector<Elimination> eliminations;  ///< One for each boundary map.

  static void fields(auto& c, auto& visit) {
    visit.problem("boundaries", c.boundaries);
    visit.answer("homology", c.homology);
    visit.witness("eliminations", c.eliminations);
  }
};

}  // namespace latcert
