// GF(p)[x] is the one ring that a caller can get wrong: p may be composite or lack its evidence,
// and an element may belong to another field. Elimination would then go wrong or never end.
#pragma once

#include <span>
#include <type_traits>

#include "latcert/check/check.hpp"
#include "latcert/core/error.hpp"

namespace latcert {

// Throws InputError unless the ring is what its name says and holds the elements.
template <EuclideanRing R>
void demand_ring(const R& ring, std::span<const Element<R>> elements) {
  if constexpr (std::is_same_v<R, PrimeFieldPolynomials>) {
    try {
      require_valid_ring(ring);
    } catch (const Rejection& rejection) {
      throw InputError(ring.name() + " is refused: " + rejection.verdict().detail);
    }
    for (const ModularPolynomial& element : elements) {
      if (!element.field() || element.field()->order == ring.field().order) continue;
      throw InputError("an argument has an element outside " + ring.name());
    }
  }
}

template <EuclideanRing R>
void demand_ring(const Matrix<R>& a) {
  demand_ring(a.ring(), a.entries());
}

template <EuclideanRing R>
void demand_ring(const Matrix<R>& a, const Vector<R>& b) {
  demand_ring(a);
  demand_ring(a.ring(), b);
}

template <EuclideanRing R>
void demand_ring(const Matrix<R>& first, const Matrix<R>& second) {
  if (!(first.ring() == second.ring())) throw InputError("the matrices are over different rings");
  demand_ring(first);
  demand_ring(second);
}

}  // namespace latcert
