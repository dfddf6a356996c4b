// Witnesses for the quotients of one equation, written down without a Smith form. Their entries
// are about as long as the coefficients, where Smith transforms would be n times as long.
#pragma once

#include "latcert/certificate/diophantine.hpp"

namespace latcert::solver::diophantine {

// Primitive coefficients, an unknown i (from 0) with a non-zero one, and the Hermite basis of S.
template <EuclideanRing R>
struct SolvedEquation {
  const Vector<R>& a;
  std::size_t i;
  const Matrix<R>& basis;
};

// For S modulo `spokes`, whose row for each unknown j other than i is a non-zero multiple of u(i,j)
// that divides v(i,j). `torsion` is that of the quotient.
template <EuclideanRing R>
QuotientWitness<R> spoke_witness(const SolvedEquation<R>& equation, const Matrix<R>& spokes,
                                 const Vector<R>& torsion);

// For W/S. The sum of bezout[j]*a[j] is 1.
template <EuclideanRing R>
QuotientWitness<R> w_mod_s_witness(const SolvedEquation<R>& equation, const Vector<R>& bezout);

}  // namespace latcert::solver::diophantine
