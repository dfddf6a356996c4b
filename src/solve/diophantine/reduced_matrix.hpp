// The reduced matrix (d·I | K) of a system, and how far its natural lattices M ⊆ S ⊆ U are from
// the lattice S of all solutions (Szechtman, "Linear systems of Diophantine equations", sections
// 2 to 5). The cost is one fraction-free elimination and the Smith invariants of K.
#pragma once

#include "latcert/certificate/parts.hpp"

namespace latcert::solver::diophantine {

// A matrix (d·I | K) with the same solutions as A once its columns are put back in order.
template <EuclideanRing R>
struct ReducedMatrix {
  Element<R> d;    // Not zero.
  Matrix<R> k;     // r×f, where r is the rank and f = n - r.
  Indices pivots;  // The columns of A that d·I stands for, from 0.
  Indices free;    // Those that K stands for.
};

// Lemma 2.1: the reduced row echelon form times its least common denominator.
template <EuclideanRing R>
ReducedMatrix<R> reduced_matrix(const Matrix<R>& a);

// The basis d·V(1), ..., d·V(f) of M from (3.3), in the order of A's columns. U is M/d.
template <EuclideanRing R>
Matrix<R> natural_basis(const ReducedMatrix<R>& z);

// What the Smith form of K says about M ⊆ S ⊆ U.
template <EuclideanRing R>
struct Distances {
  Vector<R> k_invariants;      // q_1, ..., q_t.
  ModuleStructure<R> s_mod_m;  // By (5.7).
  ModuleStructure<R> u_mod_s;  // By (5.6).
};

// Theorem 5.1, which also holds for the ranks 0 and n.
template <EuclideanRing R>
Distances<R> distances(const ReducedMatrix<R>& z);

// Corollary 5.2: whether d divides every entry of K.
template <EuclideanRing R>
bool u_equals_s(const ReducedMatrix<R>& z);

// Corollary 5.2: whether d is prime to each invariant of K, and is a unit unless K has rank f.
template <EuclideanRing R>
bool s_equals_m(const ReducedMatrix<R>& z, const Vector<R>& k_invariants);

}  // namespace latcert::solver::diophantine
