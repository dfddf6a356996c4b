/// @file
/// Dense matrices of any shape, 0×n and m×0 included.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <span>
#include <string>
#include <vector>

#include "latcert/core/rings.hpp"

namespace latcert {

/// A list of row or column numbers, counted from 0.
using Indices = std::vector<std::size_t>;

/// The indices first, ..., last - 1.
Indices index_range(std::size_t first, std::size_t last);

/// A dense matrix over R, stored row by row. Functions on whole matrices throw InputError on
/// shapes that do not fit; access to one entry or row is unchecked, as for std::vector.
template <EuclideanRing R>
class Matrix {
 public:
  using Entry = Element<R>;

  /// The 0×0 matrix.
  Matrix() = default;
  /// The zero matrix. Throws LimitError past limits().
  Matrix(R ring, std::size_t rows, std::size_t columns);
  /// The matrix with these rows, each of the given length.
  Matrix(R ring, std::vector<Vector<R>> rows, std::size_t columns);
  /// A literal such as `IntegerMatrix{{3, 6, 1}, {4, 5, 5}}`.
  Matrix(std::initializer_list<std::initializer_list<Integer>> rows, R ring = {});

  static Matrix identity(const R& ring, std::size_t size);
  /// The matrix of this shape that starts its diagonal with `entries` and is zero elsewhere.
  static Matrix diagonal(const R& ring, const Vector<R>& entries, std::size_t rows,
                         std::size_t columns);
  /// The matrix with one row.
  static Matrix from_row(const R& ring, Vector<R> entries);
  /// The matrix with one column.
  static Matrix from_column(const R& ring, Vector<R> entries);

  [[nodiscard]] const R& ring() const { return ring_; }
  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] std::size_t columns() const { return columns_; }
  /// The shape as text, such as `2x3`.
  [[nodiscard]] std::string shape() const;

  Entry& operator()(std::size_t i, std::size_t j) { return entries_[i * columns_ + j]; }
  const Entry& operator()(std::size_t i, std::size_t j) const { return entries_[i * columns_ + j]; }
  std::span<Entry> row(std::size_t i) { return {entries_.data() + i * columns_, columns_}; }
  [[nodiscard]] std::span<const Entry> row(std::size_t i) const {
    return {entries_.data() + i * columns_, columns_};
  }
  /// All entries, row by row.
  std::span<Entry> entries() { return entries_; }
  [[nodiscard]] std::span<const Entry> entries() const { return entries_; }
  [[nodiscard]] Vector<R> row_vector(std::size_t i) const;
  [[nodiscard]] Vector<R> column_vector(std::size_t j) const;

  [[nodiscard]] bool is_zero() const;
  /// The column of the first non-zero entry of row i, or columns() if the row is zero.
  [[nodiscard]] std::size_t pivot_column(std::size_t i) const;

  [[nodiscard]] Matrix transposed() const;
  [[nodiscard]] Matrix select_rows(const Indices& rows) const;
  [[nodiscard]] Matrix select_columns(const Indices& columns) const;
  /// Rows first, ..., last - 1.
  [[nodiscard]] Matrix row_range(std::size_t first, std::size_t last) const;
  /// Columns first, ..., last - 1.
  [[nodiscard]] Matrix column_range(std::size_t first, std::size_t last) const;
  /// This matrix with the rows of `lower` under it.
  [[nodiscard]] Matrix above(const Matrix& lower) const;
  /// This matrix with the columns of `right` after it.
  [[nodiscard]] Matrix beside(const Matrix& right) const;
  /// Every entry times `factor`.
  [[nodiscard]] Matrix scaled(const Entry& factor) const;
  /// Every entry replaced by its canonical remainder modulo a non-zero element.
  [[nodiscard]] Matrix reduced_modulo(const Entry& modulus) const;

  void swap_rows(std::size_t a, std::size_t b);
  void swap_columns(std::size_t a, std::size_t b);

  Matrix operator+(const Matrix& other) const;
  Matrix operator-(const Matrix& other) const;
  /// The exact product. Zero entries cost nothing, and over Z dense factors use word arithmetic.
  Matrix operator*(const Matrix& other) const;
  /// The product with a column vector.
  Vector<R> operator*(const Vector<R>& column) const;
  bool operator==(const Matrix& other) const;

 private:
  R ring_;
  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
  std::vector<Entry> entries_;
};

using IntegerMatrix = Matrix<Integers>;
using IntegerVector = Vector<Integers>;

extern template class Matrix<Integers>;
extern template class Matrix<GaussianIntegers>;
extern template class Matrix<RationalPolynomials>;
extern template class Matrix<PrimeFieldPolynomials>;

}  // namespace latcert
