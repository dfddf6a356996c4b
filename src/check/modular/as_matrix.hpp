// Vectors as matrices, which is how the conditions take them.
#pragma once

#include <utility>

#include "latcert/core/matrix.hpp"

namespace latcert {

inline IntegerMatrix one_row(IntegerVector entries) {
  return IntegerMatrix::from_row({}, std::move(entries));
}

inline IntegerMatrix one_column(IntegerVector entries) {
  return IntegerMatrix::from_column({}, std::move(entries));
}

}  // namespace latcert
