#include "latcert/api/modular.hpp"

#include "solve/modular/counts.hpp"
#include "solve/modular/determinant.hpp"
#include "solve/modular/howell.hpp"
#include "solve/modular/simple_reduction.hpp"
#include "solve/modular/structure.hpp"
#include "solve/modular/submodules.hpp"
#include "solve/modular/system.hpp"
#include "solve/modular/vectors.hpp"

namespace latcert {

HowellCertificate howell(const Residues& ring, const IntegerMatrix& a) {
  return certified(solver::howell(ring, a));
}

ModularKernelCertificate kernel(const Residues& ring, const IntegerMatrix& a) {
  return certified(solver::kernel(ring, a));
}

ModularSolveCertificate solve(const Residues& ring, const IntegerMatrix& a,
                              const IntegerVector& b) {
  return certified(solver::solve(ring, a, b));
}

ModularSmithCertificate smith(const Residues& ring, const IntegerMatrix& a, Transforms transforms) {
  return certified(solver::smith(ring, a, transforms));
}

ModularDeterminantCertificate determinant(const Residues& ring, const IntegerMatrix& a) {
  return certified(solver::determinant(ring, a));
}

OrderCertificate orders(const Residues& ring, const IntegerMatrix& vectors) {
  return certified(solver::orders(ring, vectors));
}

UnitBezoutCertificate bezout_with_units(const Residues& ring, const IntegerVector& entries,
                                        std::size_t index) {
  return certified(solver::bezout_with_units(ring, entries, index));
}

CombinationCertificate maximal_combination(const Residues& ring, const IntegerMatrix& generators,
                                           std::size_t index) {
  return certified(solver::maximal_combination(ring, generators, index));
}

AlignmentCertificate alignment(const Residues& ring, const IntegerVector& vector) {
  return certified(solver::alignment(ring, vector));
}

StructureCertificate submodule_structure(const Residues& ring, const IntegerMatrix& generators) {
  return certified(solver::submodule_structure(ring, generators));
}

SimpleReductionCertificate simple_reduction(const Residues& ring, const IntegerMatrix& generators) {
  return certified(solver::simple_reduction(ring, generators));
}

CompletionCertificate complete_family(const Residues& ring, const IntegerMatrix& family) {
  return certified(solver::complete_family(ring, family));
}

AutomorphismCertificate automorphism(const Residues& ring, const IntegerMatrix& first,
                                     const IntegerMatrix& second) {
  return certified(solver::automorphism(ring, first, second));
}

SigmaCertificate sigma_membership(const Residues& ring, const IntegerMatrix& generators,
                                  const IntegerMatrix& change) {
  return certified(solver::sigma_membership(ring, generators, change));
}

CountCertificate order_counts(const Residues& ring, const IntegerMatrix& generators,
                              const IntegerVector& known_primes) {
  return certified(solver::order_counts(ring, generators, known_primes));
}

SubmoduleMemberCertificate submodule_membership(const Residues& ring,
                                                const IntegerMatrix& generators,
                                                const IntegerVector& vector) {
  return certified(solver::submodule_membership(ring, generators, vector));
}

SubmoduleEqualityCertificate submodule_equality(const Residues& ring, const IntegerMatrix& first,
                                                const IntegerMatrix& second) {
  return certified(solver::submodule_equality(ring, first, second));
}

SubmoduleSumCertificate submodule_sum(const Residues& ring, const IntegerMatrix& first,
                                      const IntegerMatrix& second) {
  return certified(solver::submodule_sum(ring, first, second));
}

SubmoduleIntersectionCertificate submodule_intersection(const Residues& ring,
                                                        const IntegerMatrix& first,
                                                        const IntegerMatrix& second) {
  return certified(solver::submodule_intersection(ring, first, second));
}

}  // namespace latcert
