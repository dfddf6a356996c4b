// The steps of each construction in its paper's notation. Each function appends lines.
#pragma once

#include <string>
#include <vector>

#include "latcert/certificate/diophantine.hpp"
#include "latcert/solve/diophantine/growth.hpp"
#include "latcert/solve/diophantine/reduced_matrix.hpp"

namespace latcert::solver::diophantine {

using Lines = std::vector<std::string>;

template <EuclideanRing R>
void explain_reduced_matrix(const ReducedMatrix<R>& z, const Distances<R>& gaps, Lines& lines);

template <EuclideanRing R>
void explain_sublattice(const Matrix<R>& start, const GrownLattice<R>& grown, Lines& lines);

template <EuclideanRing R>
void explain_growth(const std::vector<GrowthStep<R>>& steps, GrowthMethod method, Lines& lines);

template <EuclideanRing R>
void explain_prime_modulus(const ReducedMatrix<R>& z, const Matrix<R>& basis, Lines& lines);

// `order` is that of the unknowns in the raw basis.
template <EuclideanRing R>
void explain_equation(const EquationCertificate<R>& c, const Indices& order, Lines& lines);

}  // namespace latcert::solver::diophantine
