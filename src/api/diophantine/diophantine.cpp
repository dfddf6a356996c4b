#include "latcert/api/diophantine.hpp"

#include "latcert/solve/diophantine/equation.hpp"
#include "latcert/solve/diophantine/lattices.hpp"

namespace latcert {

template <EuclideanRing R>
KernelCertificate<R> kernel_by_transform(const Matrix<R>& a, KernelTransform transform) {
  return certified(solver::diophantine::kernel_by_transform(a, transform));
}

template <EuclideanRing R>
KernelLatticesCertificate<R> kernel_lattices(const Matrix<R>& a, GrowthMethod method,
                                             std::vector<std::string>* explanation) {
  return certified(solver::diophantine::kernel_lattices(a, method, explanation));
}

template <EuclideanRing R>
SaturationCertificate<R> saturate(const Matrix<R>& sublattice, GrowthMethod method,
                                  std::vector<std::string>* explanation) {
  return certified(solver::diophantine::saturate(sublattice, method, explanation));
}

template <EuclideanRing R>
GrowthCertificate<R> grow(const Matrix<R>& sublattice, const Matrix<R>& lattice,
                          GrowthMethod method, std::vector<std::string>* explanation) {
  return certified(solver::diophantine::grow(sublattice, lattice, method, explanation));
}

template <EuclideanRing R>
EquationCertificate<R> equation(const R& ring, const Vector<R>& a, const EquationOptions& options,
                                std::vector<std::string>* explanation) {
  return certified(solver::diophantine::equation(ring, a, options, explanation));
}

#define LATCERT_INSTANTIATE(R)                                                                 \
  template KernelCertificate<R> kernel_by_transform(const Matrix<R>&, KernelTransform);        \
  template KernelLatticesCertificate<R> kernel_lattices(const Matrix<R>&, GrowthMethod,        \
                                                        std::vector<std::string>*);            \
  template SaturationCertificate<R> saturate(const Matrix<R>&, GrowthMethod,                   \
                                             std::vector<std::string>*);                       \
  template GrowthCertificate<R> grow(const Matrix<R>&, const Matrix<R>&, GrowthMethod,         \
                                     std::vector<std::string>*);                               \
  template EquationCertificate<R> equation(const R&, const Vector<R>&, const EquationOptions&, \
                                           std::vector<std::string>*);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert
