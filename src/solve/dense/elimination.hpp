// Gauss-Jordan elimination modulo a word-size prime, by halving the columns, so that all but
// O(m·n·log n) of its work is in matrix products.
#pragma once

#include "solve/dense/word_matrix.hpp"

namespace latcert::solver::dense {

// A minor of full rank modulo the prime.
struct ModularMinor {
  WordPrime prime;
  Indices rows;     // In the order in which they became pivots.
  Indices columns;  // The first independent ones.
  double determinant = 1;
  // The inverse of the minor; or, after Sweep::below, a lower triangular matrix whose product
  // with the minor is upper triangular with ones on the diagonal.
  WordMatrix inverse;
};

enum class Sweep { above_and_below, below };

// The prime may not exceed WordPrime::largest_for() the smaller dimension.
ModularMinor eliminate(const IntegerMatrix& a, WordPrime prime,
                       Sweep sweep = Sweep::above_and_below);

}  // namespace latcert::solver::dense
