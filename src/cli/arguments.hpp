// From the words of a command line to the row of the command table that they ask for.
#pragma once

#include <optional>

#include "cli/command.hpp"
#include "cli/invocation.hpp"

namespace latcert::cli {

// Throws InputError on bad usage. Returns nothing after printing help or the version.
std::optional<Invocation> parse_arguments(int count, const char* const* words);

bool lists_option(const std::vector<Option>& options, const std::string& name);

// The row that takes all the options given. Throws InputError if they do not go together.
const Command& select_command(const Invocation& call);

}  // namespace latcert::cli
