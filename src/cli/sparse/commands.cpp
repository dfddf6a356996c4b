#include "cli/command.hpp"

namespace latcert::cli {

void add_sparse_commands(CommandTable& /*table*/) {}

}  // namespace latcert::cli
