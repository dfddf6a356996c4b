/// @file
/// What a generator may produce.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

namespace latcert::oracle {

/// The counts from `least` to `most`, both included.
struct Range {
  std::size_t least = 0;
  std::size_t most = 0;

  [[nodiscard]] bool contains(std::size_t count) const { return least <= count && count <= most; }
};

/// Bounds on a matrix, which hold for its shrunk forms too.
struct Shape {
  Range rows = {0, 6};
  Range columns = {0, 6};
  bool square = false;     ///< If set, `rows` bounds both dimensions.
  std::size_t bits = 4;    ///< Of the coefficients of a small element.
  std::size_t degree = 2;  ///< Of a small polynomial.

  static Shape exactly(std::size_t m, std::size_t n) { return {{m, m}, {n, n}}; }
  static Shape up_to(std::size_t m, std::size_t n) { return {{0, m}, {0, n}}; }
  /// At least 1×1.
  static Shape nonempty(std::size_t m, std::size_t n) { return {{1, m}, {1, n}}; }
  static Shape square_up_to(std::size_t n) { return {{0, n}, {0, n}, true}; }

  [[nodiscard]] Shape with_bits(std::size_t count) const {
    return {rows, columns, square, count, degree};
  }
  [[nodiscard]] Shape with_degree(std::size_t count) const {
    return {rows, columns, square, bits, count};
  }
  [[nodiscard]] bool allows(std::size_t m, std::size_t n) const {
    return rows.contains(m) && (square ? m == n : columns.contains(n));
  }
};

/// Where matrices are drawn from.
enum class Family {
  mixed,           ///< Any of the others, some with a zero or repeated row or column.
  small,           ///< Dense, with small entries.
  sparse,          ///< Mostly zero.
  rank_deficient,  ///< A product through a smaller dimension.
  planted,         ///< A Smith form with many common factors, under unimodular changes.
  triangular,      ///< Diagonal or upper triangular: close to a normal form, but not one.
  huge,            ///< Entries of up to 200 bits.
  word_boundary,   ///< Entries next to 2^31, 2^53, 2^63 and the like.
  empty,           ///< No rows or no columns, where the shape allows it; otherwise zero.
};

/// The names of the families, in their order.
inline constexpr std::array<std::string_view, 9> kFamilyNames = {
    "mixed",      "small", "sparse",        "rank-deficient", "planted",
    "triangular", "huge",  "word-boundary", "empty"};

/// The family with this name. Throws InputError that lists the names.
Family family_named(std::string_view name);

}  // namespace latcert::oracle
