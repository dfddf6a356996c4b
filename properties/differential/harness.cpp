// The harness itself must be able to fail.
#include <set>

#include "latcert/api/normal_form.hpp"
#include "support/catch.hpp"
#include "support/mutation.hpp"
#include "support/mutator.hpp"

namespace latcert::testing {
namespace {

Json small_hermite_file() { return to_json(hermite(IntegerMatrix{{2, 4}, {3, 5}, {5, 9}})); }

}  // namespace

TEST_CASE("An expectation fails on any other outcome") {
  const Json valid = small_hermite_file();
  Json forged = valid;
  forged.at("answer").set("rank", std::size_t{1});
  const Judgement judgement = judge_file(forged.dump(), "a wrong rank");
  expect_rejected(forged, judgement.condition, judgement.detail);
  CHECK_THROWS_AS(expect_accepted(forged), ExpectationFailed);
  CHECK_THROWS_AS(expect_malformed(forged), ExpectationFailed);
  CHECK_THROWS_AS(expect_rejected(valid, judgement.condition), ExpectationFailed);
  CHECK_THROWS_AS(expect_rejected(forged, "another_condition"), ExpectationFailed);
  CHECK_THROWS_AS(expect_rejected(forged, judgement.condition, "other words"), ExpectationFailed);
  CHECK_THROWS_WITH(
      expect_sound_under_mutation(valid, 500, 1, [](const Json&, const Json&) { return false; }),
      has_text("a wrong answer was accepted"));
}

TEST_CASE("Only another problem excuses another answer") {
  const Json original = small_hermite_file();
  Json mutant = original;
  mutant.at("answer").set("rank", std::size_t{1});
  CHECK(!answer_follows_problem(original, mutant));
  CHECK(!keys_follow_problem({"H", "rank"})(original, mutant));
  CHECK(keys_follow_problem({"H"})(original, mutant));
  mutant.at("problem").set("A", Json::parse(R"([["1"]])"));
  CHECK(answer_follows_problem(original, mutant));
}

TEST_CASE("Mutants follow from the seed, vary, and reach every key") {
  const Json original = small_hermite_file();
  Mutator first(original, 7);
  Mutator second(original, 7);
  std::set<std::string> files;
  std::set<std::string> changed_keys;
  for (int k = 0; k < 1000; ++k) {
    const Json file = first.next().file;
    REQUIRE(file == second.next().file);
    files.insert(file.dump());
    for (const auto& [key, value] : original.object()) {
      if (file.find(key) == nullptr || file.at(key) != value) changed_keys.insert(key);
    }
  }
  CHECK(files.size() > 500);
  CHECK(!files.contains(original.dump()));
  CHECK(changed_keys.size() == original.object().size());
}

}  // namespace latcert::testing
