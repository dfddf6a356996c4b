/// @file
/// The checker of refutations. Call it through latcert::check().
#pragma once

#include "latcert/certificate/refutation.hpp"
#include "latcert/check/check.hpp"

namespace latcert {

/// Returns only if the statement is false modulo d, where d is 0 for the ring itself.
template <EuclideanRing R>
void require_refutes(const R& ring, const Element<R>& d, const refutation::Refutation<R>& parts);

/// Returns only if the statement is false. Proved as `check_refutation_sound`.
template <EuclideanRing R>
void require_valid(const RefutationCertificate<R>& c) {
  require_refutes(c.ring, {}, c.parts);
}

/// The same over Z/d.
void require_valid(const RefutationCertificate<Residues>& c);

}  // namespace latcert
