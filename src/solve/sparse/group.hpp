// The abelian group that sparse relations present. Its generators and its map are those of the
// core, carried back through the column operations of the elimination, at a cost of one sparse
// addition for each operation and each entry of a pivot row.
#pragma once

#include "latcert/certificate/sparse.hpp"
#include "latcert/solve/strategy.hpp"

namespace latcert::solver {

// The certificate of Z^n modulo the rows of `relations`. It holds generators and map if each has
// at most `most_map_entries` entries.
SparseGroupCertificate sparse_group(const SparseMatrix& relations, std::size_t most_map_entries,
                                    const Strategy& strategy = {});

}  // namespace latcert::solver
