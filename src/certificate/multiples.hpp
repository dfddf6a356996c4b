// Multiples of rows and divisors of d, which solvers and checkers over Z/d both form.
#pragma once

#include "latcert/core/euclid.hpp"
#include "latcert/core/matrix.hpp"

namespace latcert {

// Row i of `vectors` times `factors[i]`. There must be one factor for each row.
inline IntegerMatrix rows_times(const IntegerVector& factors, IntegerMatrix vectors) {
  for (std::size_t i = 0; i < vectors.rows(); ++i) {
    for (Integer& entry : vectors.row(i)) entry *= factors.at(i);
  }
  return vectors;
}

// d/c for each divisor c of d.
inline IntegerVector cofactors_in(const Integer& d, const IntegerVector& divisors) {
  IntegerVector cofactors;
  cofactors.reserve(divisors.size());
  for (const Integer& divisor : divisors) cofactors.push_back(exact_quotient(d, divisor));
  return cofactors;
}

}  // namespace latcert
