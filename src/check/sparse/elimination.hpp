// Replays a list of row operations. Nothing here chooses a pivot or a factor.
#pragma once

#include "latcert/certificate/sparse.hpp"

namespace latcert {

// The Smith invariants of `a`, found by replaying the witness. Throws Rejection if a step of it
// does not hold. Proved as `replayed_invariants_sound`.
IntegerVector replayed_invariants(const SparseMatrix& a, const Elimination& witness);

}  // namespace latcert
