#include "cli/output_files.hpp"

#include <filesystem>
#include <map>

#include "latcert/core/error.hpp"

namespace latcert::cli {
namespace {

void refuse_replacing_input(const Invocation& call, const std::string& option) {
  std::vector<std::string> inputs = call.values("--input");
  inputs.insert(inputs.end(), call.operands().begin(), call.operands().end());
  for (const std::string& input : inputs) {
    std::error_code absent;
    if (input != "-" && std::filesystem::equivalent(call.value(option), input, absent)) {
      throw InputError(std::string(option).append(" would replace the input file ").append(input));
    }
  }
}

}  // namespace

void refuse_unsafe_outputs(const Invocation& call) {
  namespace fs = std::filesystem;
  std::map<fs::path, std::string> claimed;
  for (const std::string option : {"--cert", "--lp", "--report", "--junit", "--save-baseline"}) {
    if (call.value_or(option, "-") == "-") continue;
    const fs::path path = call.value(option);
    if (path.empty()) throw InputError(option + " needs the name of a file");
    std::error_code unknown;
    const fs::file_status status = fs::status(path, unknown);
    if (fs::is_directory(status)) throw InputError(option + ": " + path.string() + " is a folder");
    if (fs::is_other(status)) continue;  // Devices and pipes are not replaced.
    if (path.has_parent_path() && !fs::is_directory(path.parent_path(), unknown)) {
      throw InputError("cannot write " + path.string() + ": there is no such folder");
    }
    refuse_replacing_input(call, option);
    const auto claim =
        claimed.emplace(fs::weakly_canonical(fs::absolute(path, unknown), unknown), option);
    if (!claim.second) throw InputError(claim.first->second + " and " + option + " name one file");
  }
}

}  // namespace latcert::cli
