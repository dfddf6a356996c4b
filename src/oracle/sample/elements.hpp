// Random ring elements, and the simpler elements that one shrinks to.
#pragma once

#include <vector>

#include "latcert/core/rings.hpp"
#include "latcert/oracle/sample/dice.hpp"
#include "latcert/oracle/sample/shape.hpp"

namespace latcert::oracle {

// An element within `shape.bits` and `shape.degree`, unless the family is huge or word_boundary
// (or mixed, which is sometimes either).
template <EuclideanRing R>
Element<R> sample_element(Dice& dice, const R& ring, const Shape& shape,
                          Family family = Family::small);

template <EuclideanRing R>
Element<R> sample_unit(Dice& dice, const R& ring);

// A small non-zero non-unit, from so few that common factors are frequent.
template <EuclideanRing R>
Element<R> sample_factor(Dice& dice, const R& ring);

// How complicated an element is. Shrinking lowers it, and therefore ends.
template <EuclideanElement T>
Integer weight(const T& element);

// Elements of lower weight, the boldest guess first. Long numbers lose bits and not units, so the
// number of steps is polynomial in their length.
template <EuclideanElement T>
std::vector<T> simpler_elements(const T& element);

}  // namespace latcert::oracle
