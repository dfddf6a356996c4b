// Expectations on certificates. Each goes through the text of the file and verify_text(), and
// latcert-proved must give the same status when the test program ends (see agreement.hpp).
//
// A failure is an exception, so these work in Catch2 tests and RapidCheck properties alike.
#pragma once

#include <stdexcept>
#include <string>

#include "latcert/certificate/codec.hpp"
#include "latcert/check/verdict.hpp"
#include "support/agreement.hpp"

namespace latcert::testing {

class ExpectationFailed : public std::runtime_error {
 public:
  // The message ends with the file, or with its start if it is long.
  ExpectationFailed(const std::string& problem, const std::string& file_text);
};

// How the C++ checker ended on a file.
struct Judgement {
  enum Status { accepted = 0, rejected = 1, malformed = 2, past_limit = 3 };

  Status status = accepted;
  std::string condition;  // If rejected.
  std::string detail;     // Of the condition, or the message of the error.
};

// Checks and records a file. Throws ExpectationFailed if the checker throws anything but
// InputError or LimitError.
Judgement judge_file(const std::string& text, const std::string& origin,
                     Faults faults = Faults::at_most_one);

void expect_accepted(const Json& file);
// The first condition to fail has this name, and its detail contains `part_of_detail`.
// latcert-proved must name it too.
void expect_rejected(const Json& file, const std::string& condition,
                     const std::string& part_of_detail = "");
void expect_malformed(const Json& file, const std::string& part_of_message = "");
void expect_malformed(const std::string& text, const std::string& part_of_message = "");
void expect_malformed(const char* text, const std::string& part_of_message = "");
void expect_past_limit(const Json& file, const std::string& part_of_message = "");

template <Certificate C>
void expect_accepted(const C& certificate) {
  expect_accepted(to_json(certificate));
}

template <Certificate C>
void expect_rejected(const C& certificate, const std::string& condition,
                     const std::string& part_of_detail = "") {
  expect_rejected(to_json(certificate), condition, part_of_detail);
}

}  // namespace latcert::testing
