#include "cli/command.hpp"

namespace latcert::cli {

void add_diophantine_commands(CommandTable& /*table*/) {}

}  // namespace latcert::cli
