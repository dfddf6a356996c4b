// The integer normal form by elementary column operations, and the solutions that it gives
// ("Lattices I", 2.5 to 2.12, extended to every rank and every Euclidean ring).
//
// Each row takes O(n·(m + n)) ring operations for each round of Euclid's algorithm. Nothing
// reduces the other rows, so the length of the entries can double from one row to the next.
#pragma once

#include "latcert/certificate/lattice/bases.hpp"
#include "latcert/certificate/normal_form.hpp"
#include "latcert/solve/explanation.hpp"

namespace latcert::solver {

// A·U = [B, 0]. Throws LimitError once an entry, with all its coefficients, passes `max_bits`.
template <EuclideanRing R>
ColumnFormCertificate<R> column_form(const Matrix<R>& a, std::size_t max_bits,
                                     Explanation* explanation);

// x = U1·B⁻¹·b + U2·z, brought to the canonical form; or a Farkas witness from a row of B⁻¹.
template <EuclideanRing R>
SolveCertificate<R> solve_by_column_form(const Matrix<R>& a, const Vector<R>& b,
                                         std::size_t max_bits, Explanation* explanation);

}  // namespace latcert::solver
