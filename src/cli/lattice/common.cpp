#include "cli/lattice/common.hpp"

namespace latcert::cli {

Option bound_option(const std::string& name, const std::string& help, std::size_t fallback) {
  return {name, "N", help + " (default " + std::to_string(fallback) + ")"};
}

Option block_option() {
  return {"--block", "N", "after LLL, run BKZ with blocks of up to 100; 2 (default) is LLL alone"};
}

std::vector<Operand> system_operands() {
  return {{"A", "the matrix, or a file of equations"},
          {"b", "the right-hand side, one row or one column", Operand::Count::optional}};
}

std::size_t block_size(const Invocation& call) {
  const std::size_t block = call.count_or("--block", kLllBlock);
  if (block < kLllBlock || block > kMaxBlock) {
    throw InputError("--block must be from " + std::to_string(kLllBlock) + " to " +
                     std::to_string(kMaxBlock));
  }
  return block;
}

Json only_keys(const Json& answer, const std::vector<std::string>& keys) {
  Json::Object members;
  for (const std::string& key : keys) {
    if (const Json* value = answer.find(key)) members.emplace_back(key, *value);
  }
  return members;
}

}  // namespace latcert::cli
