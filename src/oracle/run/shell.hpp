// Quoting for /bin/sh.
#pragma once

#include <string>
#include <string_view>

#include "io/text.hpp"

namespace latcert::oracle {

// `text` as one word of a shell command.
inline std::string shell_word(std::string_view text) {
  const auto is_safe = [](char c) {
    return io::is_digit(c) || (io::is_letter(c) && (c & 0x80) == 0) || io::is_one_of(c, "-+./,:");
  };
  if (!text.empty() && io::span_of(text, is_safe) == text.size()) return std::string(text);
  return "'" + io::replaced(text, "'", "'\\''") + "'";
}

}  // namespace latcert::oracle
