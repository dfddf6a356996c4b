// Every command's help, and the record of the commands and options that scripts may rely on.
#include <set>
#include <sstream>

#include "support/commands.hpp"
#include "support/environment.hpp"
#include "support/temporary.hpp"

namespace latcert::testing {
namespace {

// The first words of the lines of a help text that start with `start`.
Words listed_words(const std::string& help, const std::string& start) {
  Words names;
  std::istringstream lines(help);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with(start) && line.size() > 2 && line[2] != ' ') {
      names.push_back(line.substr(2, line.find(' ', 2) - 2));
    }
  }
  return names;
}

Words listed_subcommands(const std::string& help) {
  const std::size_t start = help.find("Subcommands:\n");
  if (start == std::string::npos) return {};
  return listed_words(help.substr(start, help.find("\n\n", start) - start), "  ");
}

// Adds a line `latcert COMMAND: OPTIONS` for this command and for each one below it.
void describe_commands(const Words& path, std::string& record) {
  const Outcome help = run_latcert(joined(path, {"--help"}));
  CAPTURE(path);
  REQUIRE(help.status == 0);
  record += "latcert";
  for (const std::string& word : path) record += " " + word;
  record += ':';
  const std::string own =
      help.out.substr(0, path.empty() ? std::string::npos : help.out.find("Options of every"));
  const Words options = listed_words(own, "  --");
  for (const std::string& option : std::set(options.begin(), options.end())) record += " " + option;
  record += '\n';
  const Words inner = listed_subcommands(help.out);
  for (const std::string& name : inner) describe_commands(joined(path, {name}), record);
  if (!inner.empty()) return;
  REQUIRE_THAT(help.out, has_text("Example:\n"));
  CHECK_THAT(help.out.substr(help.out.rfind("Example:")), has_text("latcert " + path.at(0)));
}

}  // namespace

TEST_CASE("Every command has an example, and its options are the recorded ones", "[volume]") {
  std::string record;
  describe_commands({}, record);
  INFO("Add a new command or option to the record. None may ever be removed from it.");
  CHECK(record == read_text(source_path("tests/fixtures/commands.txt")));
}

}  // namespace latcert::testing
