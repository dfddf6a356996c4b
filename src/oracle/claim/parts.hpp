// Cuts the text of a claim into its named parts, without reading any number.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "latcert/oracle/convention.hpp"

namespace latcert::oracle {

struct ClaimPart {
  std::string key;
  std::string text;
};

using ClaimParts = std::vector<ClaimPart>;

// The keys that a claim may have, as a list of words.
std::string_view claim_keys(Task task);

// The parts of an object, a record, labelled lines or a tuple of matrices, under the keys of
// --json. Titles may stand above them. Nothing if the text is one bare value.
std::optional<ClaimParts> named_parts(Task task, const Convention& convention,
                                      std::string_view text);

// The same for a vector of matrices as PARI prints it, or a tuple of them as Python or Sage does.
std::optional<ClaimParts> tuple_parts(Task task, const Convention& convention,
                                      std::string_view text);

// The pieces between the separators that lie outside all brackets, trimmed.
std::vector<std::string_view> split_outside_brackets(std::string_view text, char separator);

}  // namespace latcert::oracle
