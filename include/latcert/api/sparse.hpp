/// @file
/// Smith invariants, abelian groups and homology from sparse integer matrices.
///
/// Each function returns a certificate that has passed its checker. `strategy` is for the dense
/// core that elimination leaves.
#pragma once

#include <string>
#include <vector>

#include "latcert/check/sparse.hpp"
#include "latcert/solve/strategy.hpp"

namespace latcert {

/// Whether a matrix of this shape and number of non-zero entries is better held as a SparseMatrix.
bool suits_sparse_path(std::size_t rows, std::size_t columns, std::size_t nonzero_entries);

/// The Smith invariants of `a`.
SparseSmithCertificate smith(const SparseMatrix& a, const Strategy& strategy = {});

/// The most entries that group() puts in its generators, and in its map: a tenth of
/// limits().entries.
std::size_t most_group_map_entries();

/// Z^n modulo the rows of `relations`, as a sum of cyclic groups. Generators and map are dense, and
/// are left out if they would be larger than most_group_map_entries().
SparseGroupCertificate group(const SparseMatrix& relations, const Strategy& strategy = {});

/// H_0, ..., H_k from the maps d_1, ..., d_k. Row i of d_j is the boundary of the i-th cell of
/// dimension j. Throws InputError, which uses `names` for the maps, unless each d_(j+1)·d_j is
/// zero.
HomologyCertificate homology(const std::vector<SparseMatrix>& boundaries,
                             const std::vector<std::string>& names = {},
                             const Strategy& strategy = {});

}  // namespace latcert
