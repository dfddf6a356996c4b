#include "cli/command.hpp"

namespace latcert::cli {

void add_convert_commands(CommandTable& /*table*/) {}

}  // namespace latcert::cli
