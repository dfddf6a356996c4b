// Runs `check` and `fuzz` on texts, in a folder of their own.
#pragma once

#include "oracle/run/shell.hpp"
#include "support/commands.hpp"
#include "support/environment.hpp"
#include "support/temporary.hpp"

namespace latcert::testing {

// A program that is built beside latcert.
inline std::string built_program(const std::string& name) {
  const std::string program = latcert_program();
  return program.substr(0, program.rfind('/') + 1) + name;
}

// ASCII text as Notepad may save it, and as PowerShell saves redirected output.
inline std::string with_byte_order_mark(const std::string& text) { return "\xEF\xBB\xBF" + text; }
inline std::string in_utf16(const std::string& text) {
  std::string wide = "\xFF\xFE";
  for (const char c : text) wide += {c, '\0'};
  return wide;
}

class Workplace : public TemporaryFolder {
 public:
  [[nodiscard]] Outcome run(const Words& words, const std::string& input = "") const {
    return run_latcert(words, input, {path()});
  }

  // `texts` are those of A, perhaps b, and the claim.
  [[nodiscard]] Outcome check(const std::string& task, const Words& texts,
                              const Words& options = {}) const {
    Words words = {"check", task};
    for (const std::string& text : texts)
      words.push_back(write("file" + std::to_string(words.size()), text));
    return run(joined(words, options));
  }

  // The JSON report.
  [[nodiscard]] Json fuzz(const Words& words) const {
    const Outcome outcome = run(joined({"fuzz", "--json"}, words));
    INFO(outcome);
    REQUIRE(outcome.status <= 1);
    Json report = Json::parse(outcome.out);
    CHECK((outcome.status == 0) == report.at("failures").array().empty());
    return report;
  }
};

// The options that run the solver with a planted fault. A busy machine must not look like a hang.
inline Words planted(const std::string& fault, bool line_mode = true) {
  const std::string command = oracle::shell_word(built_program("planted_solver")) + " " + fault;
  Words words =
      line_mode ? Words{"--solver", command + " lines", "--line-mode"} : Words{"--solver", command};
  return joined(words, {"--case-timeout", fault == "hang" ? "1" : "60"});
}

}  // namespace latcert::testing
