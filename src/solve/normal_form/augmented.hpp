// The Hermite form of [A | I], which holds the transform and the left kernel.
#pragma once

#include "latcert/core/matrix.hpp"
#include "latcert/solve/strategy.hpp"

namespace latcert::solver {

template <EuclideanRing R>
struct AugmentedHermite {
  Matrix<R> form;    // [H | U].
  std::size_t rank;  // Of A.
};

template <EuclideanRing R>
AugmentedHermite<R> augmented_hermite(const Matrix<R>& a, const Strategy& strategy);

}  // namespace latcert::solver
