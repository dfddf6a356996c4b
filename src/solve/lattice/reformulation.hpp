// Systems and integer programs rewritten over a reduced basis of the kernel ("Lattices I", 2.13).
// The cost is that of solving the system and of one reduction.
#pragma once

#include <optional>

#include "latcert/certificate/lattice/points.hpp"
#include "latcert/certificate/normal_form.hpp"
#include "latcert/solve/explanation.hpp"

namespace latcert::solver {

// A reduced basis of the kernel.
ParametrizationCertificate reduced_kernel(const IntegerMatrix& a, std::size_t block,
                                          Explanation* explanation);

// The solutions of a solvable system. With a block size, the basis is reduced and the solution is
// made short by the nearest plane method; without one, both stay as they are.
ParametrizationCertificate parametrize(const SolveCertificate<Integers>& solved,
                                       std::optional<std::size_t> block, Explanation* explanation);

// Adds a program in x, and its form in z, to the parametrization of a system.
ParametrizationCertificate with_program(ParametrizationCertificate c, Program program,
                                        Explanation* explanation);

// Adds the point x0 + z·K and its value to a parametrization that has a program.
ParametrizationCertificate with_point(ParametrizationCertificate c, const IntegerVector& z);

}  // namespace latcert::solver
