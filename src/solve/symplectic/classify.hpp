// Whether a submodule is isotropic, coisotropic, symplectic, Lagrangian and nearly symplectic.
//
// Source: Albouy, "Matrix reduction and Lagrangian submodules", section 3 and Proposition 10. The
// cost is that of algorithms D and D_ω, and d is not factored.
#pragma once

#include "latcert/certificate/symplectic.hpp"

namespace latcert::solver::symplectic {

// The five verdicts, each with its witness.
ClassificationCertificate classify(const QuditModule& module);

}  // namespace latcert::solver::symplectic
