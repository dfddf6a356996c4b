/// @file
/// Short bases through fplll, and determinants of lattices ("Lattices I", 2.2 and 2.13).
///
/// fplll supplies only a change of basis, which is applied and checked in exact arithmetic. LLL
/// takes polynomial time; BKZ takes time exponential in its block size.
#pragma once

#include "latcert/certificate/lattice/bases.hpp"
#include "latcert/solve/lattice/steps.hpp"

namespace latcert {

/// The block size that stands for LLL alone. Larger blocks run BKZ after it.
constexpr std::size_t kLllBlock = 2;
/// The largest block size.
constexpr std::size_t kMaxBlock = 100;

namespace solver {

/// The unimodular U for which U·basis is reduced, with δ = 0.99 and η = 0.51. The rows must be
/// independent. Throws InputError unless the block size is from kLllBlock to kMaxBlock.
IntegerMatrix reducing_transform(const IntegerMatrix& basis, std::size_t block);

/// A basis of the span of the rows: the rows themselves if they are independent.
IntegerMatrix independent_basis(const IntegerMatrix& generators);

/// The determinant of the lattice that the rows span, with its Hermite basis.
LatticeBasisCertificate lattice_determinant(const IntegerMatrix& generators, Steps* steps);

/// A reduced basis of the lattice that the rows span, with its determinant.
LatticeBasisCertificate reduce_lattice(const IntegerMatrix& generators, std::size_t block,
                                       Steps* steps);

}  // namespace solver
}  // namespace latcert
