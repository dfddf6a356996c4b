// Matrices built from a Smith form by elementary operations. The recipe is shrunk and not the
// matrix, so that what is known about the matrix stays true.
#pragma once

#include <vector>

#include "latcert/oracle/sample/dice.hpp"
#include "latcert/oracle/sample/shape.hpp"
#include "latcert/oracle/sample/values.hpp"

namespace latcert::oracle {

// An invertible operation on rows.
template <EuclideanRing R>
struct RowStep {
  enum class Kind { add, swap, scale };
  Kind kind = Kind::add;
  std::size_t target = 0;
  std::size_t source = 0;
  Element<R> factor;  // The multiple of `source` to add, or the unit to scale by.
};

// The matrix U·D·Vᵀ.
template <EuclideanRing R>
struct Recipe {
  R ring;
  std::size_t rows = 0;
  std::size_t columns = 0;
  Vector<R> factors;              // Non-zero; entry k of D is the product of the first k + 1.
  std::vector<RowStep<R>> left;   // The operations that make U.
  std::vector<RowStep<R>> right;  // The operations that make V.

  // A recipe of this shape and rank.
  static Recipe sample(Dice& dice, const R& ring, std::size_t rows, std::size_t columns,
                       std::size_t rank);

  // U and its inverse.
  [[nodiscard]] Unimodular<R> left_transform() const;
  [[nodiscard]] Planted<R> planted() const;
  // Whether some right-hand side has no solution.
  [[nodiscard]] bool has_unsolvable_system() const;
  // A system with no solution, if has_unsolvable_system(). It fails for lack of rank only where
  // it cannot fail for divisibility.
  [[nodiscard]] System<R> unsolvable_system() const;
  // Recipes with fewer rows, columns or steps, or with simpler factors.
  [[nodiscard]] std::vector<Recipe> simpler(const Shape& shape) const;
};

}  // namespace latcert::oracle
