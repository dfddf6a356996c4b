// Integral volumes, and invariants from them (Monin, Definition 4.1, Theorems 4.2 and 5.2).
//
// The definition and the torsion take polynomial time. Points and minors are exponentially many,
// so those methods compute their size first and throw LimitError if it is past `max_size`.
#pragma once

#include "latcert/certificate/lattice/bases.hpp"
#include "latcert/certificate/normal_form.hpp"
#include "latcert/solve/explanation.hpp"
#include "latcert/solve/lattice/options.hpp"

namespace latcert::solver {

// The coordinates of the wedge product of the rows: their maximal minors, in lexicographic order.
template <EuclideanRing R>
Vector<R> wedge_product(const Matrix<R>& vectors);

// The number of integer points λ·vectors with every λ_i in [0, 1), for independent rows.
Integer count_parallelepiped_points(const IntegerMatrix& vectors, std::size_t max_size,
                                    Explanation* explanation);

// The integral volume of the parallelepiped on the rows, which is 0 if they are dependent.
template <EuclideanRing R>
VolumeCertificate<R> integral_volume(const Matrix<R>& vectors, VolumeMethod method,
                                     std::size_t max_size, Explanation* explanation);

// The invariants as quotients of gcds of volumes. Only the witness comes from a Smith form.
template <EuclideanRing R>
SmithCertificate<R> invariants_from_volumes(const Matrix<R>& vectors, std::size_t max_size,
                                            Explanation* explanation);

}  // namespace latcert::solver
