/// @file
/// The checkers of sparse matrices. Call them through latcert::check().
#pragma once

#include "latcert/certificate/sparse.hpp"
#include "latcert/check/check.hpp"

namespace latcert {

/// Returns only if `c.invariants` are the Smith invariants of `c.matrix`.
void require_valid(const SparseSmithCertificate& c);

/// Returns only if the presented group is the stated sum, with `c.map` as an isomorphism if given.
void require_valid(const SparseGroupCertificate& c);

/// Returns only if the maps form a chain complex and `c.homology` is its homology.
void require_valid(const HomologyCertificate& c);

}  // namespace latcert
