// Kernels, linear systems, ranks and determinants.
#pragma once

#include "latcert/certificate/normal_form.hpp"
#include "latcert/solve/strategy.hpp"

namespace latcert::solver {

// The Hermite basis of all x with a·x = 0, one vector a row.
template <EuclideanRing R>
Matrix<R> kernel_basis(const Matrix<R>& a, const Strategy& strategy = {});

// The witness that `a` has rank at least `rank`. Throws InternalError if it has not.
template <EuclideanRing R>
RankWitness<R> rank_witness(const Matrix<R>& a, std::size_t rank, const Strategy& strategy = {});

// The witness for any basis of the kernel of `a`. Throws InternalError if it is not saturated or
// has too few rows.
template <EuclideanRing R>
KernelWitness<R> kernel_witness(const Matrix<R>& a, const Matrix<R>& basis,
                                const Strategy& strategy = {});

// The certificate of the kernel.
template <EuclideanRing R>
KernelCertificate<R> kernel(const Matrix<R>& a, const Strategy& strategy = {});

// 2, or x where 2 is zero or a unit.
template <EuclideanRing R>
Element<R> smallest_non_unit(const R& ring);

// Records the witness y = numerators/denominator, with each entry replaced by its fractional part.
template <EuclideanRing R>
void set_farkas_witness(SolveCertificate<R>& c, const Vector<R>& numerators,
                        const Element<R>& denominator);

// The certificate of a·x = b, from the kernel of [-b | a]. Without solutions, the witness is
// that of the integral Farkas lemma ("Lattices I", 2.11), extended to every rank.
template <EuclideanRing R>
SolveCertificate<R> solve(const Matrix<R>& a, const Vector<R>& b, const Strategy& strategy = {});

// The certificate of the determinant. Throws InputError unless `a` is square.
template <EuclideanRing R>
DeterminantCertificate<R> determinant(const Matrix<R>& a, const Strategy& strategy = {});

}  // namespace latcert::solver
