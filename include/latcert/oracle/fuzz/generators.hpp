/// @file
/// RapidCheck generators over Z, Z[i], Q[x] and GF(p)[x]. Link latcert::fuzz.
///
/// Dimensions grow with RapidCheck's size. Every shrunk value is within the given Shape and keeps
/// what its generator's name promises. A Family only steers the first draw.
#pragma once

#include <rapidcheck/Gen.h>
#include <rapidcheck/gen/Transform.h>

#include <ostream>

#include "latcert/oracle/sample/shape.hpp"
#include "latcert/oracle/sample/values.hpp"

namespace latcert::gen {

using oracle::Family;
using oracle::Shape;

/// Integers from `least` to `most`, which shrink towards the one closest to zero.
rc::Gen<Integer> integers(const Integer& least, const Integer& most);

template <EuclideanRing R>
rc::Gen<Element<R>> elements(const R& ring, const Shape& shape = {}, Family family = Family::mixed);

template <EuclideanRing R>
rc::Gen<Matrix<R>> matrices(const R& ring, const Shape& shape = {}, Family family = Family::mixed);

/// Products of elementary matrices.
template <EuclideanRing R>
rc::Gen<oracle::Unimodular<R>> unimodular_matrices(const R& ring, std::size_t size);

/// Matrices of any rank with known Smith invariants.
template <EuclideanRing R>
rc::Gen<oracle::Planted<R>> planted_matrices(const R& ring, const Shape& shape = {});

/// The same with a rank below both dimensions, which are at least 1.
template <EuclideanRing R>
rc::Gen<oracle::Planted<R>> rank_deficient_matrices(const R& ring, const Shape& shape = {});

/// Solvable and unsolvable systems.
template <EuclideanRing R>
rc::Gen<oracle::System<R>> systems(const R& ring, const Shape& shape = {},
                                   Family family = Family::mixed);

template <EuclideanRing R>
rc::Gen<oracle::SolvableSystem<R>> solvable_systems(const R& ring, const Shape& shape = {},
                                                    Family family = Family::mixed);

/// Systems of at least one equation with no solution. Most have one in the field of fractions.
template <EuclideanRing R>
rc::Gen<oracle::System<R>> unsolvable_systems(const R& ring, const Shape& shape = {});

}  // namespace latcert::gen

// RapidCheck prints a counterexample through these, which it finds by their name.
// NOLINTBEGIN(readability-identifier-naming)
namespace latcert {

/// Prints an integer for RapidCheck.
inline void showValue(const Integer& a, std::ostream& out) { out << to_string(a); }
/// Prints a Gaussian integer for RapidCheck.
inline void showValue(const Gaussian& a, std::ostream& out) { out << to_string(a); }
/// Prints a rational polynomial for RapidCheck.
inline void showValue(const RationalPolynomial& a, std::ostream& out) { out << to_string(a); }
/// Prints a polynomial over GF(p) for RapidCheck.
inline void showValue(const ModularPolynomial& a, std::ostream& out) { out << to_string(a); }
/// Prints a matrix for RapidCheck.
template <EuclideanRing R>
void showValue(const Matrix<R>& a, std::ostream& out) {
  out << oracle::describe(a);
}

namespace oracle {

/// Prints a generated value for RapidCheck.
template <template <class> class Value, EuclideanRing R>
auto showValue(const Value<R>& value, std::ostream& out) -> decltype(void(describe(value))) {
  out << describe(value);
}

}  // namespace oracle
}  // namespace latcert
// NOLINTEND(readability-identifier-naming)
