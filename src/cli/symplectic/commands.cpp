#include "cli/command.hpp"

namespace latcert::cli {

void add_symplectic_commands(CommandTable& /*table*/) {}

}  // namespace latcert::cli
