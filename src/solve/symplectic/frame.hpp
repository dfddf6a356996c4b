// A basis in which a submodule is diagonal, its dual for ω, and the orthogonal of a submodule.
//
// Source: Albouy, "Matrix reduction and Lagrangian submodules", Theorem 3 and (54). The cost is
// that of algorithm D, or of a kernel, and d is not factored.
#pragma once

#include <array>
#include <optional>

#include "latcert/certificate/symplectic.hpp"
#include "solve/modular/chinese.hpp"

namespace latcert::solver::symplectic {

// The frame from algorithm D. Each divisor divides the next.
DiagonalFrame diagonal_frame(const QuditModule& module);

// Completes a basis in which M is diagonal modulo one factor, with its dual and its levels, to a
// frame modulo that factor. `frame` is any frame of M modulo d.
DiagonalFrame local_frame(const QuditModule& module, const DiagonalFrame& frame,
                          const ChineseFactor& factor, const IntegerMatrix& basis,
                          const IntegerMatrix& dual, const Indices& levels);

// The first two rows whose product is not zero, if there are any.
std::optional<std::array<std::size_t, 2>> noncommuting_pair(const QuditModule& module,
                                                            const IntegerMatrix& vectors);

// Throws InputError, which names two generators, unless M is isotropic.
void demand_isotropic(const QuditModule& module);

// The Howell basis of M^ω.
OrthogonalCertificate orthogonal(const QuditModule& module);

}  // namespace latcert::solver::symplectic
