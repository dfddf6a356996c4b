// Small certificates, and what `latcert verify` says about them.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "latcert/api/normal_form.hpp"
#include "latcert/certificate/codec.hpp"
#include "support/catch.hpp"
#include "support/process.hpp"
#include "support/temporary.hpp"

namespace latcert::testing {

// Of the determinant of [[2, 4], [3, 5]], on one line.
inline std::string true_certificate() {
  return to_json(determinant(IntegerMatrix{{2, 4}, {3, 5}})).dump() + "\n";
}

inline std::string false_certificate() {
  Json file = Json::parse(true_certificate());
  file.at("answer").set("det", "2");
  return file.dump() + "\n";
}

// Runs `latcert verify` in a folder, and checks its status and a part of what it prints.
inline Outcome expect_verify(const TemporaryFolder& folder, std::vector<std::string> arguments,
                             int status, const std::string& part, const std::string& input = "") {
  arguments.insert(arguments.begin(), "verify");
  Outcome outcome = run_latcert(std::move(arguments), input, {folder.path()});
  CHECK_THAT(outcome.out + outcome.err, has_text(part));
  CHECK(outcome.status == status);
  return outcome;
}

}  // namespace latcert::testing
