/// @file
/// Splits a numbered list of cases over independent runs.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace latcert::io {

/// Part `index` of `count`, counted from 1. The parts take the cases in turn.
struct Shard {
  std::size_t index = 1;
  std::size_t count = 1;

  /// Reads `I/N` with 1 ≤ I ≤ N. Throws InputError.
  static Shard parse(std::string_view text);
  /// What parse() reads.
  [[nodiscard]] std::string text() const;
  /// Whether the case at this position of the whole list, counted from 0, is in this part.
  [[nodiscard]] bool holds(std::size_t position) const { return position % count == index - 1; }
  friend bool operator==(const Shard&, const Shard&) = default;
};

}  // namespace latcert::io
