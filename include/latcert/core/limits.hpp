/// @file
/// Bounds on what input may demand. Each is tested before anything of that size is built.
#pragma once

#include <cstddef>

namespace latcert {

/// The adjustable bounds. The defaults lie far above real use.
struct Limits {
  std::size_t dimension = 10'000'000;  ///< Rows or columns of a matrix.
  std::size_t entries = 50'000'000;    ///< Rows times columns of a dense matrix.
  std::size_t digits = 10'000'000;     ///< Decimal digits of one number in a file.
  std::size_t degree = 1'000'000;      ///< Degree of a polynomial in a file.
  std::size_t nesting = 64;            ///< Depth of brackets in a file.
  std::size_t work = 20'000;           ///< Units of work for each byte of a certificate file.
  std::size_t memory = 8'000;          ///< Bytes of memory for each byte of a certificate file.
};

/// The bounds of this process. Change them before other threads use the library.
Limits& limits();

/// Throws LimitError if a matrix, dense or sparse, may not have this many rows or columns.
void limit_dimension(std::size_t dimension);
/// Throws LimitError if a dense matrix may not have this shape.
void limit_dense_shape(std::size_t rows, std::size_t columns);
/// Throws LimitError if a number may not have this many digits.
void limit_digits(std::size_t digits);
/// Throws LimitError if a polynomial may not have this degree.
void limit_degree(std::size_t degree);
/// Throws LimitError if brackets may not nest this deep.
void limit_nesting(std::size_t depth);

}  // namespace latcert
