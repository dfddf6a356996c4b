#include "latcert/io/run_report.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "io/text.hpp"
#include "latcert/core/error.hpp"

namespace latcert::io {
namespace {

constexpr const char* kReportFormat = "latcert-report";
constexpr std::size_t kReportVersion = 1;
constexpr std::array kOutcomes{Outcome::passed, Outcome::failed, Outcome::unreadable,
                               Outcome::limit,  Outcome::error,  Outcome::skipped};

const char* list_key(Outcome outcome) {
  if (outcome == Outcome::passed) return "passes";
  return outcome == Outcome::skipped ? "skips" : "failures";
}

Json case_json(const CaseResult& result) {
  Json::Object members{{"case", result.position + 1},
                       {"name", result.name},
                       {"outcome", outcome_name(result.outcome)}};
  if (!result.reason.empty()) members.emplace_back("reason", result.reason);
  members.insert(members.end(), result.details.begin(), result.details.end());
  return members;
}

CaseResult case_from_json(const Json& json) {
  const std::string& name = json.at("outcome").string();
  const auto* outcome = std::find_if(kOutcomes.begin(), kOutcomes.end(),
                                     [&name](Outcome each) { return name == outcome_name(each); });
  if (outcome == kOutcomes.end()) throw InputError("unknown outcome " + quote(name));
  if (json.at("case").count() == 0) throw InputError("cases are counted from 1");
  CaseResult result{json.at("case").count() - 1, json.at("name").string(), *outcome};
  for (const auto& [key, value] : json.object()) {
    if (key == "reason") {
      result.reason = value.string();
    } else if (key != "case" && key != "name" && key != "outcome") {
      result.details.emplace_back(key, value);
    }
  }
  return result;
}

// A report is refused long before sums of counts could wrap round.
std::size_t checked_case_count(std::size_t count) {
  constexpr std::size_t kMostCases = std::size_t{1} << 56;
  if (count > kMostCases) throw InputError("the count of cases is impossibly large");
  return count;
}

}  // namespace

const char* outcome_name(Outcome outcome) {
  constexpr std::array kNames{"passed", "failed", "unreadable", "limit", "error", "skipped"};
  return kNames.at(static_cast<std::size_t>(outcome));
}

RunReport::RunReport(std::string command, Shard shard)
    : command_(std::move(command)), shard_(shard) {}

void RunReport::set_setting(const std::string& key, Json value) {
  settings_.set(key, std::move(value));
}

void RunReport::add(CaseResult result) {
  ++tallies_.at(static_cast<std::size_t>(result.outcome)).count;
  if (result.outcome != Outcome::passed || !result.name.empty()) list(std::move(result));
}

void RunReport::list(CaseResult result) {
  constexpr std::size_t kLongestLine = 4000;
  auto& kept = tallies_.at(static_cast<std::size_t>(result.outcome)).listed;
  const std::size_t position = result.position;
  if (kept.size() == kListed && position > kept.rbegin()->first) return;
  result.name = abridged(printable(result.name), kLongestLine);
  result.reason = abridged(printable(result.reason), kLongestLine);
  kept.emplace(position, std::move(result));
  if (kept.size() > kListed) kept.erase(std::prev(kept.end()));
}

std::size_t RunReport::cases() const {
  std::size_t total = 0;
  for (const Tally& tally : tallies_) total += tally.count;
  return total;
}

std::size_t RunReport::count(Outcome outcome) const {
  return tallies_.at(static_cast<std::size_t>(outcome)).count;
}

Outcome RunReport::overall() const {
  for (const Outcome outcome :
       {Outcome::error, Outcome::failed, Outcome::unreadable, Outcome::limit}) {
    if (count(outcome) > 0) return outcome;
  }
  return Outcome::passed;
}

std::vector<const CaseResult*> RunReport::listed() const {
  std::vector<const CaseResult*> results;
  for (const Tally& tally : tallies_) {
    for (const auto& entry : tally.listed) results.push_back(&entry.second);
  }
  std::stable_sort(results.begin(), results.end(),
                   [](const auto* a, const auto* b) { return a->position < b->position; });
  return results;
}

std::string RunReport::summary() const {
  constexpr std::array kPhrases{
      "passed", "failed", "unreadable", "past a limit", "with an internal error", "skipped"};
  std::string text = shard_.count == 1 ? "" : "shard " + shard_.text() + ", ";
  text += counted(cases(), "case") + ": " + std::to_string(count(Outcome::passed)) + " passed";
  for (std::size_t k = 1; k < tallies_.size(); ++k) {
    if (tallies_.at(k).count == 0) continue;
    text += ", " + std::to_string(tallies_.at(k).count) + " " + kPhrases.at(k);
  }
  return text;
}

Json RunReport::to_json() const {
  Json counts = Json::Object{};
  for (const Outcome outcome : kOutcomes) counts.set(outcome_name(outcome), count(outcome));
  Json file = Json::Object{{"format", kReportFormat}, {"version", kReportVersion},
                           {"command", command_},     {"settings", settings_},
                           {"shard", shard_.text()},  {"valid", overall() == Outcome::passed},
                           {"reason", summary()},     {"cases", cases()},
                           {"counts", counts},        {"failures", Json::Array{}},
                           {"skips", Json::Array{}},  {"passes", Json::Array{}}};
  for (const CaseResult* result : listed()) {
    file.at(list_key(result->outcome)).array().push_back(case_json(*result));
  }
  return file;
}

RunReport RunReport::from_json(const Json& file) {
  const Json* format = file.is_object() ? file.find("format") : nullptr;
  if (format == nullptr || !(*format == Json(kReportFormat))) {
    throw InputError("not a report of a run; --report FILE saves one");
  }
  if (file.at("version").count() != kReportVersion) {
    throw InputError("the report has version " + file.at("version").dump() +
                     ", and this release reads version 1");
  }
  RunReport report(file.at("command").string(), Shard::parse(file.at("shard").string()));
  report.settings_ = file.at("settings").object();
  for (const char* key : {"failures", "skips", "passes"}) {
    for (const Json& item : file.at(key).array()) {
      CaseResult result = case_from_json(item);
      if (!report.shard_.holds(result.position)) {
        throw InputError("case " + std::to_string(result.position + 1) + " is not in shard " +
                         report.shard_.text());
      }
      report.list(std::move(result));
    }
  }
  for (const Outcome outcome : kOutcomes) {
    Tally& tally = report.tallies_.at(static_cast<std::size_t>(outcome));
    tally.count = checked_case_count(file.at("counts").at(outcome_name(outcome)).count());
    if (tally.count < tally.listed.size()) throw InputError("more cases are listed than counted");
  }
  if (report.cases() != file.at("cases").count()) {
    throw InputError("the counts do not add up to the number of cases");
  }
  return report;
}

RunReport RunReport::merged(const std::vector<RunReport>& shards) {
  if (shards.empty()) throw InputError("there is no report to merge");
  const RunReport& first = shards.front();
  const auto describe = [](const RunReport& part) {
    return printable(part.command_) + " " + part.settings_.dump() + " shard " + part.shard_.text();
  };
  RunReport whole(first.command_);
  whole.settings_ = first.settings_;
  std::set<std::size_t> seen;
  for (const RunReport& part : shards) {
    if (part.command_ != first.command_ || !(part.settings_ == first.settings_) ||
        part.shard_.count != first.shard_.count) {
      throw InputError("the reports are of different runs: " + describe(first) + " and " +
                       describe(part));
    }
    if (!seen.insert(part.shard_.index).second) {
      throw InputError("shard " + part.shard_.text() + " is given twice");
    }
    for (std::size_t k = 0; k < whole.tallies_.size(); ++k) {
      Tally& tally = whole.tallies_.at(k);
      tally.count = checked_case_count(tally.count + part.tallies_.at(k).count);
    }
    for (const CaseResult* result : part.listed()) whole.list(*result);
  }
  for (Shard wanted{1, first.shard_.count}; wanted.index <= wanted.count; ++wanted.index) {
    if (!seen.contains(wanted.index)) throw InputError("shard " + wanted.text() + " is missing");
  }
  if (const Json* most = whole.settings_.find("max_failures")) whole.stop_at_failure(most->count());
  return whole;
}

void RunReport::stop_at_failure(std::size_t number) {
  Tally& failed = tallies_.at(static_cast<std::size_t>(Outcome::failed));
  if (number == 0 || failed.listed.size() < number) return;
  while (failed.listed.size() > number) failed.listed.erase(std::prev(failed.listed.end()));
  failed.count = number;
  const std::size_t last = failed.listed.rbegin()->first;
  std::size_t passed = last + 1;
  for (Tally& tally : tallies_) {
    const bool all_listed = tally.count == tally.listed.size();
    const std::size_t dropped =
        std::erase_if(tally.listed, [last](const auto& entry) { return entry.first > last; });
    if (&tally == tallies_.data()) continue;
    if (all_listed || dropped > 0) tally.count = tally.listed.size();
    passed -= std::min(passed, tally.count);
  }
  tallies_.front().count = passed;
}

}  // namespace latcert::io
