// The logical operators of a stabilizer code, and a Lagrangian extension of its stabilizer.
//
// For an isotropic M, ω is non-degenerate on M^ω/M. The Gram-Schmidt process of Albouy's (83),
// always on a product of least valuation, splits that group into conjugate pairs. One operator
// from each pair extends M to a Lagrangian submodule. The cost is O(n^3) operations in each
// Chinese factor, and d is not factored.
#pragma once

#include "latcert/certificate/symplectic.hpp"

namespace latcert::solver::symplectic {

// A basis of M^ω/M in conjugate pairs.
struct LogicalBasis {
  IntegerVector orders;  // Of each operator modulo M. Each divides the next.
  IntegerMatrix operators;

  // The dimension of the code space.
  [[nodiscard]] Integer code_dimension() const;
  // The operators, with the coordinates of some vectors of M^ω.
  [[nodiscard]] LogicalWitness witness(const QuditModule& module,
                                       const IntegerMatrix& vectors) const;
};

// The basis that these generators of M^ω lead to, for an isotropic M.
LogicalBasis logical_basis(const QuditModule& module, const IntegerMatrix& generators);

// See latcert::stabilizer_code().
CodeCertificate stabilizer_code(const QuditModule& module);

// See latcert::extend_to_lagrangian().
ExtensionCertificate extend_to_lagrangian(const QuditModule& module);

}  // namespace latcert::solver::symplectic
