// Greatest common divisors, orders and Bézout coefficients in Z/d.
//
// Source: Albouy, "Matrix reduction and Lagrangian submodules", appendices A and B. The paper
// works in each Chinese factor. Here gcds split d only as far as the cases differ, so d is never
// factored, and each function costs O(log log d) gcds for each entry.
#pragma once

#include <cstddef>
#include <optional>

#include "solve/modular/residue_matrix.hpp"

namespace latcert::solver {

// The largest divisor of n > 0 that is coprime to a.
Integer coprime_part(const Integer& n, const Integer& a);

// The residue that is 1 modulo `part` and 0 modulo d/part, which must be coprime.
Integer idempotent(const Residues& ring, const Integer& part);

// The gcd of d and the entries; d if they all vanish.
Integer content(const Residues& ring, const IntegerVector& a);

// The least k > 0 with k·a ≡ 0. Albouy, (141).
Integer order(const Residues& ring, const IntegerVector& a);

// A unit u with u·a ≡ gcd(a, d). Albouy, Lemma 12.
Integer unit_to_divisor(const Residues& ring, const Integer& a);

// The least q ≥ 0 with q·divisor ≡ a, if there is one.
std::optional<Integer> quotient_mod(const Residues& ring, const Integer& a, const Integer& divisor);

// A c for which a + c·b has the same gcd with d as a and b together.
Integer stabilizer(const Residues& ring, const Integer& a, const Integer& b);

// A matrix of determinant 1 over Z that takes the column (x, y) to (gcd(x, y), 0). Albouy, (3).
TwoByTwo bezout_step(const Integer& x, const Integer& y);

// gcd = gcd(a, b, d) ≡ s·a + t·b with s a unit. So is t, unless d is even and a and b have the
// same 2-adic valuation, below that of d; then it cannot be. Albouy, Lemma 13.
Bezout<Integer> unit_bezout(const Residues& ring, const Integer& a, const Integer& b);

// k with k·a ≡ content(a), where k[index] is a unit, and all are whenever they can be,
// as they can if d is odd.
// Albouy, Corollary 14. Throws InputError if the index is out of range.
IntegerVector unit_bezout(const Residues& ring, const IntegerVector& a, std::size_t index);

}  // namespace latcert::solver
