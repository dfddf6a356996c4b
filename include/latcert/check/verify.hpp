/// @file
/// Checks a certificate file of any kind. This header is all that a verifying program needs.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "latcert/certificate/json.hpp"
#include "latcert/check/verdict.hpp"
#include "latcert/core/error.hpp"
#include "latcert/core/rings.hpp"

namespace latcert {

/// The verdict on a well-formed file, and what the file is about.
struct Verification {
  Verdict verdict;
  std::string kind;
  AnyRing ring;
  std::vector<std::string> problem_keys;  ///< In the order in which the kind lists them.
};

/// Decodes and checks a file. Throws InputError if it is malformed and LimitError past limits().
[[nodiscard]] Verification verify(const Json& file);

/// The same for the text of a file.
[[nodiscard]] Verification verify_text(std::string_view text);

}  // namespace latcert
