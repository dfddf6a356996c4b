// The four elementary symplectic operations, and the test for a triangular form of two vectors.
//
// Source: Albouy, "Matrix reduction and Lagrangian submodules", (38) to (48) and Criterion 6. As
// in the paper, vectors are columns in the interleaved layout. A substep costs a few gcds and at
// most seven row operations, for any d.
#pragma once

#include <cstddef>

#include "latcert/certificate/symplectic.hpp"
#include "solve/modular/residue_matrix.hpp"

namespace latcert::solver::symplectic {

// Vectors under symplectic row operations, with the product of the operations so far. A substep
// acts on the four rows from the even row `top`, and is chosen for their entries (x, y, z, t) in
// one column. Each gcd that it produces is the canonical one, a divisor of d.
class SymplecticRows {
 public:
  SymplecticRows(const Residues& ring, const IntegerMatrix& columns);

  [[nodiscard]] Integer operator()(std::size_t i, std::size_t j) const { return rows_(i, j); }
  [[nodiscard]] IntegerMatrix columns() const { return rows_.lifted().column_range(0, count_); }
  // The symplectic matrix that has been applied from the left.
  [[nodiscard]] IntegerMatrix transform() const;

  // Substep 1 makes y the gcd of all four entries.
  void gather_gcd(std::size_t top, std::size_t column);
  // Substep 2, on the two rows from `first`, makes their entries (gcd, 0).
  void align_pair(std::size_t first, std::size_t column);
  // Substep 3 clears z, given that t = 0 and y divides z.
  void clear_multiple(std::size_t top, std::size_t column);
  // Substep 4 makes z the gcd of y and z, given that t = 0.
  void lower_to_gcd(std::size_t top, std::size_t column);
  // Substeps 1 to 3 from the bottom up, then substep 2: leaves the gcd in row `top` and zeros
  // below.
  void reduce_column(std::size_t top, std::size_t column);

  // Operations on the vectors, which leave transform() alone.
  void swap_columns(std::size_t i, std::size_t j) { rows_.swap_columns(i, j); }
  void add_column(std::size_t target, std::size_t source, const Integer& factor) {
    rows_.add_column(target, source, factor);
  }

 private:
  [[nodiscard]] Integer inverse_of(const Integer& unit) const;

  std::size_t count_;
  ResidueMatrix rows_;  // The vectors, and then the transform.
};

// See latcert::symplectic_substep().
SubstepCertificate substep(const Residues& ring, const IntegerVector& vector, std::size_t step);

// Criterion 6 holds in each Chinese factor in which a is not zero, and in the others the second
// vector alone is reduced. See latcert::symplectic_triangularize().
TriangularCertificate triangularize(const Residues& ring, const IntegerMatrix& vectors);

}  // namespace latcert::solver::symplectic
