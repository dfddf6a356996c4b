/// @file
/// Integral volumes, and invariants from them (Monin, Definition 4.1, Theorems 4.2 and 5.2).
///
/// The definition and the torsion take polynomial time. Points and minors are exponentially many,
/// so those methods compute their size first and throw LimitError if it is past `max_size`.
#pragma once

#include "latcert/certificate/lattice/bases.hpp"
#include "latcert/certificate/normal_form.hpp"
#include "latcert/solve/lattice/steps.hpp"

namespace latcert {

/// The ways to an integral volume. All give the same answer.
enum class VolumeMethod {
  definition,  ///< The determinant in a basis of the integer points of the space.
  points,      ///< The points of the half-open parallelepiped; over Z only.
  torsion,     ///< The order of the torsion of R^n modulo the vectors.
  wedge,       ///< The integral length of the wedge product.
};

/// The default bound on the points to be tested, or on the entries of all the minors together.
constexpr std::size_t kDefaultMaxSize = 1'000'000;

namespace solver {

/// The coordinates of the wedge product of the rows: their maximal minors, in lexicographic order.
template <EuclideanRing R>
Vector<R> wedge_product(const Matrix<R>& vectors);

/// The number of integer points λ·vectors with every λ_i in [0, 1), for independent rows.
Integer count_parallelepiped_points(const IntegerMatrix& vectors, std::size_t max_size,
                                    Steps* steps);

/// The integral volume of the parallelepiped on the rows, which is 0 if they are dependent.
template <EuclideanRing R>
VolumeCertificate<R> integral_volume(const Matrix<R>& vectors, VolumeMethod method,
                                     std::size_t max_size, Steps* steps);

/// The invariants as quotients of gcds of volumes. Only the witness comes from a Smith form.
template <EuclideanRing R>
SmithCertificate<R> invariants_from_volumes(const Matrix<R>& vectors, std::size_t max_size,
                                            Steps* steps);

}  // namespace solver
}  // namespace latcert
