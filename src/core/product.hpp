// The methods behind the matrix product. Callers normally write `a * b`.
#pragma once

#include <cstddef>

#include "latcert/core/matrix.hpp"

namespace latcert {

// a·b by the definition, skipping zero entries. The shapes must fit.
template <EuclideanRing R>
Matrix<R> schoolbook_product(const Matrix<R>& a, const Matrix<R>& b);

// a·b with the entries cut into digits so short that word_product() is exact. The shapes must fit.
IntegerMatrix digit_product(const IntegerMatrix& a, const IntegerMatrix& b);

// a·b by whichever of the two methods above is estimated to be faster. The shapes must fit.
IntegerMatrix integer_product(const IntegerMatrix& a, const IntegerMatrix& b);

}  // namespace latcert
