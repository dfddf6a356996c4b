// The number of vectors of each order in the Chinese factors of a submodule of (Z/d)^n.
//
// Source: Albouy, "Matrix reduction and Lagrangian submodules", (27) and (31). It costs one run of
// algorithm D, and the factorisation of d and of p - 1 for each prime p of d above 2^32.
#pragma once

#include "latcert/certificate/modular/structure.hpp"

namespace latcert::solver {

// Only the part of d that `known_primes` leave is factored.
CountCertificate order_counts(const Residues& ring, const IntegerMatrix& generators,
                              const IntegerVector& known_primes);

}  // namespace latcert::solver
