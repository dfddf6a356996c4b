/// @file
/// The checkers of the symplectic kinds. Call them through latcert::check().
#pragma once

#include "latcert/certificate/symplectic.hpp"
#include "latcert/check/check.hpp"

namespace latcert {

/// Returns only if all five verdicts are right, and so are the type and the code if present.
void require_valid(const ClassificationCertificate& c);

/// Returns only if `c.basis` is the Howell basis of M^ω.
void require_valid(const OrthogonalCertificate& c);

/// Returns only if M is isotropic and its code has this dimension, group and logical operators.
void require_valid(const CodeCertificate& c);

/// Returns only if `c.basis` is the Howell basis of a Lagrangian submodule that contains M.
void require_valid(const ExtensionCertificate& c);

/// Returns only if M is Lagrangian and `c.form` shows its type.
void require_valid(const LagrangianCertificate& c);

/// Returns only if `c.gram` is the Gram matrix of the generators.
void require_valid(const GramCertificate& c);

/// Returns only if `c.verdict` describes the fringe of the matrix with these levels.
void require_valid(const GramFringeCertificate& c);

/// Returns only if each entry of `c.factors` is an M-fringe, and they cover d.
void require_valid(const FringeCertificate& c);

/// Returns only if `c.form` diagonalizes M, or no symplectic basis does and the fringe is not nice.
void require_valid(const DiagonalizationCertificate& c);

/// Returns only if `c.transform` is symplectic and does what the substep promises.
void require_valid(const SubstepCertificate& c);

/// Returns only if `c.transform` makes the vectors triangular, or no symplectic matrix does.
void require_valid(const TriangularCertificate& c);

/// Returns only if each factor holds generators of M in reduced shape, with exactly these rents.
void require_valid(const SymplecticReductionCertificate& c);

}  // namespace latcert
