// Cuts the text of a claim into its named parts, without reading any number.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "latcert/oracle/problem.hpp"

namespace latcert::oracle {

struct ClaimPart {
  std::string key;
  std::string text;
};

// The parts of a JSON object, of lines `key: value`, of a GAP record or of a PARI vector of
// matrices, under the keys of --json. Nothing if the text is one bare value.
std::optional<std::vector<ClaimPart>> named_parts(Task task, std::string_view text);

// The pieces between the separators that lie outside all brackets, trimmed.
std::vector<std::string_view> split_outside_brackets(std::string_view text, char separator);

// The first decimal or fraction in the text whose value is no integer.
std::optional<std::string> first_non_integer(std::string_view text);

}  // namespace latcert::oracle
