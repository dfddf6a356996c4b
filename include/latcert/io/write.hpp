/// @file
/// Writes a matrix for another program. read_table() gives every output back unchanged.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "latcert/io/format.hpp"
#include "latcert/io/table.hpp"

namespace latcert::io {

/// A non-zero entry in its canonical spelling.
struct SpelledEntry {
  std::size_t row;
  std::size_t column;
  std::string text;

  friend bool operator==(const SpelledEntry&, const SpelledEntry&) = default;
};

/// A matrix over any ring, whose size is that of its non-zero entries.
struct SpelledMatrix {
  std::size_t rows = 0;
  std::size_t columns = 0;
  std::vector<SpelledEntry> entries = {};  ///< In increasing order of (row, column).

  /// Appends an entry after all others, unless it is `0`.
  void add(std::size_t row, std::size_t column, std::string text);
  friend bool operator==(const SpelledMatrix&, const SpelledMatrix&) = default;
};

/// The entries of a table as elements of a ring; over Z/d, in [0, d). Throws as to_matrix() does.
SpelledMatrix spelled(const Table& table, const AnyRing& ring);

/// The entries of a dense matrix.
template <EuclideanRing R>
SpelledMatrix spelled(const Matrix<R>& matrix) {
  SpelledMatrix result{matrix.rows(), matrix.columns()};
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    for (std::size_t j = 0; j < matrix.columns(); ++j) result.add(i, j, to_string(matrix(i, j)));
  }
  return result;
}

/// The text of a file. Throws InputError if the format cannot be written or holds only integers
/// and the matrix has other entries, and LimitError if a dense format would be past limits().
std::string write_matrix(const SpelledMatrix& matrix, Format format);

/// One line of text as a comment of the format's language, or after `#` if it has none.
std::string comment_line(const std::string& text, Format format);

}  // namespace latcert::io
