// What the commands about lattices share.
#pragma once

#include <string>
#include <vector>

#include "cli/explained.hpp"
#include "cli/normal_form/solutions.hpp"
#include "cli/operands.hpp"
#include "latcert/api/lattice.hpp"

namespace latcert::cli {

// An option N that bounds an exponential method.
Option bound_option(const std::string& name, const std::string& help, std::size_t fallback);
Option block_option();
// A and b, or one file that holds both.
std::vector<Operand> system_operands();
// The value of --block.
std::size_t block_size(const Invocation& call);

// The members of an answer that have these keys, in this order.
Json only_keys(const Json& answer, const std::vector<std::string>& keys);

void add_lattice_comparison_commands(CommandTable& table);
void add_lattice_basis_commands(CommandTable& table);
void add_lattice_point_commands(CommandTable& table);
void add_reformulation_commands(CommandTable& table);

}  // namespace latcert::cli
