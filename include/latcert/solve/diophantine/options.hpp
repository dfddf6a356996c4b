/// @file
/// The choices among the constructions of Szechtman and of Quinlan, Shau and Szechtman.
#pragma once

#include <cstddef>
#include <optional>

#include "latcert/core/matrix.hpp"

namespace latcert {

/// How a basis of a sublattice is grown into one of the whole lattice.
enum class GrowthMethod {
  prime_steps,            ///< Section 1: one prime factor of the index at a time.
  unimodular_completion,  ///< Section 6: one invariant factor at a time, through a matrix Q.
  euclidean_completion,   ///< Section 6: the same, by the Euclidean algorithm on the relation.
  elementary_divisors,    ///< Section 6: one prime power at a time.
  prime_modulus,          ///< Theorem 7.1. Only for a kernel, and only if d is a prime or a unit.
};

/// The normal form from whose transform a kernel is read.
enum class KernelTransform { hermite, smith };

/// What to say about one equation. Unknowns are numbered from 1.
struct EquationOptions {
  std::size_t index = 1;  ///< The unknown i of S_i, U_i and W.
  /// The set M, in any order. By default one from which no member can be removed.
  std::optional<Indices> set = {};
  /// The generators, and likewise the relations, are left out if they have more entries.
  std::size_t max_listed = 2'000'000;
};

}  // namespace latcert
