// Short bases through fplll, and determinants of lattices ("Lattices I", 2.2 and 2.13).
//
// fplll supplies only a change of basis, which is applied and checked in exact arithmetic. LLL
// takes polynomial time; BKZ takes time exponential in its block size.
#pragma once

#include "latcert/certificate/lattice/bases.hpp"
#include "latcert/solve/explanation.hpp"
#include "latcert/solve/lattice/options.hpp"

namespace latcert::solver {

// Throws InputError unless the block size is from kLllBlock to kMaxBlock.
void demand_block_size(std::size_t block);

// The unimodular U for which U·basis is reduced, with δ = 0.99 and η = 0.51. The rows must be
// independent.
IntegerMatrix reducing_transform(const IntegerMatrix& basis, std::size_t block);

// The determinant of the lattice that the rows span, with its Hermite basis.
LatticeBasisCertificate lattice_determinant(const IntegerMatrix& generators,
                                            Explanation* explanation);

// A reduced basis of the lattice that the rows span, with its determinant.
LatticeBasisCertificate reduce_lattice(const IntegerMatrix& generators, std::size_t block,
                                       Explanation* explanation);

}  // namespace latcert::solver
