// Reads the generators of a symplectic command: a matrix, or Pauli operators.
#pragma once

#include <vector>

#include "cli/command.hpp"
#include "cli/invocation.hpp"
#include "latcert/certificate/symplectic/space.hpp"

namespace latcert::cli {

// --layout, and the options that settle Pauli operators.
std::vector<Option> generator_options();

struct Generators {
  IntegerMatrix vectors;
  QuditLayout layout;
  bool from_pauli = false;
};

// The vectors in the first operand. They have an even length.
Generators input_generators(const Invocation& call);

}  // namespace latcert::cli
