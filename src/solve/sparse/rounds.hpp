// Reduces a sparse matrix to a dense core by rounds of elimination, on rows and columns in turn.
// Each round also costs a transposition.
#pragma once

#include <vector>

#include "latcert/certificate/sparse.hpp"
#include "latcert/solve/strategy.hpp"

namespace latcert::solver {

// The Smith invariants of a sparse matrix, with their witness.
struct SparseInvariants {
  IntegerVector invariants;
  Elimination witness;
  // For each round, the row of each pivot as it was removed.
  std::vector<std::vector<SparseVector>> pivot_rows;
};

// `strategy` is for the core. Throws LimitError if the fill or the core passes limits().
SparseInvariants sparse_invariants(const SparseMatrix& a, const Strategy& strategy = {});

}  // namespace latcert::solver
