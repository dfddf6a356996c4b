// The plain Hermite algorithm, for every Euclidean ring.
//
// Rows join a Hermite basis one at a time, and the basis is reduced again after each. Every
// intermediate basis is thus the Hermite basis of some rows of the input, whose entries are
// bounded by minors. This is what makes the time polynomial (Kannan and Bachem, "Polynomial
// algorithms for computing the Smith and Hermite normal forms of an integer matrix"). An m×n
// matrix of rank r takes O(m·r·n) ring operations when few pivots are non-units, and O(m·r²·n) at
// worst.
#pragma once

#include "latcert/core/matrix.hpp"

namespace latcert::solver {

// The Hermite basis of the row span of `a`.
template <EuclideanRing R>
Matrix<R> kannan_bachem(const Matrix<R>& a);

// A Hermite basis and how its rows arise from those of the input.
template <EuclideanRing R>
struct TrackedBasis {
  Matrix<R> basis;
  Matrix<R> combinations;  // combinations·a = basis.
};

// The same basis, with the combinations. Rows that add nothing to the span are not used.
template <EuclideanRing R>
TrackedBasis<R> kannan_bachem_tracked(const Matrix<R>& a);

}  // namespace latcert::solver
