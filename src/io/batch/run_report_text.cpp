// A report for people, and for the CI servers that read JUnit XML.
#include "io/text.hpp"
#include "latcert/io/run_report.hpp"

namespace latcert::io {
namespace {

std::string detail_lines(const CaseResult& result) {
  std::string text;
  for (const auto& [key, value] : result.details) {
    text += printable("  " + key + ": " + (value.is_string() ? value.string() : value.dump()));
    text += '\n';
  }
  return text;
}

// `text` must be printable, apart from line ends.
std::string xml_escaped(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (std::string_view("&<>\"'").find(c) == std::string_view::npos) {
      escaped += c;
    } else {
      escaped += "&#" + std::to_string(static_cast<int>(c)) + ";";
    }
  }
  return escaped;
}

std::string xml_attribute(const char* name, std::string_view value) {
  return std::string(" ") + name + "=\"" + xml_escaped(printable(value)) + "\"";
}

std::string junit_case(const std::string& suite, const CaseResult& result) {
  const std::string start =
      "    <testcase" + xml_attribute("classname", suite) + xml_attribute("name", result.name);
  if (result.outcome == Outcome::passed) return start + "/>\n";
  std::string tag = result.outcome == Outcome::failed ? "failure" : "error";
  std::string attributes = xml_attribute("message", result.reason);
  if (result.outcome == Outcome::skipped) {
    tag = "skipped";
  } else {
    attributes += xml_attribute("type", outcome_name(result.outcome));
  }
  return start + ">\n      <" + tag + attributes + ">" +
         xml_escaped(result.reason + "\n" + detail_lines(result)) + "</" + tag +
         ">\n    </testcase>\n";
}

}  // namespace

std::string RunReport::to_text() const {
  std::string text;
  std::size_t unlisted = cases() - count(Outcome::passed);
  for (const CaseResult* result : listed()) {
    if (result->outcome == Outcome::passed) continue;
    --unlisted;
    text += result->name + ": " + outcome_name(result->outcome) +
            (result->reason.empty() ? "" : ": " + result->reason) + "\n" + detail_lines(*result);
  }
  if (unlisted > 0) text += "and " + std::to_string(unlisted) + " more that did not pass\n";
  return text + summary() + "\n";
}

std::string RunReport::to_junit() const {
  const std::string suite = "latcert " + command_;
  const std::size_t errors =
      count(Outcome::unreadable) + count(Outcome::limit) + count(Outcome::error);
  const std::string totals = xml_attribute("tests", std::to_string(cases())) +
                             xml_attribute("failures", std::to_string(count(Outcome::failed))) +
                             xml_attribute("errors", std::to_string(errors));
  std::string xml = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites" + totals + ">\n";
  xml += "  <testsuite" + xml_attribute("name", suite) + totals +
         xml_attribute("skipped", std::to_string(count(Outcome::skipped))) + ">\n";
  for (const CaseResult* result : listed()) xml += junit_case(suite, *result);
  for (std::size_t k = 0; k < tallies_.size(); ++k) {
    const std::size_t unlisted = tallies_.at(k).count - tallies_.at(k).listed.size();
    if (unlisted == 0) continue;
    const auto outcome = static_cast<Outcome>(k);
    const std::string name = std::string("other cases: ") + outcome_name(outcome);
    xml += junit_case(suite, {0, name, outcome, counted(unlisted, "case") + " not listed"});
  }
  return xml + "  </testsuite>\n</testsuites>\n";
}

}  // namespace latcert::io
