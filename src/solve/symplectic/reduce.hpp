// Symplectic reduction with its rent points, and the normal form of a Lagrangian submodule.
//
// Source: Albouy, "Matrix reduction and Lagrangian submodules", algorithm S and Theorem 7. Steps 3
// to 6 of S are reconstructed; see docs/papers/albouy-symplectic.md. For m generators the cost is
// O(n·(m + n)·min(m, n) + n·m^2) operations in each Chinese factor.
#pragma once

#include "latcert/certificate/symplectic.hpp"

namespace latcert::solver::symplectic {

// Algorithm S for each prime of d.
SymplecticReductionCertificate reduce(const QuditModule& module, const IntegerVector& known_primes);

// Theorem 7, without factoring d. Throws InputError unless M is Lagrangian.
LagrangianCertificate lagrangian_form(const QuditModule& module);

}  // namespace latcert::solver::symplectic
