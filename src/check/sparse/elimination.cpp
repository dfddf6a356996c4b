#include "check/sparse/elimination.hpp"

#include <algorithm>
#include <set>

#include "check/parts.hpp"
#include "core/work.hpp"
#include "latcert/core/euclid.hpp"

namespace latcert {
namespace {

std::string counted(const char* noun, std::size_t index) {
  return std::string(noun) + ' ' + std::to_string(index + 1);
}

void divide_entries(const std::string& round, SparseMatrix& a, const Integer& divisor) {
  require(divisor > 0, "is_positive", round + ": the divisor");
  for (const auto& row : a.nonzero_rows()) {
    for (const SparseTerm& term : row.second) {
      require(divides(divisor, term.value), "divides_entries", [&] {
        return round + ": the divisor does not divide " + entry_name(row.first, term.index);
      });
    }
  }
  a.divide_exactly(divisor);
}

void apply_operations(const std::string& round, SparseMatrix& a,
                      const std::vector<ElementaryOperation>& operations) {
  for (std::size_t k = 0; k < operations.size(); ++k) {
    const ElementaryOperation& step = operations[k];
    require(step.target < a.rows() && step.source < a.rows() && step.target != step.source,
            "is_row_operation",
            [&] { return round + ": " + counted("operation", k) + " needs two different rows"; });
    a.add_row_multiple(step.target, step.source, step.factor);
  }
}

void require_avoids_pivots(const std::string& round, std::size_t i, const SparseVector& row,
                           const std::set<std::size_t>& pivot_columns) {
  for (const SparseTerm& term : row) {
    require(!pivot_columns.contains(term.index), "avoids_pivots",
            [&] { return round + ": " + entry_name(i, term.index) + " lies under a pivot"; });
  }
}

// The pivot rows are triangular with units on the diagonal, and nothing else meets their columns,
// so each contributes the invariant 1 and the other rows contribute the rest.
void remove_pivot_rows(const std::string& round, SparseMatrix& a,
                       const std::vector<std::array<std::size_t, 2>>& pivots) {
  std::set<std::size_t> pivot_columns;
  for (const auto& pivot : pivots) {
    const SparseVector row = a.take_row(pivot[0]);
    require(is_unit(entry_at(row, pivot[1])), "is_unit_pivot",
            [&] { return round + ": " + entry_name(pivot[0], pivot[1]) + " is not 1 or -1"; });
    require_avoids_pivots(round, pivot[0], row, pivot_columns);
    pivot_columns.insert(pivot[1]);
  }
  for (const auto& [i, row] : a.nonzero_rows()) {
    require_avoids_pivots(round, i, row, pivot_columns);
  }
}

void require_is_core(const SparseMatrix& a, const DenseCore& core) {
  require_in_range("the rows of the core", core.rows, a.rows());
  require_in_range("the columns of the core", core.columns, a.columns());
  const std::set<std::size_t> rows(core.rows.begin(), core.rows.end());
  const std::set<std::size_t> columns(core.columns.begin(), core.columns.end());
  for (const auto& row : a.nonzero_rows()) {
    for (const SparseTerm& term : row.second) {
      require(rows.contains(row.first) && columns.contains(term.index), "covers_entries",
              [&] { return entry_name(row.first, term.index) + " remains outside the core"; });
    }
  }
  require_has_shape("the core", core.matrix, core.rows.size(), core.columns.size());
  require_equals("the core's entries", core.matrix, a.submatrix(core.rows, core.columns));
}

}  // namespace

IntegerVector replayed_invariants(const SparseMatrix& a, const Elimination& witness) {
  SparseMatrix current = witness.transposed ? a.transposed() : a;
  IntegerVector invariants;
  Integer scale = 1;
  for (std::size_t k = 0; k < witness.rounds.size(); ++k) {
    const EliminationRound& round = witness.rounds[k];
    const std::string name = counted("round", k);
    divide_entries(name, current, round.divisor);
    apply_operations(name, current, round.operations);
    remove_pivot_rows(name, current, round.pivots);
    scale *= round.divisor;
    spend_work(static_cast<double>((1 + round.pivots.size()) * scale.bits()));
    invariants.insert(invariants.end(), round.pivots.size(), scale);
    current = current.transposed();
  }
  const DenseCore& core = witness.core;
  require_is_core(current, core);
  require_has_invariants("the core", core.matrix, core.invariants, core.smith);
  spend_work(static_cast<double>(core.invariants.size() * scale.bits()));
  for (const Integer& invariant : core.invariants) invariants.push_back(scale * invariant);
  return invariants;
}

}  // namespace latcert
