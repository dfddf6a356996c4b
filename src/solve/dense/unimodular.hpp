// What follows from a matrix being unimodular: it has an inverse modulo every prime.
#pragma once

#include "latcert/certificate/parts.hpp"
#include "solve/dense/dixon.hpp"

namespace latcert::solver::dense {

// The witness for a unimodular matrix, with the modulus and the steps that Pauderis and
// Storjohann show to be enough in "Deterministic unimodularity certification".
Lifting lifting_witness(const IntegerMatrix& w);

// The system w·X = B, whose solutions are integral.
LiftingSystem unimodular_system(const IntegerMatrix& w, Chance& chance);

}  // namespace latcert::solver::dense
