// The steps of each construction in its paper's notation. Each function appends lines.
#pragma once

#include <vector>

#include "latcert/certificate/diophantine.hpp"
#include "latcert/solve/explanation.hpp"
#include "solve/diophantine/growth.hpp"
#include "solve/diophantine/reduced_matrix.hpp"

namespace latcert::solver::diophantine {

template <EuclideanRing R>
void explain_reduced_matrix(const ReducedMatrix<R>& z, const Distances<R>& gaps,
                            Explanation& lines);

template <EuclideanRing R>
void explain_sublattice(const Matrix<R>& start, const GrownLattice<R>& grown, Explanation& lines);

template <EuclideanRing R>
void explain_growth(const std::vector<GrowthStep<R>>& steps, GrowthMethod method,
                    Explanation& lines);

template <EuclideanRing R>
void explain_prime_modulus(const ReducedMatrix<R>& z, const Matrix<R>& basis, Explanation& lines);

// `order` is that of the unknowns in the raw basis.
template <EuclideanRing R>
void explain_equation(const EquationCertificate<R>& c, const Indices& order, Explanation& lines);

}  // namespace latcert::solver::diophantine
