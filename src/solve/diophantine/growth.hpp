// Grows a basis of a lattice M into one of a larger lattice L, a cyclic summand of L/M at a time
// (Szechtman, "Linear systems of Diophantine equations", sections 1 and 6).
//
// L is always the saturation of M: for any other pair, pass coordinates in a basis of L. A step
// takes O(f·(n + f)) ring operations for each round of its completion.
#pragma once

#include <vector>

#include "latcert/solve/diophantine/options.hpp"
#include "solve/diophantine/torsion.hpp"

namespace latcert::solver::diophantine {

// How the f + 1 generators u_1, ..., u_f, v become a basis again.
enum class Completion {
  exchange,    // Section 1: scale v until some a_i is 1, and put it in the place of u_i.
  unimodular,  // Section 6, first way: apply the inverse of a Q with a·Q = (1, 0, ..., 0).
  euclidean,   // Section 6, second way: divide with remainder until a coefficient is a unit.
};

// One step from M to M + R·v, for a reader.
template <EuclideanRing R>
struct GrowthStep {
  Completion completion = Completion::exchange;
  TorsionVector<R> fraction;         // v in terms of the basis before the step.
  Vector<R> vector;                  // v.
  std::size_t dropped = 0;           // The generator that leaves, from 0.
  Matrix<R> q;                       // Q, in the unimodular completion.
  std::vector<Vector<R>> relations;  // (6.10), then each round of the Euclidean completion.
  Matrix<R> basis;                   // After the step.
};

// A basis of M + R·v. Throws InputError unless v is integral and has the order that it states,
// and for an exchange unless some numerator is prime to that order.
template <EuclideanRing R>
GrowthStep<R> adjoin(const Matrix<R>& basis, const TorsionVector<R>& v, Completion completion);

// A basis of the saturation L of the independent rows `basis`, given the invariant factors of L/M
// without the units. If `steps` is not null, it receives every step.
template <EuclideanRing R>
Matrix<R> grown_basis(const Matrix<R>& basis, const Vector<R>& invariants, GrowthMethod method,
                      std::vector<GrowthStep<R>>* steps = nullptr);

}  // namespace latcert::solver::diophantine
