/// @file
/// Seeded randomness that is the same on every platform (SplitMix64).
#pragma once

#include <cstddef>
#include <cstdint>

#include "latcert/core/integer.hpp"

namespace latcert::oracle {

/// A stream of pseudo-random choices.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : state_(seed) {}
  /// The stream of one case of a run. It does not depend on the cases before it.
  Dice(std::uint64_t seed, std::uint64_t index);

  std::uint64_t next();
  /// A number in [0, bound), for a positive bound.
  std::size_t below(std::size_t bound);
  /// A number in [least, most].
  std::size_t between(std::size_t least, std::size_t most);
  bool one_in(std::size_t odds) { return below(odds) == 0; }
  /// An integer in [0, 2^bits).
  Integer natural(std::size_t bits);
  /// An integer of either sign, below 2^bits in magnitude.
  Integer integer(std::size_t bits);
  /// An integer of either sign next to 2^31, 2^53, 2^63 or another place where arithmetic changes.
  Integer word_boundary();

 private:
  std::uint64_t state_;
};

}  // namespace latcert::oracle
