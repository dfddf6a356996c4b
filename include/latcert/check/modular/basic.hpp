/// @file
/// The checkers of the basic tasks over Z/d. Call them through latcert::check().
#pragma once

#include "latcert/certificate/modular/basic.hpp"
#include "latcert/check/check.hpp"

namespace latcert {

/// Returns only if `c.basis` is the Howell basis of the row span of `c.matrix`.
void require_valid(const HowellCertificate& c);

/// Returns only if `c.basis` is the Howell basis of the kernel of `c.matrix`.
void require_valid(const ModularKernelCertificate& c);

/// Returns only if the answer describes all solutions of the system, or there are none as it says.
void require_valid(const ModularSolveCertificate& c);

/// Returns only if `c.invariants` are the Smith invariants of `c.matrix`.
void require_valid(const ModularSmithCertificate& c);

/// Returns only if `c.value` is the determinant of `c.matrix`.
void require_valid(const ModularDeterminantCertificate& c);

}  // namespace latcert
