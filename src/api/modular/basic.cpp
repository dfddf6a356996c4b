#include "latcert/api/modular/basic.hpp"

#include "latcert/solve/modular/determinant.hpp"
#include "latcert/solve/modular/howell.hpp"
#include "latcert/solve/modular/simple_reduction.hpp"
#include "latcert/solve/modular/system.hpp"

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

}  // namespace latcert
