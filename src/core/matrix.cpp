#include "latcert/core/matrix.hpp"

#include <algorithm>
#include <numeric>
#include <type_traits>

#include "core/product.hpp"
#include "core/work.hpp"
#include "latcert/core/error.hpp"
#include "latcert/core/euclid.hpp"
#include "latcert/core/limits.hpp"

namespace latcert {
namespace {

template <EuclideanRing R>
void refuse_misfit(bool fits, const char* operation, const Matrix<R>& a, const Matrix<R>& b) {
  if (!fits) {
    throw InputError(std::string("cannot ") + operation + " a " + a.shape() + " and a " +
                     b.shape() + " matrix");
  }
}

void refuse_index(std::size_t index, std::size_t count) {
  if (index >= count) throw InputError("a row or column number lies outside the matrix");
}

// Each entry that is only looked at costs about this much.
void spend_on_scan(std::size_t entries) { spend_work(2 * static_cast<double>(entries)); }

}  // namespace

Indices index_range(std::size_t first, std::size_t last) {
  if (first > last) throw InputError("a range of indices ends before it starts");
  limit_dimension(last - first);
  spend_on_scan(last - first);
  Indices indices(last - first);
  std::iota(indices.begin(), indices.end(), first);
  return indices;
}

template <EuclideanRing R>
Matrix<R>::Matrix(R ring, std::size_t rows, std::size_t columns)
    : ring_(std::move(ring)), rows_(rows), columns_(columns) {
  limit_dense_shape(rows, columns);
  // Even without entries, each row and column costs the product a list.
  const auto bytes =
      static_cast<double>(rows * columns * sizeof(Entry) + (rows + columns) * sizeof(Indices));
  expect_memory(bytes);
  spend_work(bytes);
  entries_.resize(rows * columns);
}

template <EuclideanRing R>
Matrix<R>::Matrix(R ring, std::vector<Vector<R>> rows, std::size_t columns)
    : Matrix(std::move(ring), rows.size(), columns) {
  for (std::size_t i = 0; i < rows_; ++i) {
    if (rows[i].size() != columns) throw InputError("the rows of a matrix differ in length");
    std::move(rows[i].begin(), rows[i].end(), row(i).begin());
  }
}

template <EuclideanRing R>
Matrix<R>::Matrix(std::initializer_list<std::initializer_list<Integer>> rows, R ring)
    : Matrix(std::move(ring), rows.size(), rows.size() == 0 ? 0 : rows.begin()->size()) {
  auto entry = entries_.begin();
  for (const auto& values : rows) {
    if (values.size() != columns_) throw InputError("the rows of a matrix differ in length");
    for (const Integer& value : values) *entry++ = ring_.from_integer(value);
  }
}

template <EuclideanRing R>
Matrix<R> Matrix<R>::identity(const R& ring, std::size_t size) {
  Matrix result(ring, size, size);
  for (std::size_t i = 0; i < size; ++i) result(i, i) = ring.from_integer(1);
  return result;
}

template <EuclideanRing R>
Matrix<R> Matrix<R>::diagonal(const R& ring, const Vector<R>& entries, std::size_t rows,
                              std::size_t columns) {
  if (entries.size() > std::min(rows, columns)) throw InputError("the diagonal does not fit");
  Matrix result(ring, rows, columns);
  for (std::size_t i = 0; i < entries.size(); ++i) result(i, i) = entries[i];
  return result;
}

template <EuclideanRing R>
Matrix<R> Matrix<R>::from_row(const R& ring, Vector<R> entries) {
  Matrix result = from_column(ring, std::move(entries));
  std::swap(result.rows_, result.columns_);
  return result;
}

template <EuclideanRing R>
Matrix<R> Matrix<R>::from_column(const R& ring, Vector<R> entries) {
  Matrix result(ring, entries.size(), 0);
  result.columns_ = 1;
  result.entries_ = std::move(entries);
  return result;
}

template <EuclideanRing R>
std::string Matrix<R>::shape() const {
  return std::to_string(rows_) + "x" + std::to_string(columns_);
}

template <EuclideanRing R>
Vector<R> Matrix<R>::row_vector(std::size_t i) const {
  refuse_index(i, rows_);
  spend_work(static_cast<double>(columns_ * sizeof(Entry)));
  return Vector<R>(row(i).begin(), row(i).end());
}

template <EuclideanRing R>
Vector<R> Matrix<R>::column_vector(std::size_t j) const {
  return select_columns({j}).entries_;
}

template <EuclideanRing R>
bool Matrix<R>::is_zero() const {
  spend_on_scan(entries_.size());
  return std::all_of(entries_.begin(), entries_.end(), [](const Entry& e) { return e.is_zero(); });
}

template <EuclideanRing R>
std::size_t Matrix<R>::pivot_column(std::size_t i) const {
  std::size_t j = 0;
  while (j < columns_ && (*this)(i, j).is_zero()) ++j;
  spend_on_scan(j);
  return j;
}

template <EuclideanRing R>
Matrix<R> Matrix<R>::transposed() const {
  Matrix result(ring_, columns_, rows_);
  for (std::size_t i = 0; i < rows_; ++i) {
    for (std::size_t j = 0; j < columns_; ++j) {
      if (!(*this)(i, j).is_zero()) result(j, i) = (*this)(i, j);
    }
  }
  return result;
}

template <EuclideanRing R>
Matrix<R> Matrix<R>::select_rows(const Indices& rows) const {
  Matrix result(ring_, rows.size(), columns_);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    refuse_index(rows[i], rows_);
    std::copy(row(rows[i]).begin(), row(rows[i]).end(), result.row(i).begin());
  }
  return result;
}

template <EuclideanRing R>
Matrix<R> Matrix<R>::select_columns(const Indices& columns) const {
  for (const std::size_t j : columns) refuse_index(j, columns_);
  Matrix result(ring_, rows_, columns.size());
  for (std::size_t i = 0; i < rows_; ++i) {
    for (std::size_t j = 0; j < columns.size(); ++j) result(i, j) = (*this)(i, columns[j]);
  }
  return result;
}

template <EuclideanRing R>
Matrix<R> Matrix<R>::row_range(std::size_t first, std::size_t last) const {
  return select_rows(index_range(first, last));
}

template <EuclideanRing R>
Matrix<R> Matrix<R>::column_range(std::size_t first, std::size_t last) const {
  return select_columns(index_range(first, last));
}

template <EuclideanRing R>
Matrix<R> Matrix<R>::above(const Matrix& lower) const {
  refuse_misfit(columns_ == lower.columns_, "stack", *this, lower);
  Matrix result(ring_, rows_ + lower.rows_, columns_);
  std::copy(lower.entries_.begin(), lower.entries_.end(),
            std::copy(entries_.begin(), entries_.end(), result.entries_.begin()));
  return result;
}

template <EuclideanRing R>
Matrix<R> Matrix<R>::beside(const Matrix& right) const {
  refuse_misfit(rows_ == right.rows_, "join", *this, right);
  Matrix result(ring_, rows_, columns_ + right.columns_);
  for (std::size_t i = 0; i < rows_; ++i) {
    std::copy(right.row(i).begin(), right.row(i).end(),
              std::copy(row(i).begin(), row(i).end(), result.row(i).begin()));
  }
  return result;
}

template <EuclideanRing R>
Matrix<R> Matrix<R>::scaled(const Entry& factor) const {
  Matrix result(ring_, rows_, columns_);
  for (std::size_t k = 0; k < entries_.size(); ++k) result.entries_[k] = entries_[k] * factor;
  return result;
}

template <EuclideanRing R>
Matrix<R> Matrix<R>::reduced_modulo(const Entry& modulus) const {
  Matrix result(ring_, rows_, columns_);
  for (std::size_t k = 0; k < entries_.size(); ++k) result.entries_[k] = mod(entries_[k], modulus);
  return result;
}

template <EuclideanRing R>
void Matrix<R>::swap_rows(std::size_t a, std::size_t b) {
  refuse_index(std::max(a, b), rows_);
  if (a != b) std::swap_ranges(row(a).begin(), row(a).end(), row(b).begin());
}

template <EuclideanRing R>
void Matrix<R>::swap_columns(std::size_t a, std::size_t b) {
  refuse_index(std::max(a, b), columns_);
  for (std::size_t i = 0; i < rows_ && a != b; ++i) std::swap((*this)(i, a), (*this)(i, b));
}

template <EuclideanRing R>
Matrix<R> Matrix<R>::operator+(const Matrix& other) const {
  refuse_misfit(rows_ == other.rows_ && columns_ == other.columns_, "add", *this, other);
  Matrix result = *this;
  for (std::size_t k = 0; k < entries_.size(); ++k) result.entries_[k] += other.entries_[k];
  return result;
}

template <EuclideanRing R>
Matrix<R> Matrix<R>::operator-(const Matrix& other) const {
  refuse_misfit(rows_ == other.rows_ && columns_ == other.columns_, "subtract", *this, other);
  Matrix result = *this;
  for (std::size_t k = 0; k < entries_.size(); ++k) result.entries_[k] -= other.entries_[k];
  return result;
}

template <EuclideanRing R>
Matrix<R> Matrix<R>::operator*(const Matrix& other) const {
  refuse_misfit(columns_ == other.rows_, "multiply", *this, other);
  spend_on_scan(entries_.size() + other.entries_.size());
  if constexpr (std::is_same_v<R, Integers>) {
    return integer_product(*this, other);
  } else {
    return schoolbook_product(*this, other);
  }
}

template <EuclideanRing R>
Vector<R> Matrix<R>::operator*(const Vector<R>& column) const {
  return (*this * from_column(ring_, column)).entries_;
}

template <EuclideanRing R>
bool Matrix<R>::operator==(const Matrix& other) const {
  return ring_ == other.ring_ && rows_ == other.rows_ && columns_ == other.columns_ &&
         entries_ == other.entries_;
}

#define LATCERT_INSTANTIATE(R) template class Matrix<R>;
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert
