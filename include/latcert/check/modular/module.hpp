/// @file
/// The checkers of the kinds about submodules of (Z/d)^n. Call them through latcert::check().
///
/// Each returns only if every statement of the answer is true of the problem.
#pragma once

#include "latcert/certificate/modular/structure.hpp"
#include "latcert/certificate/modular/submodules.hpp"
#include "latcert/certificate/modular/vectors.hpp"
#include "latcert/check/check.hpp"

namespace latcert {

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
