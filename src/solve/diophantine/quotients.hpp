// The quotients that belong to unknown i of one equation, from gcds of its coefficients (Quinlan,
// Shau and Szechtman, "Linear Diophantine equations in several variables", Theorems 3.2, 4.1 and
// 5.4). The coefficients have no common factor, and i counts from 0. S/U_i takes O(n²) gcds.
#pragma once

#include "latcert/certificate/parts.hpp"

namespace latcert::solver::diophantine {

// Theorem 3.2: n - 2 copies of R/(a_i).
template <EuclideanRing R>
ModuleStructure<R> s_mod_si(const Vector<R>& a, std::size_t i);

// Theorem 4.1: R/(a_i). Throws InputError if a_i is zero, since W is then undefined.
template <EuclideanRing R>
ModuleStructure<R> w_mod_s(const Vector<R>& a, std::size_t i);

// The d_2, ..., d_(n-1) of (16), for the unknowns in this order. They need not divide each other.
template <EuclideanRing R>
Vector<R> cyclic_orders(const Vector<R>& a, const Indices& order);

// Theorem 5.4: the sum of the R/(d_j), as invariant factors; S/S_i if a_i is zero.
template <EuclideanRing R>
ModuleStructure<R> s_mod_ui(const Vector<R>& a, std::size_t i);

// Corollary 5.1: whether a_i^(n-2) is the product of the gcds (a_i, a_j). The criterion needs
// a_i ≠ 0; otherwise S = U_i exactly if n ≤ 2.
template <EuclideanRing R>
bool s_equals_ui(const R& ring, const Vector<R>& a, std::size_t i);

}  // namespace latcert::solver::diophantine
