#include "latcert/io/run_report.hpp"
#include "support/property.hpp"

namespace latcert::testing {
namespace {

// As a run reports it; with `most` above 0, a run stops at its failure of that number.
io::RunReport report_of(const std::vector<io::Outcome>& outcomes, io::Shard shard,
                        std::size_t most) {
  io::RunReport report("fuzz", shard);
  if (most > 0) report.set_setting("max_failures", most);
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    if (shard.holds(k))
      report.add({k, "case " + std::to_string(k), outcomes[k], "why", {{"A", k}}});
    if (most > 0 && report.count(io::Outcome::failed) == most) break;
  }
  return report;
}

void expect_merge_equals_run(const std::vector<io::Outcome>& outcomes, std::size_t count,
                             std::size_t most) {
  std::vector<io::RunReport> shards;
  for (std::size_t index = count; index > 0; --index) {
    const std::string file = report_of(outcomes, {index, count}, most).to_json().dump();
    shards.push_back(io::RunReport::from_json(Json::parse(file)));
  }
  const io::RunReport merged = io::RunReport::merged(shards);
  const io::RunReport whole = report_of(outcomes, {}, most);
  PROP_EQUAL(merged.to_json().dump(), whole.to_json().dump());
  PROP_EQUAL(merged.to_text(), whole.to_text());
  PROP_EQUAL(merged.to_junit(), whole.to_junit());
}

}  // namespace

TEST_CASE("Merged shards equal one run, also if it stops at a failure") {
  for_all(200, [] {
    std::vector<io::Outcome> outcomes(pick::count(0, 20));
    for (io::Outcome& outcome : outcomes) outcome = static_cast<io::Outcome>(pick::count(0, 5));
    const std::size_t count = pick::count(1, 5);
    expect_merge_equals_run(outcomes, count, pick::count(0, 3));
  });
}

TEST_CASE("Merged shards equal one run that has more cases than it lists") {
  for_all(3, [] {
    std::vector<io::Outcome> outcomes(5000);
    const std::size_t period = pick::count(2, 4);
    for (std::size_t k = 0; k < outcomes.size(); k += period) outcomes[k] = io::Outcome::failed;
    expect_merge_equals_run(outcomes, pick::count(2, 4), 0);
  });
}

}  // namespace latcert::testing
