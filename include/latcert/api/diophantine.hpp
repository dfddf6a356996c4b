/// @file
/// Szechtman's ways to a basis of solutions, and Quinlan, Shau and Szechtman's description of one
/// equation.
///
/// Each function returns a certificate that has passed its checker.
#pragma once

#include "latcert/check/diophantine.hpp"
#include "latcert/check/normal_form.hpp"
#include "latcert/solve/diophantine/options.hpp"
#include "latcert/solve/explanation.hpp"

namespace latcert {

/// The same answer as kernel(), read from the transform of the Hermite or of the Smith form.
template <EuclideanRing R>
KernelCertificate<R> kernel_by_transform(const Matrix<R>& a, KernelTransform transform);

/// The kernel S of `a`, with the reduced matrix, the lattices M ⊆ S ⊆ U and both quotients.
/// The methods by primes and by elementary divisors factor a divisor of d, which may take very
/// long. Throws InputError if the method is prime_modulus and d is composite.
template <EuclideanRing R>
KernelLatticesCertificate<R> kernel_lattices(
    const Matrix<R>& a, GrowthMethod method = GrowthMethod::unimodular_completion,
    Explanation* explanation = nullptr);

/// The lattice of all vectors that have a non-zero multiple in the row span of `sublattice`.
template <EuclideanRing R>
SaturationCertificate<R> saturate(const Matrix<R>& sublattice,
                                  GrowthMethod method = GrowthMethod::unimodular_completion,
                                  Explanation* explanation = nullptr);

/// A basis of the row span of `lattice`, grown from one of `sublattice`.
/// Throws InputError unless `sublattice` lies in it and has the same rank.
template <EuclideanRing R>
GrowthCertificate<R> grow(const Matrix<R>& sublattice, const Matrix<R>& lattice,
                          GrowthMethod method = GrowthMethod::unimodular_completion,
                          Explanation* explanation = nullptr);

/// Bases, a presentation and the quotients S/S_i, S/U_i and W/S for the solutions S of a·x = 0.
/// Throws InputError if all coefficients are zero, or if the options do not fit them.
template <EuclideanRing R>
EquationCertificate<R> equation(const R& ring, const Vector<R>& a,
                                const EquationOptions& options = {},
                                Explanation* explanation = nullptr);

}  // namespace latcert
