#include "cli/command.hpp"

namespace latcert::cli {

void add_modular_commands(CommandTable& /*table*/) {}

}  // namespace latcert::cli
