#include "support/certificates.hpp"

#include <array>

#include "latcert/check/verify.hpp"

namespace latcert::testing {
namespace {

constexpr std::size_t kFileBytesShown = 4000;

Judgement run_checker(const std::string& text) {
  try {
    const Verdict verdict = verify_text(text).verdict;
    return {verdict.valid ? Judgement::accepted : Judgement::rejected, verdict.condition,
            verdict.detail};
  } catch (const InputError& error) {
    return {Judgement::malformed, "", error.what()};
  } catch (const LimitError& error) {
    return {Judgement::past_limit, "", error.what()};
  }
}

std::string judgement_text(const Judgement& judgement) {
  static constexpr std::array kNames = {"accepted", "rejected", "malformed", "past a limit"};
  std::string text = kNames.at(judgement.status);
  if (!judgement.condition.empty()) text += " by " + judgement.condition;
  if (!judgement.detail.empty()) text += " with \"" + judgement.detail + '"';
  return text;
}

void expect_judgement(const std::string& text, const Judgement& expected) {
  const Judgement actual = judge_file(text, "expected to be " + judgement_text(expected));
  if (actual.status != expected.status || actual.condition != expected.condition ||
      actual.detail.find(expected.detail) == std::string::npos) {
    throw ExpectationFailed("the certificate should be " + judgement_text(expected) + ", but is " +
                                judgement_text(actual),
                            text);
  }
  record_condition(text, expected.condition);
}

}  // namespace

ExpectationFailed::ExpectationFailed(const std::string& problem, const std::string& file_text)
    : std::runtime_error(problem + "\n" + file_text.substr(0, kFileBytesShown) +
                         (file_text.size() > kFileBytesShown ? "..." : "")) {}

Judgement judge_file(const std::string& text, const std::string& origin, Faults faults) {
  Judgement judgement;
  try {
    judgement = run_checker(text);
  } catch (const std::exception& error) {
    throw ExpectationFailed("the checker threw \"" + std::string(error.what()) + "\"; " + origin,
                            text);
  }
  record_status(text, judgement.status, origin + "; found " + judgement_text(judgement), faults);
  return judgement;
}

void expect_accepted(const Json& file) {
  expect_judgement(file.dump(), {Judgement::accepted, "", ""});
}

void expect_rejected(const Json& file, const std::string& condition,
                     const std::string& part_of_detail) {
  expect_judgement(file.dump(), {Judgement::rejected, condition, part_of_detail});
}

void expect_malformed(const Json& file, const std::string& part_of_message) {
  expect_malformed(file.dump(), part_of_message);
}

void expect_malformed(const std::string& text, const std::string& part_of_message) {
  expect_judgement(text, {Judgement::malformed, "", part_of_message});
}

void expect_malformed(const char* text, const std::string& part_of_message) {
  expect_malformed(std::string(text), part_of_message);
}

void expect_past_limit(const Json& file, const std::string& part_of_message) {
  expect_judgement(file.dump(), {Judgement::past_limit, "", part_of_message});
}

}  // namespace latcert::testing
