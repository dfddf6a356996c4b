// Diagonal bases of submodules of (Z/d)^n, and with them the Smith form over Z/d.
//
// Source: Albouy, "Matrix reduction and Lagrangian submodules", Lemmas 1 and 2 and algorithms A,
// D_0 and D. Generators are rows here and columns there. Reducing m generators of a submodule of
// rank r costs O(m·n·r) operations in Z/d, and d is not factored.
#pragma once

#include <cstddef>

#include "latcert/certificate/modular/basic.hpp"
#include "latcert/solve/strategy.hpp"
#include "solve/modular/row_operations.hpp"

namespace latcert::solver {

// The operations L, of determinant 1, take the column `a` to (leading, 0, ..., 0).
struct Alignment {
  RowOperations operations;
  Integer leading;
};

// Lemma 1.
Alignment align(const Residues& ring, const IntegerVector& a);

// Lemma 2 and algorithm A: coefficients of a combination of the rows whose order every order in the
// row span divides. That of row `index` is a unit, so the combination can replace this row. Throws
// InputError if the index is out of range.
IntegerVector maximal_order_combination(const Residues& ring, const IntegerMatrix& a,
                                        std::size_t index);

// Algorithms D_0 and D on the row span M of A: left()·A·right() is diagonal.
class SimpleReduction {
 public:
  SimpleReduction(const Residues& ring, const IntegerMatrix& a);

  // The characteristic sequence of M: the non-zero diagonal entries, made divisors of d.
  [[nodiscard]] const IntegerVector& sequence() const { return sequence_; }
  [[nodiscard]] std::size_t rank() const { return sequence_.size(); }
  // The number of vectors in M.
  [[nodiscard]] Integer cardinality() const;

  [[nodiscard]] IntegerMatrix left() const;
  [[nodiscard]] IntegerMatrix left_inverse() const;
  [[nodiscard]] IntegerMatrix right() const;
  // The inverse of right(). Its rows f_i are a basis of (Z/d)^n, and the sequence()[i]·f_i span M.
  [[nodiscard]] IntegerMatrix free_basis() const;
  // The rank() rows sequence()[i]·f_i.
  [[nodiscard]] IntegerMatrix minimal_basis() const;
  // Of A and minimal_basis().
  [[nodiscard]] SameSpanModulo span() const;
  [[nodiscard]] DiagonalWitness witness() const;

 private:
  Residues ring_;
  RowOperations on_generators_;
  RowOperations on_coordinates_;  // The transpose of right().
  IntegerVector sequence_;
};

// The Smith invariants, which are the characteristic sequence of the row span.
ModularSmithCertificate smith(const Residues& ring, const IntegerMatrix& a,
                              Transforms transforms = Transforms::omit);

}  // namespace latcert::solver
