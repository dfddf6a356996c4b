// Work in each Chinese factor of Z/d without factoring d.
//
// The algorithms for d = p^s ask only for valuations. So they can run with any base q in place of
// p for as long as each entry that they look at is a unit times a power of q. An entry that is not
// yields a proper divisor of q, and the work starts again on the finer factors.
#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "latcert/certificate/symplectic/parts.hpp"
#include "solve/modular/chinese.hpp"

namespace latcert::solver::symplectic {

// The k ≤ s for which a is a unit times q^k modulo q^s, where q is `factor.prime`. If q is
// composite, call this only inside for_each_factor().
std::size_t valuation(const ChineseFactor& factor, const Integer& a);

// Calls `work` on coprime factors q^s whose product is d, and returns those on which it ended, in
// the order of the calls. valuation() abandons a call by an exception, so `work` must keep its
// result only as its last act.
std::vector<ChineseFactor> for_each_factor(const Residues& ring,
                                           const std::function<void(const ChineseFactor&)>& work);

// The one factor of a prime power d. Throws InputError for any other d, without factoring it.
ChineseFactor sole_factor(const Residues& ring);

// The factor as a certificate states it.
inline CoprimeFactor stated(const ChineseFactor& factor) { return {factor.prime, factor.exponent}; }

}  // namespace latcert::solver::symplectic
