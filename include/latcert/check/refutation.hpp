/// @file
/// The checker of refutations. Call it through latcert::check().
#pragma once

#include "latcert/certificate/refutation.hpp"
#include "latcert/check/check.hpp"

namespace latcert {

/// Returns only if the statement is false. Proved as `check_refutation_sound`.
template <EuclideanRing R>
void require_valid(const RefutationCertificate<R>& c);

/// The same over Z/d.
void require_valid(const RefutationCertificate<Residues>& c);

}  // namespace latcert
