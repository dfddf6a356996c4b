// What the tests and the properties of this subject share.
#pragma once

#include <array>
#include <initializer_list>
#include <string_view>

#include "latcert/api/diophantine.hpp"
#include "latcert/api/normal_form.hpp"
#include "support/catch.hpp"
#include "support/certificates.hpp"
#include "support/reference.hpp"

namespace latcert::solver::diophantine {}

namespace latcert::testing {

namespace dio = solver::diophantine;

using Group = ModuleStructure<Integers>;

// The methods that take any lattice.
inline constexpr std::array kGrowthMethods{
    GrowthMethod::prime_steps, GrowthMethod::unimodular_completion,
    GrowthMethod::euclidean_completion, GrowthMethod::elementary_divisors};

template <EuclideanRing R>
Vector<R> elements(const R& ring, std::initializer_list<std::string_view> texts) {
  Vector<R> result;
  for (const std::string_view text : texts) result.push_back(ring.parse(text));
  return result;
}

// By minors alone.
template <EuclideanRing R>
bool same_lattice(const Matrix<R>& a, const Matrix<R>& b) {
  return reference::spans(a, b) && reference::spans(b, a);
}

// The saturation of rank `rank` modulo the span of `rows`, by minors alone.
template <EuclideanRing R>
ModuleStructure<R> quotient_by_minors(const Matrix<R>& rows, std::size_t rank) {
  return ModuleStructure<R>::from_invariants(reference::invariants(rows), rank);
}

}  // namespace latcert::testing
