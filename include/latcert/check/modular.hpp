/// @file
/// The checkers of the kinds over Z/d, other than symplectic ones. Call them through check().
#pragma once

#include "latcert/certificate/modular/basic.hpp"
#include "latcert/certificate/modular/structure.hpp"
#include "latcert/certificate/modular/submodules.hpp"
#include "latcert/certificate/modular/vectors.hpp"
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

// Each of these returns only if every statement of the answer is true of the problem.

void require_valid(const OrderCertificate& c);
void require_valid(const UnitBezoutCertificate& c);
void require_valid(const CombinationCertificate& c);
void require_valid(const AlignmentCertificate& c);

void require_valid(const StructureCertificate& c);
void require_valid(const SimpleReductionCertificate& c);
void require_valid(const CompletionCertificate& c);
void require_valid(const AutomorphismCertificate& c);
void require_valid(const SigmaCertificate& c);
void require_valid(const CountCertificate& c);

void require_valid(const SubmoduleMemberCertificate& c);
void require_valid(const SubmoduleEqualityCertificate& c);
void require_valid(const SubmoduleSumCertificate& c);
void require_valid(const SubmoduleIntersectionCertificate& c);

}  // namespace latcert
