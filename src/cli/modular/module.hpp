// The group of commands `module`.
#pragma once

#include "cli/command.hpp"

namespace latcert::cli {

void add_module_group(CommandTable& table);

}  // namespace latcert::cli
