/// @file
/// The checkers of the kinds about lattices. Call them through latcert::check().
#pragma once

#include "latcert/certificate/lattice/bases.hpp"
#include "latcert/certificate/lattice/comparison.hpp"
#include "latcert/certificate/lattice/points.hpp"
#include "latcert/check/check.hpp"

namespace latcert {

/// Returns only if `c.contained` is right, and so are the coordinates and the quotient.
template <EuclideanRing R>
void require_valid(const SublatticeCertificate<R>& c);

/// Returns only if the two lattices are equal or differ as the answer says.
template <EuclideanRing R>
void require_valid(const LatticeEqualityCertificate<R>& c);

/// Returns only if both modules have the stated structure and `c.isomorphic` is right.
template <EuclideanRing R>
void require_valid(const IsomorphismCertificate<R>& c);

/// Returns only if `c.transform` is unimodular and brings `c.matrix` to the stated form.
template <EuclideanRing R>
void require_valid(const ColumnFormCertificate<R>& c);

/// Returns only if the span of `c.matrix` is in normal form with respect to `c.basis`.
template <EuclideanRing R>
void require_valid(const AdaptedBasisCertificate<R>& c);

/// Returns only if `c.basis` is a basis that follows the flag of the rows of `c.matrix`.
template <EuclideanRing R>
void require_valid(const FlagCertificate<R>& c);

/// Returns only if `c.volume` is the integral volume of the rows of `c.matrix`.
template <EuclideanRing R>
void require_valid(const VolumeCertificate<R>& c);

/// Returns only if `c.basis` is a basis of the span of `c.matrix`, with the stated determinant.
void require_valid(const LatticeBasisCertificate& c);

/// Returns only if `c.point` is a non-zero point of the lattice inside the body.
void require_valid(const LatticePointCertificate& c);

/// Returns only if the answer describes all solutions, and the program over them.
void require_valid(const ParametrizationCertificate& c);

}  // namespace latcert
