// The partial Gram-Schmidt process for ω, in one Chinese factor.
//
// Source: Albouy, "Matrix reduction and Lagrangian submodules", (83). Splitting off one pair from
// c vectors of length 2n costs O(c·(c + n)) operations.
#pragma once

#include <cstddef>

#include "solve/modular/chinese.hpp"
#include "solve/modular/residue_matrix.hpp"

namespace latcert::solver::symplectic {

// A family of vectors with its Gram matrix. Vectors keep their indices throughout.
class GramSchmidt {
 public:
  // `gram` is the Gram matrix of `vectors`, modulo the factor or a multiple of it.
  GramSchmidt(ChineseFactor factor, const IntegerMatrix& vectors, const IntegerMatrix& gram);

  [[nodiscard]] const ChineseFactor& factor() const { return factor_; }
  // The indices that are not split off, in increasing order.
  [[nodiscard]] const Indices& remaining() const { return remaining_; }
  // ω(f_i, f_j), for two remaining vectors or the two of a pair.
  [[nodiscard]] Integer product(std::size_t i, std::size_t j) const { return gram_(i, j); }
  [[nodiscard]] std::size_t valuation(std::size_t i, std::size_t j) const;
  [[nodiscard]] IntegerMatrix vectors() const { return vectors_.lifted(); }

  // Makes the other remaining vectors orthogonal to f_i and f_j, and sets these two aside.
  // ω(f_i, f_j) must not be zero, and must divide their products with the others.
  void split_off(std::size_t i, std::size_t j);

 private:
  ChineseFactor factor_;
  ResidueMatrix vectors_;
  ResidueMatrix gram_;
  Indices remaining_;
};

}  // namespace latcert::solver::symplectic
