// Orders of vectors of (Z/d)^n, and combinations that reach the largest.
//
// Source: Albouy, "Matrix reduction and Lagrangian submodules", section 1 and the appendices.
// Each costs a few gcds for each entry of its input; alignment() also writes two n×n matrices.
#pragma once

#include <cstddef>

#include "latcert/certificate/modular/vectors.hpp"

namespace latcert::solver {

// Equation (141).
OrderCertificate orders(const Residues& ring, const IntegerMatrix& vectors);

// Lemma 13 and Corollary 14.
UnitBezoutCertificate bezout_with_units(const Residues& ring, const IntegerVector& entries,
                                        std::size_t index);

// Lemma 2 and algorithm A.
CombinationCertificate maximal_combination(const Residues& ring, const IntegerMatrix& generators,
                                           std::size_t index);

// Lemma 1.
AlignmentCertificate alignment(const Residues& ring, const IntegerVector& vector);

}  // namespace latcert::solver
