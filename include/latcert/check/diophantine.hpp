/// @file
/// The checkers of Szechtman's lattices and of a single equation. Call them through check().
#pragma once

#include "latcert/certificate/diophantine.hpp"
#include "latcert/check/check.hpp"

namespace latcert {

/// Returns only if the bases are of the kernel, and d, K, M and both quotients are those of A.
template <EuclideanRing R>
void require_valid(const KernelLatticesCertificate<R>& c);

/// Returns only if the bases are of the saturation of M, with the stated quotient.
template <EuclideanRing R>
void require_valid(const SaturationCertificate<R>& c);

/// Returns only if the bases are of L, which contains M with the stated quotient.
template <EuclideanRing R>
void require_valid(const GrowthCertificate<R>& c);

/// Returns only if the bases, the presentation and the quotients are those of the equation.
template <EuclideanRing R>
void require_valid(const EquationCertificate<R>& c);

}  // namespace latcert
