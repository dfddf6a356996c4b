// Steps that several of the modular solvers share.
#pragma once

#include <cstddef>
#include <functional>

#include "solve/modular/residue_matrix.hpp"

namespace latcert::solver {

// Makes entry (row, column) a gcd of itself and the entries below it, and returns its gcd with d.
// `add(source, factor)` must add that multiple of a later row to `row`; it is called at most once
// for each prime factor of d, counted with multiplicity.
Integer gather_pivot(const ResidueMatrix& work, std::size_t row, std::size_t column,
                     const std::function<void(std::size_t, const Integer&)>& add);

// The coefficients of a combination of the rows of `a` that starts as row `index` and takes in each
// other row j as `merge(combination, row j)` says. If all coefficients can be units without loss
// of order, and each merge gives units modulo the odd part of d, they are.
IntegerVector merge_rows(
    const Residues& ring, const IntegerMatrix& a, std::size_t index,
    const std::function<Bezout<Integer>(const IntegerVector&, const IntegerVector&)>& merge);

// Row i of `a` times factors[i], reduced.
IntegerMatrix scale_rows(const Residues& ring, const IntegerVector& factors, IntegerMatrix a);

// The combination of the rows of `a` with these coefficients, reduced.
IntegerVector combination_of_rows(const Residues& ring, const IntegerVector& coefficients,
                                  const IntegerMatrix& a);

}  // namespace latcert::solver
