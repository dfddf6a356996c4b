// Moduli and matrices for the properties over Z/d, and answers found without the modular solvers.
#pragma once

#include <cstddef>
#include <set>
#include <vector>

#include "latcert/core/matrix.hpp"

namespace latcert::testing::modular {

// A modulus with its primes, so that entries can be given every valuation.
struct Modulus {
  Residues ring;
  IntegerVector primes;
};

// Small enough to enumerate (Z/d)^2, or (Z/d)^3 below 10.
Modulus small_modulus();
// 6, 12, 18, 36, 2^64, products of large primes, and both sides of each word size.
Modulus any_modulus();
// The most columns for which the vectors modulo d can be enumerated.
std::size_t enumerable_width(const Residues& ring);

// Entries of any sign, some beyond the modulus, that share factors with it by row and by entry.
IntegerMatrix residue_matrix(const Modulus& modulus, std::size_t rows, std::size_t columns);
IntegerVector residue_vector(const Modulus& modulus, std::size_t length);
// Invertible modulo d, and seldom over Z.
IntegerMatrix invertible_matrix(const Modulus& modulus, std::size_t size);

using VectorSet = std::set<IntegerVector>;

VectorSet all_vectors(const Residues& ring, std::size_t length);
VectorSet enumerated_span(const Residues& ring, const IntegerMatrix& a);
// By adding the vector to itself.
Integer enumerated_order(const Residues& ring, const IntegerVector& v);

IntegerVector reduced_vector(const Residues& ring, IntegerVector v);
IntegerVector row_times(const Residues& ring, const IntegerVector& v, const IntegerMatrix& a);
bool is_unit_modulo(const Residues& ring, const Integer& a);

// The Hermite basis over Z of the rows and the multiples of d, less the rows that vanish modulo d.
IntegerMatrix howell_by_hermite(const Residues& ring, const IntegerMatrix& a);
// From the Smith invariants over Z.
IntegerVector sequence_by_smith(const Residues& ring, const IntegerMatrix& a);

}  // namespace latcert::testing::modular
