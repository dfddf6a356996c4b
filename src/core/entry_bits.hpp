// The length of the longest of some integers.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "latcert/core/integer.hpp"

namespace latcert {

// In bits; 0 if all are zero.
inline std::size_t entry_bits(std::span<const Integer> entries) {
  std::size_t bits = 0;
  for (const Integer& entry : entries) bits = std::max(bits, entry.bits());
  return bits;
}

}  // namespace latcert
