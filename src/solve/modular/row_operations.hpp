// An invertible matrix over Z/d, kept as the list of row operations whose product it is.
//
// Any k rows of the matrix, or k columns of its inverse, cost k steps for each operation. So a
// tall input never needs its square transform.
#pragma once

#include <cstddef>
#include <vector>

#include "solve/modular/residue_matrix.hpp"

namespace latcert::solver {

// The matrix E for which E·A is the result of the operations on A. It starts as the identity.
class RowOperations {
 public:
  RowOperations(Residues ring, std::size_t size);

  // Accounts for one more row, below the others.
  void grow() { ++size_; }

  // As in ResidueMatrix. `unit` must be a unit, and `by` must have determinant 1 modulo d.
  void swap_rows(std::size_t i, std::size_t j);
  void scale_row(std::size_t i, const Integer& unit);
  void add_row(std::size_t target, std::size_t source, const Integer& factor);
  void combine_rows(std::size_t i, std::size_t j, const TwoByTwo& by);

  // These rows of E.
  [[nodiscard]] IntegerMatrix rows(const Indices& chosen) const;
  // These columns of the inverse of E.
  [[nodiscard]] IntegerMatrix inverse_columns(const Indices& chosen) const;
  [[nodiscard]] IntegerMatrix matrix() const;
  [[nodiscard]] IntegerMatrix inverse() const;

 private:
  enum class Kind { swap, scale, add, combine };
  enum class Replay { transposed, inverted };
  struct Step {
    Kind kind;
    std::size_t target;
    std::size_t source;
    Integer factor;
  };

  [[nodiscard]] IntegerMatrix replay_backwards(const Indices& chosen, Replay how) const;

  Residues ring_;
  std::size_t size_;
  std::vector<Step> steps_;
  std::vector<TwoByTwo> combinations_;  // One for each step of that kind, in order.
};

}  // namespace latcert::solver
