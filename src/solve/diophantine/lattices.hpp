// The certificates of Szechtman's constructions, for a kernel and for any pair of lattices.
// Beyond the construction, each costs a Hermite form and a Smith form for every quotient.
#pragma once

#include "latcert/certificate/diophantine.hpp"
#include "latcert/certificate/normal_form.hpp"
#include "latcert/solve/diophantine/options.hpp"
#include "latcert/solve/explanation.hpp"

namespace latcert::solver::diophantine {

// The kernel from the transform of a normal form, which the paper's introduction sets aside.
template <EuclideanRing R>
KernelCertificate<R> kernel_by_transform(const Matrix<R>& a, KernelTransform transform);

template <EuclideanRing R>
KernelLatticesCertificate<R> kernel_lattices(const Matrix<R>& a, GrowthMethod method,
                                             Explanation* explanation);

// Growth starts from the given rows if they are independent, else from their Hermite basis.
template <EuclideanRing R>
SaturationCertificate<R> saturate(const Matrix<R>& sublattice, GrowthMethod method,
                                  Explanation* explanation);

// Throws InputError unless `sublattice` lies in `lattice` and has the same rank.
template <EuclideanRing R>
GrowthCertificate<R> grow(const Matrix<R>& sublattice, const Matrix<R>& lattice,
                          GrowthMethod method, Explanation* explanation);

// The witness of R^k modulo the rows of `coordinates`.
template <EuclideanRing R>
QuotientWitness<R> quotient_witness(const Matrix<R>& coordinates);

}  // namespace latcert::solver::diophantine
