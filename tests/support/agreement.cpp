#include "support/agreement.hpp"

#include <algorithm>
#include <map>
#include <ostream>
#include <sstream>
#include <stdexcept>
#include <vector>

#include "latcert/core/limits.hpp"
#include "support/environment.hpp"
#include "support/process.hpp"
#include "support/temporary.hpp"

namespace latcert::testing {
namespace {

constexpr std::size_t kDisagreementsShown = 25;
constexpr double kProvedTimeoutSeconds = 3600;

struct Recorded {
  int status;
  std::string origin;
  Faults faults;
  std::string condition = {};     // Empty unless a test expects one.
  std::string proved_reply = {};  // Starts with the status of latcert-proved.
};

// Keyed by the file's text, so that a file is checked once however often the tests produce it.
std::map<std::string, Recorded>& recorded_files() {
  static std::map<std::string, Recorded> files;
  return files;
}

bool has_default_limits() {
  const Limits standard;
  const Limits& now = limits();
  return now.dimension == standard.dimension && now.entries == standard.entries &&
         now.digits == standard.digits && now.degree == standard.degree &&
         now.nesting == standard.nesting;
}

bool fits_on_a_line(const std::string& text) {
  return text.starts_with('{') && text.find_first_of("\r\n") == std::string::npos;
}

void collect_proved_replies(const std::string& program) {
  std::string lines;
  std::vector<Recorded*> awaited;
  for (auto& [text, file] : recorded_files()) {
    if (fits_on_a_line(text)) {
      lines.append(text).push_back('\n');
      awaited.push_back(&file);
    } else {
      const Outcome alone = run_program({program, TemporaryFile(text).path()});
      file.proved_reply = std::to_string(alone.status) + " " + alone.out + alone.err;
    }
  }
  const Outcome batch = run_program({program, "--lines", TemporaryFile(lines).path()}, "",
                                    {.timeout_seconds = kProvedTimeoutSeconds});
  std::istringstream replies(batch.out);
  for (Recorded* file : awaited) {
    if (!std::getline(replies, file->proved_reply)) {
      throw std::runtime_error("latcert-proved ended with status " + std::to_string(batch.status) +
                               " before it answered for " + file->origin + "\n" + batch.err);
    }
  }
}

bool has_same_status(const Recorded& file) {
  const std::string& reply = file.proved_reply;
  const std::string proved = reply.substr(0, reply.find_first_not_of("0123456789"));
  if (file.faults == Faults::maybe_several && file.status >= 2)
    return proved == "2" || proved == "3";
  return proved == std::to_string(file.status);
}

// The reply reads "1 invalid: outer > inner fails".
bool has_same_condition(const Recorded& file) {
  return file.condition.empty() ||
         file.proved_reply.find(' ' + file.condition + ' ') != std::string::npos;
}

}  // namespace

void record_status(const std::string& text, int status, const std::string& origin, Faults faults) {
  // The proved checker knows the default limits only.
  if (!has_default_limits()) return;
  recorded_files().try_emplace(text,
                               Recorded{status, '"' + current_test() + "\", " + origin, faults});
}

void record_condition(const std::string& text, const std::string& condition) {
  const auto file = recorded_files().find(text);
  if (file != recorded_files().end()) file->second.condition = condition;
}

bool checkers_agree(std::ostream& report) {
  if (recorded_files().empty()) return true;
  const std::optional<std::string> program = proved_program();
  if (!program) return true;
  collect_proved_replies(*program);

  TemporaryFolder evidence;
  std::size_t disagreements = 0;
  for (const auto& [text, file] : recorded_files()) {
    if (has_same_status(file) && has_same_condition(file)) continue;
    if (++disagreements > kDisagreementsShown) continue;
    evidence.keep();
    report << "FAILED: the checkers disagree on "
           << evidence.write(std::to_string(disagreements) + ".json", text) << "\n  from "
           << file.origin << "\n  latcert: " << file.status
           << "\n  latcert-proved: " << file.proved_reply << '\n';
  }
  report << "latcert-proved: " << recorded_files().size() << " files, " << disagreements
         << " disagreements\n";
  return disagreements == 0;
}

}  // namespace latcert::testing
