/// @file
/// Random matrices and systems, and the simpler ones that they shrink to. Nothing here needs
/// RapidCheck; latcert/oracle/fuzz/generators.hpp makes generators of it.
#pragma once

#include <utility>
#include <vector>

#include "latcert/oracle/sample/dice.hpp"
#include "latcert/oracle/sample/shape.hpp"
#include "latcert/oracle/sample/values.hpp"

namespace latcert::oracle {

/// Rows and columns within the shape; 0 is rare. Throws InputError if a range is empty.
std::pair<std::size_t, std::size_t> sample_dimensions(Dice& dice, const Shape& shape);

template <EuclideanRing R>
Matrix<R> sample_matrix(Dice& dice, const R& ring, const Shape& shape, Family family);

/// A system that is solvable, or one entry away from it, or has an arbitrary right-hand side.
template <EuclideanRing R>
System<R> sample_system(Dice& dice, const R& ring, const Shape& shape, Family family);

/// Matrices within the shape that are smaller than `a` or have lighter entries, the boldest first:
/// rows and columns are dropped, entries shrunk, and lines reduced by one another.
template <EuclideanRing R>
std::vector<Matrix<R>> simpler_matrices(const Matrix<R>& a, const Shape& shape);

/// The same for a system, whose right-hand side loses the entries of dropped rows.
template <EuclideanRing R>
std::vector<System<R>> simpler_systems(const System<R>& system, const Shape& shape);

}  // namespace latcert::oracle
