// A matrix over Z/d for elimination in place.
//
// For d ≤ 2^64 the entries are machine words of 16, 32 or 64 bits, and a row operation costs a few
// instructions an entry (Shoup's multiplication). Above that they are Integers.
#pragma once

#include <cstddef>
#include <memory>

#include "latcert/core/matrix.hpp"

namespace latcert::solver {

// The 2×2 matrix (a b; c d).
struct TwoByTwo {
  Integer a;
  Integer b;
  Integer c;
  Integer d;
};

// How a ResidueMatrix holds its entries. The choice never affects a result.
enum class Storage { narrowest, integers };

// Entries lie in [0, d); arguments may have any size and sign. Indices are unchecked, and the two
// rows or columns of an operation must differ. Operations leave the entries before `first` alone.
class ResidueMatrix {
 public:
  // Throws InputError if the modulus is below 2.
  ResidueMatrix(const Residues& ring, const IntegerMatrix& entries,
                Storage storage = Storage::narrowest);
  // The zero matrix.
  ResidueMatrix(const Residues& ring, std::size_t rows, std::size_t columns,
                Storage storage = Storage::narrowest);
  ResidueMatrix(ResidueMatrix&& other) noexcept;
  ResidueMatrix& operator=(ResidueMatrix&& other) noexcept;
  ~ResidueMatrix();

  [[nodiscard]] const Residues& ring() const { return ring_; }
  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] std::size_t columns() const { return columns_; }
  [[nodiscard]] Integer operator()(std::size_t i, std::size_t j) const;
  [[nodiscard]] IntegerVector row_vector(std::size_t i) const;
  [[nodiscard]] IntegerMatrix lifted() const;
  // The gcd of d and the entries of row i, which is d over the order of the row.
  [[nodiscard]] Integer row_content(std::size_t i, std::size_t first = 0) const;
  [[nodiscard]] Integer column_content(std::size_t j, std::size_t first = 0) const;

  void set(std::size_t i, std::size_t j, const Integer& value);
  void append_zero_row();

  void swap_rows(std::size_t i, std::size_t j);
  void scale_row(std::size_t i, const Integer& factor, std::size_t first = 0);
  // Adds `factor` times row `source` to row `target`.
  void add_row(std::size_t target, std::size_t source, const Integer& factor,
               std::size_t first = 0);
  // Replaces rows x = i and y = j by a·x + b·y and c·x + d·y.
  void combine_rows(std::size_t i, std::size_t j, const TwoByTwo& by, std::size_t first = 0);

  // The same on columns, which is several times slower.
  void swap_columns(std::size_t i, std::size_t j);
  void add_column(std::size_t target, std::size_t source, const Integer& factor,
                  std::size_t first = 0);

  // The entries and their arithmetic.
  class Store;

 private:
  Residues ring_;
  std::size_t rows_;
  std::size_t columns_;
  std::unique_ptr<Store> store_;
};

// a·b with its entries in [0, d).
IntegerMatrix product_mod(const Residues& ring, const IntegerMatrix& a, const IntegerMatrix& b);

}  // namespace latcert::solver
