// Symplectic diagonalization, or four vectors that rule it out.
//
// Source: Albouy, "Matrix reduction and Lagrangian submodules", algorithm D_ω. The four vectors
// are not in the paper; docs/papers/albouy-symplectic.md derives them. After algorithm D the cost
// is O(n^3) operations in each Chinese factor.
#pragma once

#include <variant>

#include "latcert/certificate/symplectic.hpp"

namespace latcert::solver::symplectic {

// Runs D_ω from a frame of M whose divisors form a chain, without factoring d. In each Chinese
// factor the pairs come in increasing order of their levels, the lower level first, so the
// diagonal depends on M alone.
std::variant<SymplecticDiagonal, FourVectors> diagonal_or_obstruction(const QuditModule& module,
                                                                      const DiagonalFrame& frame);

// The same with the failing fringe, which is that of the least prime at which D_ω stops.
DiagonalizationCertificate diagonalize(const QuditModule& module,
                                       const IntegerVector& known_primes);

}  // namespace latcert::solver::symplectic
