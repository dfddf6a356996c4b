#include "solve/sparse/markowitz.hpp"

#include <algorithm>
#include <functional>
#include <optional>
#include <queue>

namespace latcert::solver {
namespace {

// How many of the shortest rows, and of the shortest columns, are searched for each pivot.
constexpr std::size_t kLinesSearched = 4;
// A pivot row that causes fill may have entries this long. Elimination lengthens them, and the
// dense solver does better on a somewhat larger core of short entries.
constexpr std::size_t kPivotRowBits = 10;
// Euclid's algorithm about doubles the length of the entries in the rows that it combines.
constexpr std::size_t kEuclidRowBits = 4;
// A pivot in a row or column this short adds no entries, so it is exempt from both bounds.
constexpr std::size_t kFillFreeLength = 2;
// So is a matrix with at most this many entries a row, which is still far from a dense core.
constexpr std::size_t kThinRowLength = 4;
// While more rows than this are left, the dense solver is no alternative and any unit is taken.
constexpr std::size_t kMostCoreRows = 1500;

std::size_t longest_entry_bits(const SparseVector& row) {
  std::size_t bits = 0;
  for (const SparseTerm& term : row) bits = std::max(bits, term.value.bits());
  return bits;
}

// Rows or columns, shortest first. One that is taken out returns when it is next put in.
class LineQueue {
 public:
  explicit LineQueue(std::size_t lines) : lengths_(lines) {}

  void put(std::size_t line, std::size_t length) {
    if (lengths_[line] != length && length != 0) heap_.emplace(length, line);
    lengths_[line] = length;
  }

  std::optional<std::size_t> take_shortest() {
    while (!heap_.empty()) {
      const auto [length, line] = heap_.top();
      heap_.pop();
      if (lengths_[line] != length) continue;
      lengths_[line] = 0;
      return line;
    }
    return std::nullopt;
  }

 private:
  using Item = std::pair<std::size_t, std::size_t>;

  Indices lengths_;  // 0 for a line that is not queued. Heap items of another length are stale.
  std::priority_queue<Item, std::vector<Item>, std::greater<>> heap_;
};

// Works on the non-zero rows and columns, renumbered from 0.
class Eliminator {
 public:
  explicit Eliminator(const SparseMatrix& a)
      : column_names_(a.nonzero_columns()),
        row_bits_(a.nonzero_rows().size()),
        columns_(column_names_.size()),
        size_(a.size()),
        short_rows_(a.nonzero_rows().size()),
        short_columns_(columns_.size()),
        unitless_columns_(columns_.size()) {
    for (const auto& [name, terms] : a.nonzero_rows()) {
      const std::size_t i = rows_.size();
      row_names_.push_back(name);
      for (SparseTerm& term : rows_.emplace_back(terms)) {
        term.index = static_cast<std::size_t>(
            std::lower_bound(column_names_.begin(), column_names_.end(), term.index) -
            column_names_.begin());
        notice(i, term.index, true);
      }
      short_rows_.put(i, terms.size());
    }
    for (std::size_t j = 0; j < columns_.size(); ++j) short_columns_.put(j, columns_[j].length);
    outcome_.remainder = SparseMatrix(a.rows(), a.columns());
  }

  RoundOutcome run() && {
    while (true) {
      std::optional<Pivot> pivot = cheapest_pivot();
      if (!pivot) pivot = pivot_by_euclid();
      if (!pivot) break;
      eliminate(*pivot);
    }
    std::vector<SparseMatrix::Entry> rest;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      for (SparseTerm& term : rows_[i]) {
        rest.push_back({row_names_[i], column_names_[term.index], std::move(term.value)});
      }
    }
    SparseMatrix& remainder = outcome_.remainder;
    remainder = SparseMatrix(remainder.rows(), remainder.columns(), std::move(rest));
    return std::move(outcome_);
  }

 private:
  struct Column {
    Indices rows;  // Every row with an entry here, among repeats and rows that have lost theirs.
    std::size_t length = 0;
  };
  struct Pivot {
    std::size_t row;
    std::size_t column;
  };

  void notice(std::size_t i, std::size_t j, bool is_present) {
    if (is_present) {
      columns_[j].rows.push_back(i);
      ++columns_[j].length;
    } else {
      --columns_[j].length;
    }
  }

  [[nodiscard]] const Integer& at(std::size_t i, std::size_t j) const {
    return entry_at(rows_[i], j);
  }

  const Indices& rows_in(std::size_t j) {
    Indices& rows = columns_[j].rows;
    if (rows.size() != columns_[j].length) {
      std::sort(rows.begin(), rows.end());
      rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
      std::erase_if(rows, [&](std::size_t i) { return at(i, j).is_zero(); });
    }
    return rows;
  }

  bool may_combine(std::size_t i, std::size_t j, std::size_t bits) {
    if (std::min(rows_[i].size(), columns_[j].length) <= kFillFreeLength) return true;
    if (size_ <= kThinRowLength * rows_.size()) return true;
    if (row_bits_[i] == 0) row_bits_[i] = longest_entry_bits(rows_[i]);
    return row_bits_[i] <= bits;
  }

  bool may_pivot(std::size_t i, std::size_t j) {
    return rows_.size() - outcome_.pivot_rows.size() > kMostCoreRows ||
           may_combine(i, j, kPivotRowBits);
  }

  [[nodiscard]] std::size_t fill_bound(const Pivot& pivot) const {
    return (rows_[pivot.row].size() - 1) * (columns_[pivot.column].length - 1);
  }

  std::optional<Pivot> best_in_row(std::size_t i) {
    std::optional<Pivot> best;
    for (const SparseTerm& term : rows_[i]) {
      if (best && columns_[term.index].length >= columns_[best->column].length) continue;
      if (is_unit(term.value)) best = {i, term.index};
    }
    return best && may_pivot(i, best->column) ? best : std::nullopt;
  }

  std::optional<Pivot> best_in_column(std::size_t j) {
    std::optional<Pivot> best;
    for (const std::size_t i : rows_in(j)) {
      if (best && rows_[i].size() >= rows_[best->row].size()) continue;
      if (may_pivot(i, j) && is_unit(at(i, j))) best = {i, j};
    }
    if (!best) unitless_columns_.put(j, columns_[j].length);
    return best;
  }

  // A line without a pivot stays out of its queue until an operation changes it.
  std::optional<Pivot> cheapest_pivot() {
    std::vector<Pivot> found;
    const auto search = [&](LineQueue& queue, auto best_in) {
      for (std::size_t hits = 0; hits < kLinesSearched;) {
        if (!found.empty() && fill_bound(found.back()) == 0) return;
        const std::optional<std::size_t> line = queue.take_shortest();
        if (!line) return;
        if (const std::optional<Pivot> pivot = (this->*best_in)(*line)) {
          found.push_back(*pivot);
          ++hits;
        }
      }
    };
    search(short_columns_, &Eliminator::best_in_column);
    search(short_rows_, &Eliminator::best_in_row);
    std::optional<Pivot> best;
    for (const Pivot& pivot : found) {
      short_rows_.put(pivot.row, rows_[pivot.row].size());
      short_columns_.put(pivot.column, columns_[pivot.column].length);
      if (!best || fill_bound(pivot) < fill_bound(*best)) best = pivot;
    }
    return best;
  }

  // A few short rows whose entries in column j have gcd 1, or none.
  Indices coprime_rows(std::size_t j) {
    Indices candidates = rows_in(j);
    std::stable_sort(candidates.begin(), candidates.end(), [&](std::size_t a, std::size_t b) {
      return rows_[a].size() < rows_[b].size();
    });
    Indices chosen;
    Integer common;
    for (const std::size_t i : candidates) {
      if (!may_combine(i, j, kEuclidRowBits) || divides(common, at(i, j))) continue;
      common = gcd(common, at(i, j));
      chosen.push_back(i);
      if (common == 1) return chosen;
    }
    return {};
  }

  std::optional<Pivot> pivot_by_euclid() {
    while (const std::optional<std::size_t> j = unitless_columns_.take_shortest()) {
      const Indices rows = coprime_rows(*j);
      if (rows.empty()) continue;
      std::size_t holder = rows[0];  // Of the gcd so far.
      for (std::size_t k = 1; k < rows.size(); ++k) holder = gather_gcd(holder, rows[k], *j);
      return Pivot{holder, *j};
    }
    return std::nullopt;
  }

  // Returns the one of two rows that ends with the gcd of their entries in column j.
  std::size_t gather_gcd(std::size_t a, std::size_t b, std::size_t j) {
    while (!is_unit(at(a, j)) && !at(b, j).is_zero()) {
      const Integer& divisor = at(b, j);
      const Integer excess = at(a, j) - balanced_mod(at(a, j), abs(divisor));
      if (!excess.is_zero()) add_row(a, b, -divide(excess, divisor).quotient);
      requeue_columns_of(b);
      std::swap(a, b);
    }
    return a;
  }

  void add_row(std::size_t target, std::size_t source, Integer factor) {
    size_ -= rows_[target].size();
    add_multiple(rows_[target], factor, rows_[source],
                 [&](std::size_t j, bool is_present) { notice(target, j, is_present); });
    size_ += rows_[target].size();
    limit_sparse_size(size_);
    row_bits_[target] = 0;
    short_rows_.put(target, rows_[target].size());
    outcome_.round.operations.push_back(
        {row_names_[target], row_names_[source], std::move(factor)});
  }

  void requeue_columns_of(std::size_t i) {
    for (const SparseTerm& term : rows_[i]) {
      short_columns_.put(term.index, columns_[term.index].length);
    }
  }

  void eliminate(const Pivot& pivot) {
    const Integer minus_inverse = -at(pivot.row, pivot.column);
    for (const std::size_t i : Indices(rows_in(pivot.column))) {
      if (i != pivot.row) add_row(i, pivot.row, minus_inverse * at(i, pivot.column));
    }
    for (const SparseTerm& term : rows_[pivot.row]) notice(pivot.row, term.index, false);
    requeue_columns_of(pivot.row);
    short_rows_.put(pivot.row, 0);
    columns_[pivot.column] = {};
    outcome_.round.pivots.push_back({row_names_[pivot.row], column_names_[pivot.column]});
    for (SparseTerm& term : outcome_.pivot_rows.emplace_back(std::exchange(rows_[pivot.row], {}))) {
      term.index = column_names_[term.index];
    }
  }

  Indices row_names_;
  Indices column_names_;
  std::vector<SparseVector> rows_;
  Indices row_bits_;  // Of the longest entry of each row; 0 until it is asked for.
  std::vector<Column> columns_;
  std::size_t size_;  // The number of entries, pivot rows included.
  LineQueue short_rows_;
  LineQueue short_columns_;
  LineQueue unitless_columns_;
  RoundOutcome outcome_;
};

Integer gcd_of_entries(const SparseMatrix& a) {
  Integer common;
  for (const auto& [i, terms] : a.nonzero_rows()) {
    common = gcd(common, row_gcd(terms));
    if (common == 1) break;
  }
  return common.is_zero() ? 1 : common;
}

}  // namespace

Integer row_gcd(const SparseVector& row) {
  Integer common;
  for (const SparseTerm& term : row) common = gcd(common, term.value);
  return common;
}

RoundOutcome eliminate_unit_pivots(SparseMatrix a) {
  const Integer divisor = gcd_of_entries(a);
  a.divide_exactly(divisor);
  RoundOutcome outcome = Eliminator(a).run();
  outcome.round.divisor = divisor;
  return outcome;
}

}  // namespace latcert::solver
