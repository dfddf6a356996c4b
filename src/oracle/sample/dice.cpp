#include "latcert/oracle/sample/dice.hpp"

#include <algorithm>
#include <array>

namespace latcert::oracle {

Dice::Dice(std::uint64_t seed, std::uint64_t index)
    : state_(Dice(Dice(seed).next() + index).next()) {}

std::uint64_t Dice::next() {
  state_ += 0x9e3779b97f4a7c15U;
  std::uint64_t z = state_;
  z = (z ^ (z >> 30U)) * 0xbf58476d1ce4e5b9U;
  z = (z ^ (z >> 27U)) * 0x94d049bb133111ebU;
  return z ^ (z >> 31U);
}

std::size_t Dice::below(std::size_t bound) { return next() % bound; }

std::size_t Dice::between(std::size_t least, std::size_t most) {
  return least + below(most - least + 1);
}

Integer Dice::natural(std::size_t bits) {
  Integer value;
  while (bits > 0) {
    const std::size_t chunk = std::min<std::size_t>(bits, 32);
    value = (value << chunk) + Integer(next() >> (64 - chunk));
    bits -= chunk;
  }
  return value;
}

Integer Dice::integer(std::size_t bits) {
  const Integer magnitude = natural(bits);
  return one_in(2) ? -magnitude : magnitude;
}

Integer Dice::word_boundary() {
  // Products of two 26-bit numbers fill a double, and FLINT leaves machine words at 2^62.
  constexpr std::array<std::size_t, 12> kExponents = {15, 26, 31, 31, 32, 53,
                                                      53, 62, 63, 63, 64, 127};
  Integer value = Integer(1) << kExponents.at(below(kExponents.size()));
  value += Integer(below(3)) - 1;
  return one_in(2) ? -value : value;
}

}  // namespace latcert::oracle
