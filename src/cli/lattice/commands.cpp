#include "cli/command.hpp"

namespace latcert::cli {

void add_lattice_commands(CommandTable& /*table*/) {}

}  // namespace latcert::cli
