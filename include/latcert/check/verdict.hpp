/// @file
/// What a checker reports.
#pragma once

#include <exception>
#include <string>

namespace latcert {

/// Acceptance, or the first condition that failed.
struct [[nodiscard]] Verdict {
  bool valid = false;
  std::string condition;  ///< Its name, as in docs/certificates.md; empty on acceptance.
  std::string detail;     ///< What it was applied to and which entry failed, counted from 1.

  static Verdict accepted() { return {true, {}, {}}; }
  /// One line for people: `condition: detail`, or that all conditions hold.
  [[nodiscard]] std::string reason() const;
  explicit operator bool() const { return valid; }
};

/// Thrown by a condition that fails, so that later ones may rely on earlier ones.
/// check() turns it into a Verdict.
class Rejection : public std::exception {
 public:
  Rejection(std::string condition, std::string detail);
  [[nodiscard]] const Verdict& verdict() const { return verdict_; }
  [[nodiscard]] const char* what() const noexcept override { return reason_.c_str(); }

 private:
  Verdict verdict_;
  std::string reason_;
};

}  // namespace latcert
