// Command lines, and expectations on how the program ended.
#pragma once

#include <string>
#include <vector>

#include "latcert/certificate/json.hpp"
#include "support/catch.hpp"
#include "support/process.hpp"

namespace latcert::testing {

using Words = std::vector<std::string>;

inline Words joined(Words first, const Words& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

// The answer of a run that must have succeeded.
inline Json printed_json(const Outcome& outcome) {
  INFO(outcome);
  REQUIRE(outcome.status == 0);
  return Json::parse(outcome.out);
}

// The run ended with this status and a message, and printed no answer.
inline void expect_refusal(const Outcome& outcome, int status, const std::string& part_of_message) {
  INFO(outcome);
  CHECK(outcome.status == status);
  CHECK(outcome.out.empty());
  CHECK_THAT(outcome.err, has_text(part_of_message));
}

}  // namespace latcert::testing
