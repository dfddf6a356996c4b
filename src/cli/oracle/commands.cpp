#include "cli/command.hpp"

namespace latcert::cli {

void add_oracle_commands(CommandTable& /*table*/) {}

}  // namespace latcert::cli
