// Attacks a checker with small changes to a valid certificate of any kind.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "support/certificates.hpp"

namespace latcert::testing {

// Whether the answer of a mutant that the checker accepted is right. Both are whole files.
using StillRight = std::function<bool(const Json& original, const Json& mutant)>;

// Equality, with the keys of an object in any order.
bool same_json(const Json& a, const Json& b);

// For canonical answers: if problem and ring are unchanged, so is the answer.
bool answer_follows_problem(const Json& original, const Json& mutant);

// The same for these keys of the answer alone, when the others are not unique.
StillRight keys_follow_problem(std::vector<std::string> keys);

// How many mutants ended in each status.
struct MutationTally {
  std::size_t accepted = 0;
  std::size_t rejected = 0;
  std::size_t malformed = 0;
  std::size_t past_limit = 0;
};

// The certificate is accepted, and on `count` mutants of it the checker ends in one of its four
// statuses, latcert-proved ends in the same, and each that is accepted is `still_right`.
MutationTally expect_sound_under_mutation(const Json& file, std::size_t count, std::uint64_t seed,
                                          const StillRight& still_right = answer_follows_problem);

template <Certificate C>
MutationTally expect_sound_under_mutation(const C& certificate, std::size_t count,
                                          std::uint64_t seed,
                                          const StillRight& still_right = answer_follows_problem) {
  return expect_sound_under_mutation(to_json(certificate), count, seed, still_right);
}

}  // namespace latcert::testing
