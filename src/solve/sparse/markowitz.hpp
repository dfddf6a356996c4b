// One round of sparse elimination on the pivots 1 and -1.
//
// Pivots are chosen among the shortest rows and columns so that (row length - 1)·(column length
// - 1), a bound on the fill, is small (Markowitz, "The elimination form of the inverse and its
// application to linear programming"). When none is left, Euclid's algorithm on a few rows makes
// one. The cost is the total length of the rows that are added to one another.
#pragma once

#include <vector>

#include "latcert/certificate/sparse.hpp"

namespace latcert::solver {

// A round with what it makes of a matrix.
struct RoundOutcome {
  EliminationRound round;
  std::vector<SparseVector> pivot_rows;  // One for each pivot, after the division.
  SparseMatrix remainder;                // Of the same shape, with the pivot rows zero.
};

// The gcd of the entries.
Integer row_gcd(const SparseVector& row);

// Divides `a` by the gcd of its entries and eliminates until no cheap pivot is left, or the rest
// is better left to a dense method. Throws LimitError if the fill passes limits().
RoundOutcome eliminate_unit_pivots(SparseMatrix a);

}  // namespace latcert::solver
