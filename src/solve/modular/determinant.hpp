// The determinant over Z/d, by LU decomposition in n^3/3 operations.
//
// A column may hold no unit, nor any entry that divides the others. Adding multiples of later rows
// to the pivot row makes the pivot their gcd, so no swap is needed and d is not factored.
#pragma once

#include "latcert/certificate/modular/basic.hpp"

namespace latcert::solver {

// Throws InputError unless `a` is square.
ModularDeterminantCertificate determinant(const Residues& ring, const IntegerMatrix& a);

}  // namespace latcert::solver
