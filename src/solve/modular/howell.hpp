// The Howell basis: the one echelon basis of a submodule of (Z/d)^n in which the rows that start
// with k zeros span every vector that does.
//
// Source: Howell, "Spans in the module (Z_m)^s". For m rows and r pivots it costs O((m + r)·r·n)
// operations in Z/d, and d is not factored.
#pragma once

#include "latcert/certificate/modular/basic.hpp"
#include "solve/modular/row_operations.hpp"

namespace latcert::solver {

// The Howell basis of the row span of A, and the operations that lead to it.
class HowellForm {
 public:
  HowellForm(const Residues& ring, const IntegerMatrix& a);

  [[nodiscard]] const IntegerMatrix& basis() const { return basis_; }
  // U, with U·A ≡ basis().
  [[nodiscard]] IntegerMatrix transform() const;
  [[nodiscard]] HowellWitness witness() const;

  // Rows = quotient·basis() + remainder, with the remainder reduced modulo the pivots. A row of
  // the remainder is zero exactly when that row lies in the span.
  [[nodiscard]] Division<IntegerMatrix> divide(const IntegerMatrix& rows) const;

 private:
  Residues ring_;
  std::size_t generators_;
  RowOperations operations_;
  IntegerMatrix basis_;
};

// The Howell basis with its witness.
HowellCertificate howell(const Residues& ring, const IntegerMatrix& a);

}  // namespace latcert::solver
