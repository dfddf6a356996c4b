#include "latcert/api/symplectic.hpp"

#include <string>

#include "latcert/solve/symplectic/classify.hpp"
#include "latcert/solve/symplectic/code.hpp"
#include "latcert/solve/symplectic/diagonalize.hpp"
#include "latcert/solve/symplectic/frame.hpp"
#include "latcert/solve/symplectic/fringe.hpp"
#include "latcert/solve/symplectic/reduce.hpp"
#include "latcert/solve/symplectic/substeps.hpp"

namespace latcert {
namespace {

const Residues& proper_ring(const Residues& ring) {
  if (ring.modulus < 2) throw InputError("the modulus must be at least 2");
  return ring;
}

const QuditModule& proper_module(const QuditModule& module) {
  proper_ring(module.ring);
  if (module.dimension() % 2 != 0) {
    throw InputError("each qudit has two coordinates, but the generators have " +
                     std::to_string(module.dimension()) + " columns");
  }
  return module;
}

}  // namespace

ClassificationCertificate classify(const QuditModule& module) {
  return certified(solver::symplectic::classify(proper_module(module)));
}

OrthogonalCertificate symplectic_orthogonal(const QuditModule& module) {
  return certified(solver::symplectic::orthogonal(proper_module(module)));
}

CodeCertificate stabilizer_code(const QuditModule& module) {
  return certified(solver::symplectic::stabilizer_code(proper_module(module)));
}

ExtensionCertificate extend_to_lagrangian(const QuditModule& module) {
  return certified(solver::symplectic::extend_to_lagrangian(proper_module(module)));
}

LagrangianCertificate lagrangian_form(const QuditModule& module) {
  return certified(solver::symplectic::lagrangian_form(proper_module(module)));
}

GramCertificate symplectic_gram(const QuditModule& vectors) {
  const IntegerMatrix& rows = proper_module(vectors).generators;
  return certified(GramCertificate{vectors, vectors.pairings(rows, rows)});
}

GramFringeCertificate gram_fringe(const Residues& ring, const IntegerMatrix& gram,
                                  const Indices& levels) {
  return certified(solver::symplectic::gram_fringe(proper_ring(ring), gram, levels));
}

FringeCertificate module_fringes(const QuditModule& module, const IntegerVector& primes) {
  return certified(solver::symplectic::module_fringes(proper_module(module), primes));
}

DiagonalizationCertificate symplectic_diagonalize(const QuditModule& module,
                                                  const IntegerVector& primes) {
  return certified(solver::symplectic::diagonalize(proper_module(module), primes));
}

SubstepCertificate symplectic_substep(const Residues& ring, const IntegerVector& vector,
                                      std::size_t step) {
  return certified(solver::symplectic::substep(proper_ring(ring), vector, step));
}

TriangularCertificate symplectic_triangularize(const Residues& ring, const IntegerMatrix& vectors) {
  return certified(solver::symplectic::triangularize(proper_ring(ring), vectors));
}

SymplecticReductionCertificate symplectic_reduce(const QuditModule& module,
                                                 const IntegerVector& primes) {
  return certified(solver::symplectic::reduce(proper_module(module), primes));
}

}  // namespace latcert
