// What the simple reduction tells of a submodule of (Z/d)^n.
//
// Source: Albouy, "Matrix reduction and Lagrangian submodules", section 1. Each costs one or two
// runs of algorithm D, and those that return a basis of (Z/d)^n cost O(n^3) more.
#pragma once

#include "latcert/certificate/modular/structure.hpp"

namespace latcert::solver {

// Theorem 3.
StructureCertificate submodule_structure(const Residues& ring, const IntegerMatrix& generators);

// Algorithm D.
SimpleReductionCertificate simple_reduction(const Residues& ring, const IntegerMatrix& generators);

// Corollary 4.
CompletionCertificate complete_family(const Residues& ring, const IntegerMatrix& family);

// Corollary 5, by mapping one free basis to the other.
AutomorphismCertificate automorphism(const Residues& ring, const IntegerMatrix& first,
                                     const IntegerMatrix& second);

// Relation (34), stated with the characteristic sequence so that d need not be factored.
SigmaCertificate sigma_membership(const Residues& ring, const IntegerMatrix& generators,
                                  const IntegerMatrix& change);

}  // namespace latcert::solver
