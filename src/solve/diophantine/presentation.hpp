// Generators and defining relations for the solutions of a_1·X_1 + ... + a_n·X_n = 0 (Quinlan,
// Shau and Szechtman, "Linear Diophantine equations in several variables", section 2).
//
// The a_i have no common factor, and unknowns are numbered from 0. Each matrix is written down
// directly, in time proportional to its size.
#pragma once

#include <array>
#include <vector>

#include "latcert/core/matrix.hpp"

namespace latcert::solver::diophantine {

using Pair = std::array<std::size_t, 2>;

// A set M with I_M = R from which no member can be removed. Small coefficients are preferred.
template <EuclideanRing R>
Indices minimal_set(const Vector<R>& a);

// |D| and |E|: how many pairs meet a set of m of the n unknowns, and how many triples do twice.
Integer pair_count(std::size_t n, std::size_t m);
Integer triple_count(std::size_t n, std::size_t m);

// D: the pairs i < j that meet `set`, in lexicographic order.
std::vector<Pair> pairs_meeting(const Indices& set, std::size_t n);

// The pairs (i, j) for all j other than i, whose vectors span S_i.
std::vector<Pair> pairs_through(std::size_t i, std::size_t n);

// The rows v(i,j), with -a_j in place i and a_i in place j.
template <EuclideanRing R>
Matrix<R> pair_vectors(const R& ring, const Vector<R>& a, const std::vector<Pair>& pairs);

// The rows u(i,j): each v(i,j) divided by the gcd of its entries.
template <EuclideanRing R>
Matrix<R> primitive_pair_vectors(const R& ring, const Vector<R>& a, const std::vector<Pair>& pairs);

// The relations (2), one row for each triple of E and one column for each pair of D.
template <EuclideanRing R>
Matrix<R> triple_relations(const R& ring, const Vector<R>& a, const Indices& set);

}  // namespace latcert::solver::diophantine
