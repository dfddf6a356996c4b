// The files that a command line asks to have written.
#pragma once

#include "cli/invocation.hpp"

namespace latcert::cli {

// Throws InputError, before any work is done, if an output would replace an input or another
// output, or has no folder to go in.
void refuse_unsafe_outputs(const Invocation& call);

}  // namespace latcert::cli
