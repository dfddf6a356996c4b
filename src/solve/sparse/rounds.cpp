#include "solve/sparse/rounds.hpp"

#include <map>

#include "latcert/core/error.hpp"
#include "latcert/core/limits.hpp"
#include "solve/normal_form/smith.hpp"
#include "solve/sparse/markowitz.hpp"

namespace latcert::solver {
namespace {

// Rows and columns each get one turn as they are, and one after rows have been joined.
constexpr std::size_t kRoundsWithoutPivot = 3;
// Joining rows costs a round for a few pivots, which pays only while rows are this short.
constexpr std::size_t kJoinedRowLength = 32;

// In a matrix such as diag(2, 3, 2, 3) no row or column has gcd 1. Adding rows whose gcds are
// coprime gives one that has, and the next round, on the transpose, makes a pivot from it.
void join_coprime_rows(RoundOutcome& outcome) {
  SparseMatrix& a = outcome.remainder;
  std::map<Integer, Indices> rows_by_gcd;
  for (const auto& [i, terms] : a.nonzero_rows()) {
    const Integer common = row_gcd(terms);
    if (common != 1 && terms.size() <= kJoinedRowLength) rows_by_gcd[common].push_back(i);
  }
  while (true) {
    Indices joined;
    Integer common;
    for (auto group = rows_by_gcd.begin(); group != rows_by_gcd.end() && common != 1;) {
      if (!divides(common, group->first)) {
        common = gcd(common, group->first);
        joined.push_back(group->second.back());
        group->second.pop_back();
      }
      group = group->second.empty() ? rows_by_gcd.erase(group) : std::next(group);
    }
    if (common != 1) return;
    for (std::size_t k = 1; k < joined.size(); ++k) {
      a.add_row_multiple(joined[0], joined[k], 1);
      outcome.round.operations.push_back({joined[0], joined[k], 1});
    }
  }
}

bool is_idle(const EliminationRound& round) {
  return round.divisor == 1 && round.operations.empty() && round.pivots.empty();
}

DenseCore dense_core(const SparseMatrix& rest, const Strategy& strategy) {
  DenseCore core;
  for (const auto& row : rest.nonzero_rows()) core.rows.push_back(row.first);
  core.columns = rest.nonzero_columns();
  try {
    limit_dense_shape(core.rows.size(), core.columns.size());
  } catch (const LimitError& error) {
    throw LimitError(std::string("sparse elimination leaves too large a core: ") + error.what());
  }
  core.matrix = rest.submatrix(core.rows, core.columns);
  SmithInvariants<Integers> smith = smith_invariants(core.matrix, strategy);
  core.invariants = std::move(smith.invariants);
  core.smith = std::move(smith.witness);
  return core;
}

}  // namespace

SparseInvariants sparse_invariants(const SparseMatrix& a, const Strategy& strategy) {
  SparseInvariants result;
  std::vector<EliminationRound>& rounds = result.witness.rounds;
  // There is an operation for each entry under a pivot, so short columns keep the list short.
  result.witness.transposed = a.rows() > a.columns();
  SparseMatrix rest = result.witness.transposed ? a.transposed() : a;
  Integer scale = 1;
  for (std::size_t fruitless = 0; rest.size() > 0 && fruitless < kRoundsWithoutPivot;) {
    RoundOutcome outcome = eliminate_unit_pivots(std::move(rest));
    fruitless = outcome.round.pivots.empty() ? fruitless + 1 : 0;
    if (fruitless == kRoundsWithoutPivot - 1) join_coprime_rows(outcome);
    scale *= outcome.round.divisor;
    result.invariants.insert(result.invariants.end(), outcome.round.pivots.size(), scale);
    rest = outcome.remainder.transposed();
    rounds.push_back(std::move(outcome.round));
    result.pivot_rows.push_back(std::move(outcome.pivot_rows));
    // Two idle rounds are two transpositions.
    if (rounds.size() >= 2 && is_idle(rounds.back()) && is_idle(rounds[rounds.size() - 2])) {
      rounds.resize(rounds.size() - 2);
      result.pivot_rows.resize(rounds.size());
    }
  }
  result.witness.core = dense_core(rest, strategy);
  for (const Integer& invariant : result.witness.core.invariants) {
    result.invariants.push_back(scale * invariant);
  }
  return result;
}

}  // namespace latcert::solver
