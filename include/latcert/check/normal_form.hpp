/// @file
/// The checkers of the six basic kinds. Call them through latcert::check().
#pragma once

#include "latcert/certificate/normal_form.hpp"
#include "latcert/check/check.hpp"

namespace latcert {

/// Returns only if `c.form` is the Hermite form of `c.matrix`.
template <EuclideanRing R>
void require_valid(const HermiteCertificate<R>& c);

/// Returns only if `c.invariants` are the Smith invariants of `c.matrix`.
template <EuclideanRing R>
void require_valid(const SmithCertificate<R>& c);

/// Returns only if `c.basis` is the Hermite basis of the kernel of `c.matrix`.
template <EuclideanRing R>
void require_valid(const KernelCertificate<R>& c);

/// Returns only if the answer describes all solutions of the system, or there are none as it says.
template <EuclideanRing R>
void require_valid(const SolveCertificate<R>& c);

/// Returns only if `c.value` is the determinant of `c.matrix`.
template <EuclideanRing R>
void require_valid(const DeterminantCertificate<R>& c);

/// Returns only if `c.map` is an isomorphism from the presented module onto the stated sum.
template <EuclideanRing R>
void require_valid(const GroupCertificate<R>& c);

}  // namespace latcert
