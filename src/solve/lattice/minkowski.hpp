// The lattice point that the convex body theorem promises ("Lattices I", 2.4).
//
// The theorem gives no method. The basis is reduced for an ellipsoid that holds the body, and that
// ellipsoid is enumerated in exact arithmetic, short vectors first. The search is complete, and
// exponential in the rank at worst; in a body that is large enough it tends to end at once.
#pragma once

#include <optional>

#include "latcert/certificate/lattice/points.hpp"
#include "latcert/solve/explanation.hpp"

namespace latcert::solver {

// Whether the volume of the body exceeds 2^n·det L. An ellipsoid is first cut down to the space
// of the lattice, and π is rounded down at 30 digits; a box needs a lattice of full rank.
// Throws InputError if the body is empty, unbounded or of the wrong dimension.
bool is_large_enough(const IntegerMatrix& generators, const SymmetricBody& body);

// A non-zero point of the lattice in the body, whatever its size; nothing if there is none.
// Throws InputError as above, and LimitError past `max_nodes`.
std::optional<LatticePointCertificate> minkowski_point(const IntegerMatrix& generators,
                                                       const SymmetricBody& body,
                                                       std::size_t max_nodes,
                                                       Explanation* explanation);

}  // namespace latcert::solver
