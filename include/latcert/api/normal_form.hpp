/// @file
/// The six basic tasks.
///
/// Each function returns a certificate that has passed its checker, and throws InternalError if the
/// checker refuses it. Here and in the other headers of this folder, GF(p)[x] must come with the
/// evidence that p is prime and hold all the entries, or the function throws InputError.
#pragma once

#include "latcert/check/normal_form.hpp"
#include "latcert/solve/strategy.hpp"

namespace latcert {

/// GF(p)[x] with the evidence that p is prime. Throws InputError if it is not.
PrimeFieldPolynomials prime_field_polynomials(const Integer& p);

/// The Hermite form H of `a` and its rank; with transforms also U, where U·a = H.
template <EuclideanRing R>
HermiteCertificate<R> hermite(const Matrix<R>& a, Transforms transforms = Transforms::omit,
                              const Strategy& strategy = {});

/// The Smith invariants of `a`; with transforms also U and V, where U·a·V is the Smith form.
template <EuclideanRing R>
SmithCertificate<R> smith(const Matrix<R>& a, Transforms transforms = Transforms::omit,
                          const Strategy& strategy = {});

/// The Hermite basis of all x with a·x = 0.
template <EuclideanRing R>
KernelCertificate<R> kernel(const Matrix<R>& a, const Strategy& strategy = {});

/// All solutions of a·x = b, or a Farkas witness. Throws InputError if b has the wrong length.
template <EuclideanRing R>
SolveCertificate<R> solve(const Matrix<R>& a, const Vector<R>& b, const Strategy& strategy = {});

/// The determinant. Throws InputError unless `a` is square.
template <EuclideanRing R>
DeterminantCertificate<R> determinant(const Matrix<R>& a, const Strategy& strategy = {});

/// R^n modulo the rows of `relations`, as a sum of cyclic modules with the map onto it.
template <EuclideanRing R>
GroupCertificate<R> group(const Matrix<R>& relations, const Strategy& strategy = {});

}  // namespace latcert
