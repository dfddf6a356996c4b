// Membership, equality, sum and intersection of row spans in (Z/d)^n.
//
// Each costs one or two Howell bases, and d is not factored.
#pragma once

#include "latcert/certificate/modular/submodules.hpp"

namespace latcert::solver {

// By least_solution(), or else separator().
SubmoduleMemberCertificate submodule_membership(const Residues& ring,
                                                const IntegerMatrix& generators,
                                                const IntegerVector& vector);

// By inclusion() in both directions.
SubmoduleEqualityCertificate submodule_equality(const Residues& ring, const IntegerMatrix& first,
                                                const IntegerMatrix& second);

// The Howell basis of all the generators.
SubmoduleSumCertificate submodule_sum(const Residues& ring, const IntegerMatrix& first,
                                      const IntegerMatrix& second);

// Zassenhaus's method. The Howell property makes it work over Z/d as it does over a field.
SubmoduleIntersectionCertificate submodule_intersection(const Residues& ring,
                                                        const IntegerMatrix& first,
                                                        const IntegerMatrix& second);

}  // namespace latcert::solver
