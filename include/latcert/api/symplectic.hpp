/// @file
/// Submodules of (Z/d)^2n with the symplectic product, after Albouy, "Matrix reduction and
/// Lagrangian submodules".
///
/// Each function returns a certificate that has passed its checker, and throws InputError if d < 2
/// or the number of columns is odd. Only those that take `known_primes`, which must be primes of d,
/// factor d, and only the part of it that the list leaves.
#pragma once

#include <cstddef>

#include "latcert/check/symplectic.hpp"

namespace latcert {

/// The five verdicts on M, with its type if it is Lagrangian and its code if it is isotropic.
ClassificationCertificate symplectic_classify(const QuditModule& module);

/// The Howell basis of M^ω.
OrthogonalCertificate symplectic_orthogonal(const QuditModule& module);

/// The dimension and the logical operators of a code. Throws InputError unless M is isotropic.
CodeCertificate stabilizer_code(const QuditModule& module);

/// A Lagrangian submodule that contains M and depends on M alone, not on its generators.
/// Throws InputError unless M is isotropic.
ExtensionCertificate extend_to_lagrangian(const QuditModule& module);

/// The type of M and a symplectic basis that shows it. Throws InputError unless M is Lagrangian.
LagrangianCertificate lagrangian_form(const QuditModule& module);

/// The Gram matrix of the generators.
GramCertificate symplectic_gram(const QuditModule& module);

/// The fringe of a Gram matrix. Throws InputError unless d is a prime power p^s, `gram` is
/// alternating and holds a unit, and `levels` has one entry for each row, rising to at most s.
GramFringeCertificate gram_fringe(const Residues& ring, const IntegerMatrix& gram,
                                  const Indices& levels);

/// The M-fringe of the basis from algorithm D, for each prime of d. Throws InputError if n = 0.
FringeCertificate symplectic_fringes(const QuditModule& module,
                                     const IntegerVector& known_primes = {});

/// Algorithm D_ω. It factors d only to report a failing fringe.
DiagonalizationCertificate symplectic_diagonalize(const QuditModule& module,
                                                  const IntegerVector& known_primes = {});

/// Substep 1, 2, 3 or 4 on (x, y, z, t). Throws InputError unless t = 0 in substeps 3 and 4 and
/// y divides z in substep 3.
SubstepCertificate symplectic_substep(const Residues& ring, const IntegerVector& vector,
                                      std::size_t step);

/// Criterion 6, for any d. Throws InputError unless the rows are (a, 0, 0, 0) and (x, y, z, 0)
/// with x a multiple of a.
TriangularCertificate symplectic_triangularize(const Residues& ring, const IntegerMatrix& vectors);

/// Algorithm S, for each prime of d.
SymplecticReductionCertificate symplectic_reduce(const QuditModule& module,
                                                 const IntegerVector& known_primes = {});

}  // namespace latcert
