// Simplicial complexes whose boundary maps are standard hard cases for the sparse Smith form.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "latcert/core/sparse_matrix.hpp"

namespace latcert::testing {

// Item k - 1 of each result is the map d_k, which has a row for each face with k + 1 vertices and
// a column for each face with k. Faces are in lexicographic order.

// The complex with these faces and all their subsets.
std::vector<SparseMatrix> simplicial_boundaries(const std::vector<Indices>& faces);

// The sets of disjoint pairs among some points. For 9 points d_3 is 945x1260.
std::vector<SparseMatrix> matching_boundaries(std::size_t points);

// The placements of rooks that do not attack one another. On the 6x6 board d_4 is 4320x5400.
std::vector<SparseMatrix> chessboard_boundaries(std::size_t rows, std::size_t columns);

// The matrix as a file in the SMS format.
std::string sms_text(const SparseMatrix& a);

}  // namespace latcert::testing
