/// @file
/// The summary of a run over many cases, in bounded memory, as text, JSON or JUnit XML.
///
/// A report does not depend on the order in which cases are added, and holds no times. So the
/// merged reports of all shards of a run are equal, byte for byte, to the report of the whole run.
#pragma once

#include <array>
#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "latcert/certificate/json.hpp"
#include "latcert/io/shard.hpp"

namespace latcert::io {

/// How a case ended. The first five are in the order of the exit statuses 0 to 4.
enum class Outcome {
  passed,
  failed,      ///< The claim or certificate is false.
  unreadable,  ///< The case is malformed or cannot be opened.
  limit,       ///< A stated limit was reached.
  error,       ///< A fault in latcert.
  skipped      ///< Not run, or a known failure; it does not fail the run.
};

/// One case of a run.
struct CaseResult {
  std::size_t position = 0;  ///< In the whole run, over all shards, counted from 0.
  std::string name;          ///< A passed case without a name is counted but not listed.
  Outcome outcome = Outcome::passed;
  std::string reason = {};    ///< One line.
  Json::Object details = {};  ///< Further keys of the case, such as `A`.
};

/// Counts every case and lists the first kListed of each outcome. It is not thread-safe.
class RunReport {
 public:
  static constexpr std::size_t kListed = 1000;

  /// An empty report of a command such as `verify`.
  explicit RunReport(std::string command, Shard shard = {});

  /// Records something that all shards of the run must share, such as a seed.
  void set_setting(const std::string& key, Json value);
  /// Adds a case of this shard, once.
  void add(CaseResult result);

  [[nodiscard]] const std::string& command() const { return command_; }
  [[nodiscard]] const Shard& shard() const { return shard_; }
  [[nodiscard]] std::size_t cases() const;
  [[nodiscard]] std::size_t count(Outcome outcome) const;
  /// The first of error, failed, unreadable and limit that occurred; otherwise passed.
  [[nodiscard]] Outcome overall() const;
  /// The listed cases in order of position.
  [[nodiscard]] std::vector<const CaseResult*> listed() const;
  /// One line, such as `12 cases: 11 passed, 1 failed`.
  [[nodiscard]] std::string summary() const;

  /// The cases that did not pass, and then the summary.
  [[nodiscard]] std::string to_text() const;
  /// The object that docs/pipelines.md defines.
  [[nodiscard]] Json to_json() const;
  /// A JUnit XML document with one test suite.
  [[nodiscard]] std::string to_junit() const;

  /// Reads what to_json() writes, passing over keys that it does not know. Throws InputError.
  static RunReport from_json(const Json& file);
  /// The report of the whole run. Throws InputError unless these are its shards, each once.
  /// With the setting `max_failures`, the whole run ends at the failure of that number.
  static RunReport merged(const std::vector<RunReport>& shards);

 private:
  struct Tally {
    std::size_t count = 0;
    std::map<std::size_t, CaseResult> listed;
  };

  void list(CaseResult result);
  void stop_at_failure(std::size_t number);

  std::string command_;
  Shard shard_;
  Json settings_ = Json::Object{};
  std::array<Tally, 6> tallies_;
};

/// The name of an outcome in reports, which is the name of its enumerator.
const char* outcome_name(Outcome outcome);

}  // namespace latcert::io
