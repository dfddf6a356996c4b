// Conditions that the kinds about lattices of solutions share.
#pragma once

#include <string_view>

#include "check/parts.hpp"
#include "latcert/check/diophantine.hpp"

namespace latcert {

// The rows of `inner` lie in the span of the rows of `outer`, with this quotient. The caller
// must have shown the rows of `outer` independent.
template <EuclideanRing R>
void require_has_quotient(std::string_view what, const Matrix<R>& outer, const Matrix<R>& inner,
                          const ModuleStructure<R>& quotient, const QuotientWitness<R>& witness);

// `raw_basis` has the shape and the span of `basis`, so it is a basis if that is one.
template <EuclideanRing R>
void require_is_basis_of(const Matrix<R>& raw_basis, const Matrix<R>& basis,
                         const SameSpan<R>& witness);

}  // namespace latcert
