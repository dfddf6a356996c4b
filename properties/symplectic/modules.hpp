// Draws submodules of (Z/d)^2n with a known structure, inside for_all().
#pragma once

#include <vector>

#include "latcert/api/symplectic.hpp"
#include "support/property.hpp"

namespace latcert::testing {

// A modulus with its factors, and a space of dimension at most 12.
struct QuditSpace {
  std::vector<CoprimeFactor> factors;
  Residues ring;
  std::size_t size = 0;
  QuditLayout layout;

  // 2, 4, 6, 8, 9, 12, 18, 27, 36, 72, 2^64 and three products of large primes.
  static QuditSpace picked(std::size_t least_qudits = 1, std::size_t most_qudits = 6);

  [[nodiscard]] IntegerVector primes() const;
  [[nodiscard]] Integer divisor() const;
  // A residue that is often a zero divisor.
  [[nodiscard]] Integer residue() const;
  // Divisors in a chain whose squares divide d, one for each qudit.
  [[nodiscard]] IntegerVector lagrangian_type() const;

  // The module whose generators have these coordinates in a random symplectic basis, mixed by a
  // random invertible matrix and followed by some of their combinations.
  [[nodiscard]] QuditModule scrambled(const IntegerMatrix& coordinates) const;
  [[nodiscard]] QuditModule scrambled_diagonal(const IntegerVector& diagonal) const;
  // Coordinates with no planted structure.
  [[nodiscard]] IntegerMatrix any_coordinates() const;
  // Some combinations of the generators of a Lagrangian submodule.
  [[nodiscard]] QuditModule isotropic() const;
};

// The same module with other generators.
QuditModule regenerated(QuditModule module);

}  // namespace latcert::testing
