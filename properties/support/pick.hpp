// Draws from the generators of latcert/oracle/fuzz/generators.hpp, inside for_all().
#pragma once

#include <cstddef>
#include <vector>

#include "latcert/oracle/sample/shape.hpp"
#include "latcert/oracle/sample/values.hpp"

namespace latcert::testing {

using oracle::Family;
using oracle::Shape;

namespace pick {

// Both bounds are included.
Integer integer(const Integer& least, const Integer& most);
std::size_t count(std::size_t least, std::size_t most);
// An index below `size`; the case is discarded if there is none.
std::size_t index(std::size_t size);
bool flag();

// Shrinks towards the first choice.
template <class T>
T one_of(const std::vector<T>& choices) {
  return choices[index(choices.size())];
}

// Only `bits` and `degree` of the shape matter to an element or a vector.
template <EuclideanRing R>
Element<R> element(const R& ring, const Shape& shape = {}, Family family = Family::mixed);
template <EuclideanRing R>
Element<R> nonzero_element(const R& ring, const Shape& shape = {}, Family family = Family::mixed);
template <EuclideanRing R>
Vector<R> vector(const R& ring, std::size_t length, const Shape& shape = {},
                 Family family = Family::small);

template <EuclideanRing R>
Matrix<R> matrix(const R& ring, const Shape& shape = {}, Family family = Family::mixed);
template <EuclideanRing R>
oracle::Unimodular<R> unimodular(const R& ring, std::size_t size);
template <EuclideanRing R>
oracle::Planted<R> planted(const R& ring, const Shape& shape = {});
template <EuclideanRing R>
oracle::Planted<R> rank_deficient(const R& ring, const Shape& shape = {});

template <EuclideanRing R>
oracle::System<R> system(const R& ring, const Shape& shape = {}, Family family = Family::mixed);
template <EuclideanRing R>
oracle::SolvableSystem<R> solvable_system(const R& ring, const Shape& shape = {},
                                          Family family = Family::mixed);
template <EuclideanRing R>
oracle::System<R> unsolvable_system(const R& ring, const Shape& shape = {});

}  // namespace pick
}  // namespace latcert::testing
