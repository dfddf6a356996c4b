/// @file
/// The choice between the plain and the tuned algorithms. It affects time, never an answer.
#pragma once

#include <cstdint>
#include <vector>

namespace latcert {

/// How to compute. The default suits every use but testing and measuring.
struct Strategy {
  enum class Path {
    automatic,  ///< Tuned for large dense integer matrices, plain otherwise.
    plain,      ///< Elimination over the ring itself.
    tuned,      ///< Modular and p-adic methods for integer matrices of every size.
  };

  Path path = Path::automatic;
  /// Odd primes below 2^20 that the tuned path tries before its own. Tests pass unlucky ones.
  std::vector<std::uint32_t> first_primes = {};
};

/// Whether an answer includes its transforms, which are far larger than the rest.
enum class Transforms { omit, include };

}  // namespace latcert
