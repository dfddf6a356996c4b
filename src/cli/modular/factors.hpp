// The option by which a user spares latcert the factorisation of the modulus.
#pragma once

#include "cli/command.hpp"
#include "cli/invocation.hpp"
#include "latcert/core/matrix.hpp"

namespace latcert::cli {

// --factors, as in 2,3 or 2^2*3.
Option factors_option();

// The primes that --factors lists, if any. Also makes the time limit's message point to it.
IntegerVector known_primes(const Invocation& call);

}  // namespace latcert::cli
