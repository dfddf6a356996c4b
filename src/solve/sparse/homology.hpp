// Integral homology from the Smith invariants of each boundary map, at the cost of finding those.
#pragma once

#include <string>
#include <vector>

#include "latcert/certificate/sparse.hpp"
#include "latcert/solve/strategy.hpp"

namespace latcert::solver {

// The certificate of the homology of d_1, ..., d_k, whose rows are the boundaries of cells.
// Throws InputError unless they form a chain complex; its message calls the maps by their `names`,
// or d1, d2 and so on if there are none.
HomologyCertificate homology(const std::vector<SparseMatrix>& boundaries,
                             const std::vector<std::string>& names = {},
                             const Strategy& strategy = {});

}  // namespace latcert::solver
