/// @file
/// The choices and the default bounds of the methods for lattices.
#pragma once

#include <cstddef>

namespace latcert {

/// The ways to an integral volume. All give the same answer.
enum class VolumeMethod {
  definition,  ///< The determinant in a basis of the integer points of the space.
  points,      ///< The points of the half-open parallelepiped; over Z only.
  torsion,     ///< The order of the torsion of R^n modulo the vectors.
  wedge,       ///< The integral length of the wedge product.
};

/// The block size that stands for LLL alone. Larger blocks run BKZ after it.
constexpr std::size_t kLllBlock = 2;
/// The largest block size.
constexpr std::size_t kMaxBlock = 100;

/// The default bound on the length of an entry during column operations.
constexpr std::size_t kDefaultMaxBits = 10'000;
/// The default bound on the points to be tested, or on the entries of all the minors together.
constexpr std::size_t kDefaultMaxSize = 1'000'000;
/// The default bound on the nodes of the search for a lattice point.
constexpr std::size_t kDefaultMaxNodes = 1'000'000;

}  // namespace latcert
