#include "solve/normal_form/kannan_bachem.hpp"

#include "latcert/core/euclid.hpp"
#include "solve/progress.hpp"

namespace latcert::solver {
namespace {

// A Hermite basis that takes rows one at a time. Entries past `width` ride along and hold no pivot.
template <EuclideanRing R>
class GrowingBasis {
 public:
  explicit GrowingBasis(std::size_t width) : width_(width) {}

  [[nodiscard]] bool spans(Vector<R> row) const {
    std::size_t lead = next_lead(row, 0);
    for (const BasisRow& basis_row : rows_) {
      if (lead > basis_row.pivot) continue;
      if (lead < basis_row.pivot || !reduce(row, basis_row)) return false;
      lead = next_lead(row, lead);
    }
    return lead == width_;
  }

  void insert(Vector<R> row) {
    for (BasisRow& basis_row : rows_) basis_row.entries.resize(row.size());
    std::vector<bool> changed(rows_.size());
    std::size_t lead = next_lead(row, 0);
    std::size_t k = 0;
    for (; k < rows_.size() && rows_[k].pivot <= lead; ++k) {
      if (rows_[k].pivot < lead) continue;
      if (!reduce(row, rows_[k])) {
        merge(row, rows_[k]);
        changed[k] = true;
      }
      lead = next_lead(row, lead);
    }
    if (lead < width_) {
      const Element<R> unit = normalizing_unit(row[lead]);
      for (Element<R>& entry : row) entry = unit * entry;
      const auto position = static_cast<std::ptrdiff_t>(k);
      rows_.insert(rows_.begin() + position, {lead, std::move(row)});
      changed.insert(changed.begin() + position, true);
    }
    reduce_above_pivots(changed);
  }

  std::vector<Vector<R>> take_rows() {
    std::vector<Vector<R>> rows;
    for (BasisRow& row : rows_) rows.push_back(std::move(row.entries));
    return rows;
  }

 private:
  struct BasisRow {
    std::size_t pivot;
    Vector<R> entries;
  };

  [[nodiscard]] std::size_t next_lead(const Vector<R>& row, std::size_t from) const {
    while (from < width_ && row[from].is_zero()) ++from;
    return from;
  }

  // Reduces the entry of `row` under the pivot of `by`, and tells whether that clears it.
  static bool reduce(Vector<R>& row, const BasisRow& by) {
    if (row[by.pivot].is_zero()) return true;
    Division<Element<R>> division = divide(row[by.pivot], by.entries[by.pivot]);
    row[by.pivot] = std::move(division.remainder);
    if (!division.quotient.is_zero()) {
      for (std::size_t j = by.pivot + 1; j < row.size(); ++j) {
        if (!by.entries[j].is_zero()) row[j].subtract_product(division.quotient, by.entries[j]);
      }
    }
    return row[by.pivot].is_zero();
  }

  // A unimodular change of two rows that leaves the gcd as the pivot and a zero under it.
  static void merge(Vector<R>& row, BasisRow& into) {
    const Bezout<Element<R>> cofactors = bezout(into.entries[into.pivot], row[into.pivot]);
    const Element<R> upper = exact_quotient(into.entries[into.pivot], cofactors.gcd);
    const Element<R> lower = exact_quotient(row[into.pivot], cofactors.gcd);
    for (std::size_t j = into.pivot; j < row.size(); ++j) {
      Element<R>& kept = into.entries[j];
      if (kept.is_zero() && row[j].is_zero()) continue;
      Element<R> combined = cofactors.s * kept;
      combined.add_product(cofactors.t, row[j]);
      row[j] = upper * row[j];
      row[j].subtract_product(lower, kept);
      kept = std::move(combined);
    }
  }

  // From the bottom up, so that each row is reduced by rows that are small already. A row that did
  // not change is still reduced as far as the first changed pivot.
  void reduce_above_pivots(const std::vector<bool>& changed) {
    std::size_t first_changed = rows_.size();
    for (auto i = rows_.size(); i-- > 0;) {
      for (std::size_t k = changed[i] ? i + 1 : first_changed; k < rows_.size(); ++k) {
        reduce(rows_[i].entries, rows_[k]);
      }
      if (changed[i]) first_changed = i;
    }
  }

  std::size_t width_;
  std::vector<BasisRow> rows_;
};

}  // namespace

template <EuclideanRing R>
Matrix<R> kannan_bachem(const Matrix<R>& a) {
  GrowingBasis<R> basis(a.columns());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    report_progress("rows reduced", i);
    basis.insert(a.row_vector(i));
  }
  return Matrix<R>(a.ring(), basis.take_rows(), a.columns());
}

template <EuclideanRing R>
TrackedBasis<R> kannan_bachem_tracked(const Matrix<R>& a) {
  const std::size_t n = a.columns();
  GrowingBasis<R> basis(n);
  Indices used;  // Only these rows get a column of their own to track them.
  for (std::size_t i = 0; i < a.rows(); ++i) {
    report_progress("rows reduced", i);
    Vector<R> row = a.row_vector(i);
    if (basis.spans(row)) continue;
    used.push_back(i);
    row.resize(n + used.size());
    row.back() = a.ring().from_integer(1);
    basis.insert(std::move(row));
  }
  Matrix<R> rows(a.ring(), basis.take_rows(), n + used.size());
  TrackedBasis<R> result{rows.column_range(0, n), Matrix<R>(a.ring(), rows.rows(), a.rows())};
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    for (std::size_t k = 0; k < used.size(); ++k) {
      result.combinations(i, used[k]) = std::move(rows(i, n + k));
    }
  }
  return result;
}

#define LATCERT_INSTANTIATE(R)                        \
  template Matrix<R> kannan_bachem(const Matrix<R>&); \
  template TrackedBasis<R> kannan_bachem_tracked(const Matrix<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver
