#include "support/mutation.hpp"

#include <algorithm>

#include "support/mutator.hpp"

namespace latcert::testing {
namespace {

bool same_member(const Json& a, const Json& b, const std::string& key) {
  const Json* first = a.find(key);
  const Json* second = b.find(key);
  return first != nullptr && second != nullptr ? same_json(*first, *second) : first == second;
}

bool same_problem(const Json& a, const Json& b) {
  return same_member(a, b, "ring") && same_member(a, b, "problem");
}

}  // namespace

bool same_json(const Json& a, const Json& b) {
  if (a.is_array() && b.is_array()) {
    return std::equal(a.array().begin(), a.array().end(), b.array().begin(), b.array().end(),
                      same_json);
  }
  if (!a.is_object() || !b.is_object()) return a == b;
  return a.object().size() == b.object().size() &&
         std::all_of(a.object().begin(), a.object().end(),
                     [&](const auto& member) { return same_member(a, b, member.first); });
}

bool answer_follows_problem(const Json& original, const Json& mutant) {
  return !same_problem(original, mutant) || same_member(original, mutant, "answer");
}

StillRight keys_follow_problem(std::vector<std::string> keys) {
  return [keys = std::move(keys)](const Json& original, const Json& mutant) {
    return !same_problem(original, mutant) ||
           std::all_of(keys.begin(), keys.end(), [&](const std::string& key) {
             return same_member(original.at("answer"), mutant.at("answer"), key);
           });
  };
}

MutationTally expect_sound_under_mutation(const Json& file, std::size_t count, std::uint64_t seed,
                                          const StillRight& still_right) {
  expect_accepted(file);
  Mutator mutator(file, seed);
  MutationTally tally;
  for (std::size_t i = 0; i < count; ++i) {
    const Mutant mutant = mutator.next();
    const std::string text = mutant.file.dump();
    const std::string origin =
        "mutant " + std::to_string(i) + " of seed " + std::to_string(seed) + ": " + mutant.changes;
    const Faults faults = mutant.has_several_changes ? Faults::maybe_several : Faults::at_most_one;
    switch (judge_file(text, origin, faults).status) {
      case Judgement::accepted:
        if (!still_right(file, mutant.file)) {
          throw ExpectationFailed("a wrong answer was accepted; " + origin, text);
        }
        ++tally.accepted;
        break;
      case Judgement::rejected:
        ++tally.rejected;
        break;
      case Judgement::malformed:
        ++tally.malformed;
        break;
      case Judgement::past_limit:
        ++tally.past_limit;
        break;
    }
  }
  return tally;
}

}  // namespace latcert::testing
