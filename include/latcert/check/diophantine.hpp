/// @file
/// The checkers of Szechtman's lattices and of a single equation. Call them through check().
#pragma once

#include <string_view>

#include "latcert/certificate/diophantine.hpp"
#include "latcert/check/check.hpp"

namespace latcert {

/// The rows of `inner` lie in the span of the rows of `outer`, with this quotient. The caller
/// must have shown the rows of `outer` independent.
template <EuclideanRing R>
void require_has_quotient(std::string_view what, const Matrix<R>& outer, const Matrix<R>& inner,
                          const ModuleStructure<R>& quotient, const QuotientWitness<R>& witness);

/// `raw_basis` has the shape and the span of `basis`, so it is a basis if that is one.
template <EuclideanRing R>
void require_is_basis_of(const Matrix<R>& raw_basis, const Matrix<R>& basis,
                         const SameSpan<R>& witness);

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
