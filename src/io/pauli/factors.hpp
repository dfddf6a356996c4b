// Splits a file into operators, and an operator into its factors.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/text.hpp"
#include "latcert/core/integer.hpp"

namespace latcert::io::pauli {

// What stands between a factor and the one before it.
enum class Joint { nothing, gap, product };

struct Factor {
  char letter = 'I';
  Integer exponent = 1;
  std::optional<std::size_t> qudit = {};
  Joint joint = Joint::gap;
};

struct Operator {
  std::size_t line = 0;
  bool has_phase = false;
  std::vector<Factor> factors = {};
};

// The lines with content, without comments and outer blanks.
std::vector<Passage> content_lines(std::string_view text);

// One operator a line, or a bracketed list of quoted operators.
std::vector<Operator> read_operators(std::string_view text, const std::string& source,
                                     bool parentheses_hold_qudits);

}  // namespace latcert::io::pauli
