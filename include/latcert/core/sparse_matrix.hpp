/// @file
/// Sparse integer vectors and matrices. Their memory depends on the entries, never on the shape.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "latcert/core/matrix.hpp"

namespace latcert {

/// A non-zero entry of a sparse vector.
struct SparseTerm {
  std::size_t index;
  Integer value;

  friend bool operator==(const SparseTerm&, const SparseTerm&) = default;
};

/// The non-zero entries of a vector, by increasing index.
using SparseVector = std::vector<SparseTerm>;

/// The entry at this index, which is zero unless it is listed.
const Integer& entry_at(const SparseVector& vector, std::size_t index);

/// Adds factor·source to another vector, `target`. Calls `notice(index, is_present)` for each
/// entry of `target` that appears or cancels.
template <class Notice>
void add_multiple(SparseVector& target, const Integer& factor, const SparseVector& source,
                  const Notice& notice) {
  if (factor.is_zero()) return;
  SparseVector sum;
  sum.reserve(target.size() + source.size());
  auto old = target.begin();
  for (const SparseTerm& term : source) {
    for (; old != target.end() && old->index < term.index; ++old) sum.push_back(std::move(*old));
    const bool was_present = old != target.end() && old->index == term.index;
    Integer value = was_present ? std::move((old++)->value) : Integer();
    value.add_product(factor, term.value);
    if (!was_present || value.is_zero()) notice(term.index, !was_present);
    if (!value.is_zero()) sum.push_back({term.index, std::move(value)});
  }
  for (; old != target.end(); ++old) sum.push_back(std::move(*old));
  target = std::move(sum);
}

/// Adds factor·source to another vector, `target`.
void add_multiple(SparseVector& target, const Integer& factor, const SparseVector& source);

/// An integer matrix held as its non-zero rows.
class SparseMatrix {
 public:
  /// A non-zero entry, with its position counted from 0.
  struct Entry {
    std::size_t row;
    std::size_t column;
    Integer value;
  };
  /// The non-zero rows by their numbers.
  using Rows = std::map<std::size_t, SparseVector>;

  /// The 0×0 matrix.
  SparseMatrix() = default;
  /// The matrix with these entries, in any order; zeros are dropped. Throws InputError for an
  /// entry outside the shape or a repeated position, and LimitError past limits().
  SparseMatrix(std::size_t rows, std::size_t columns, std::vector<Entry> entries = {});
  explicit SparseMatrix(const IntegerMatrix& dense);

  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] std::size_t columns() const { return columns_; }
  /// The shape as text, such as `2x3`.
  [[nodiscard]] std::string shape() const;
  /// The number of non-zero entries.
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] const Rows& nonzero_rows() const { return nonzero_rows_; }
  /// The columns that hold an entry, in increasing order.
  [[nodiscard]] Indices nonzero_columns() const;
  /// Row i, which is empty if it is zero or lies outside.
  [[nodiscard]] const SparseVector& row(std::size_t i) const;

  /// Adds factor times row `source` to row `target`. Throws InputError unless they are two rows
  /// of the matrix, and LimitError if it fills up past limits().
  void add_row_multiple(std::size_t target, std::size_t source, const Integer& factor);
  /// Makes row i zero and returns what it held.
  SparseVector take_row(std::size_t i);
  /// Divides every entry by a common divisor. Throws InternalError if it is none.
  void divide_exactly(const Integer& divisor);

  [[nodiscard]] SparseMatrix transposed() const;
  /// The dense matrix of the listed rows and columns. Throws LimitError past limits().
  [[nodiscard]] IntegerMatrix submatrix(const Indices& rows, const Indices& columns) const;
  /// Throws LimitError past limits().
  [[nodiscard]] IntegerMatrix dense() const;
  /// The product. Throws InputError if the shapes do not fit, and LimitError past limits().
  SparseMatrix operator*(const SparseMatrix& other) const;
  friend bool operator==(const SparseMatrix&, const SparseMatrix&) = default;

 private:
  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
  std::size_t size_ = 0;
  Rows nonzero_rows_;
};

/// Throws LimitError if a sparse matrix may not have this many non-zero entries, which is as many
/// as a dense one may have in all.
void limit_sparse_size(std::size_t entries);

}  // namespace latcert
