/// @file
/// Pauli operators as text: `XZZXI`, `X^2 Z I`, `X(2)*Z(1)` and `X1*Z3`. Phases are dropped.
/// docs/symplectic.md has the grammar.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "latcert/certificate/symplectic/space.hpp"

namespace latcert::io {

/// What settles a list of operators that could be read in more than one way.
struct PauliOptions {
  QuditLayout layout = {};
  std::optional<std::size_t> qudits = {};
  /// The number of the first qudit. By default 0 if some operator names qudit 0, and otherwise 1.
  std::optional<std::size_t> first_qudit = {};
  /// Whether `X(2)` is X on qudit 2, and not the square of X.
  bool parentheses_hold_qudits = false;
};

/// Operators as vectors of exponents.
struct PauliList {
  IntegerMatrix vectors;           ///< One row for each operator. Nothing is reduced.
  std::vector<std::string> notes;  ///< What was dropped or assumed, for the user to see.
};

/// Whether every line with content holds one of I, X, Y, Z and _, as in no file of numbers.
bool looks_like_pauli(std::string_view bytes);

/// Reads the bytes of a file that messages call `source`. Throws InputError with the line and the
/// cause, or LimitError past limits().
PauliList read_pauli(std::string_view bytes, const std::string& source,
                     const PauliOptions& options = {});

/// A vector with entries in [0, d) as text that read_pauli() reads back: `XYZI` if d is 2, and
/// otherwise `X X^2*Z Z I`.
std::string pauli_text(std::span<const Integer> vector, const QuditLayout& layout,
                       const Integer& d);

}  // namespace latcert::io
