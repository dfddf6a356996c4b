// The scalar fringe of a Gram matrix, and whether its fringe is good and nice.
//
// Source: Albouy, "Matrix reduction and Lagrangian submodules", (70) to (74). For c vectors each
// function reads O(c^2) valuations.
#pragma once

#include <array>
#include <cstddef>
#include <optional>

#include "latcert/certificate/symplectic.hpp"
#include "solve/symplectic/gram_schmidt.hpp"

namespace latcert::solver::symplectic {

// The fringe of the remaining vectors of a family. It refers to both arguments.
class Fringe {
 public:
  // `levels` has κ for every index, and does not decrease. Throws InputError if no product of two
  // remaining vectors is a unit.
  Fringe(const GramSchmidt& family, const Indices& levels);

  [[nodiscard]] std::size_t scalar() const { return scalar_; }
  // The first pair i < j that satisfies (73) and (74), if the fringe is nice.
  [[nodiscard]] std::optional<std::array<std::size_t, 2>> nice_pair() const;
  [[nodiscard]] FringeVerdict verdict() const;
  // The remaining vectors with their levels, Gram matrix and verdict.
  [[nodiscard]] ModuleFringe report() const;

 private:
  [[nodiscard]] bool row_is_deep(std::size_t i) const;

  const GramSchmidt& family_;
  const Indices& levels_;
  std::size_t scalar_;
};

// κ in one factor: the valuations of the divisors of a frame.
Indices levels_of(const ChineseFactor& factor, const DiagonalFrame& frame);

// See latcert::gram_fringe().
GramFringeCertificate gram_fringe(const Residues& ring, const IntegerMatrix& gram,
                                  const Indices& levels);

// See latcert::symplectic_fringes().
FringeCertificate fringes(const QuditModule& module, const IntegerVector& known_primes);

}  // namespace latcert::solver::symplectic
