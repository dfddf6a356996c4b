/// @file
/// The basic tasks over Z/d, for d ≥ 2 of any size; none factors d. Entries may have any size and
/// sign. Each function returns its answer inside a certificate that has passed its checker.
#pragma once

#include "latcert/check/modular/basic.hpp"
#include "latcert/solve/strategy.hpp"

namespace latcert {

/// The Howell basis of the row span of `a`.
HowellCertificate howell(const Residues& ring, const IntegerMatrix& a);

/// The Howell basis of all x with a·x ≡ 0.
ModularKernelCertificate kernel(const Residues& ring, const IntegerMatrix& a);

/// All solutions of a·x ≡ b, or a y with y·a ≡ 0 and y·b ≢ 0.
/// Throws InputError if b has the wrong length.
ModularSolveCertificate solve(const Residues& ring, const IntegerMatrix& a, const IntegerVector& b);

/// The Smith invariants of `a`; with transforms also U and V, where U·a·V is the Smith form.
ModularSmithCertificate smith(const Residues& ring, const IntegerMatrix& a,
                              Transforms transforms = Transforms::omit);

/// The determinant, in [0, d). Throws InputError unless `a` is square.
ModularDeterminantCertificate determinant(const Residues& ring, const IntegerMatrix& a);

}  // namespace latcert
