#include "solve/diophantine/lattices.hpp"

#include "latcert/core/error.hpp"
#include "solve/demands.hpp"
#include "solve/diophantine/explain.hpp"
#include "solve/diophantine/growth.hpp"
#include "solve/diophantine/prime_modulus.hpp"
#include "solve/elements.hpp"
#include "solve/normal_form/hermite.hpp"
#include "solve/normal_form/smith.hpp"
#include "solve/normal_form/system.hpp"

namespace latcert::solver::diophantine {
namespace {

// Grows `start`, whose rows are coordinates in `frame` if there is one, and explains the steps.
template <EuclideanRing R>
Matrix<R> grow_and_explain(const Matrix<R>& start, const Matrix<R>* frame,
                           const Vector<R>& invariants, GrowthMethod method,
                           Explanation* explanation) {
  std::vector<GrowthStep<R>> steps;
  Matrix<R> grown = grown_basis(start, invariants, method, explanation ? &steps : nullptr);
  if (frame != nullptr) {
    grown = grown * *frame;
    for (GrowthStep<R>& step : steps) {
      step.vector = frame->transposed() * step.vector;
      step.basis = step.basis * *frame;
    }
  }
  if (explanation != nullptr) explain_growth(steps, method, *explanation);
  return grown;
}

// `frame` is the Hermite basis of L, or null if L is the saturation of M.
template <EuclideanRing R>
GrownLattice<R> grown_lattice(const Matrix<R>& sublattice, const Matrix<R>& start,
                              const Matrix<R>* frame, GrowthMethod method,
                              Explanation* explanation) {
  const Matrix<R> in_frame = frame != nullptr ? coordinates(start, *frame) : start;
  GrownLattice<R> g;
  g.quotient =
      ModuleStructure<R>::from_invariants(smith_invariants(in_frame).invariants, start.rows());
  g.index = canonical_product(start.ring(), g.quotient.torsion);
  if (explanation != nullptr) explain_sublattice(start, g, *explanation);
  g.raw_basis = grow_and_explain(in_frame, frame, g.quotient.torsion, method, explanation);
  Reduction<R> reduction = hermite_reduction(g.raw_basis);
  g.basis = std::move(reduction.basis);
  g.raw_span = std::move(reduction.span);
  g.quotient_witness = quotient_witness(coordinates(sublattice, g.basis));
  return g;
}

template <EuclideanRing R>
void demand_sublattice(const Matrix<R>& sublattice, const Matrix<R>& basis, std::size_t rank) {
  demand_same_width(sublattice, basis);
  if (const auto row = first_outsider(sublattice, basis)) {
    throw InputError("M is no sublattice of L: its vector " + std::to_string(*row + 1) +
                     " does not lie in L");
  }
  if (rank != basis.rows()) {
    throw InputError("M has rank " + std::to_string(rank) + " but L has rank " +
                     std::to_string(basis.rows()) + "; the ranks must be equal");
  }
}

}  // namespace

template <EuclideanRing R>
QuotientWitness<R> quotient_witness(const Matrix<R>& coordinates) {
  GroupCertificate<R> g = group(coordinates);
  return {std::move(g.matrix), std::move(g.generators), std::move(g.map), std::move(g.reduction),
          std::move(g.coordinates)};
}

template <EuclideanRing R>
KernelCertificate<R> kernel_by_transform(const Matrix<R>& a, KernelTransform transform) {
  Matrix<R> basis;
  if (transform == KernelTransform::hermite) {
    const HermiteTransform<R> form = hermite_transform(a.transposed());
    basis = form.transform.row_range(form.rank, a.columns());
  } else {
    const SmithTransform<R> form = smith_transform(a);
    basis = hermite_basis(form.right.transposed().row_range(form.invariants.size(), a.columns()));
  }
  KernelWitness<R> witness = kernel_witness(a, basis);
  return {a.ring(), a, std::move(basis), std::move(witness)};
}

template <EuclideanRing R>
KernelLatticesCertificate<R> kernel_lattices(const Matrix<R>& a, GrowthMethod method,
                                             Explanation* explanation) {
  const ReducedMatrix<R> z = reduced_matrix(a);
  KernelLatticesCertificate<R> c;
  // A composite d is refused before anything else is spent.
  if (method == GrowthMethod::prime_modulus) c.raw_basis = prime_modulus_basis(z);
  const Distances<R> gaps = distances(z);
  c.ring = a.ring();
  c.matrix = a;
  c.d = z.d;
  c.k = z.k;
  for (const Indices* part : {&z.pivots, &z.free}) {
    for (const std::size_t column : *part) c.permutation.push_back(column + 1);
  }
  c.m_basis = natural_basis(z);
  c.s_mod_m = gaps.s_mod_m;
  c.u_mod_s = gaps.u_mod_s;
  if (explanation != nullptr) explain_reduced_matrix(z, gaps, *explanation);
  if (method != GrowthMethod::prime_modulus) {
    c.raw_basis = grow_and_explain<R>(c.m_basis, nullptr, c.s_mod_m.torsion, method, explanation);
  } else if (explanation != nullptr) {
    explain_prime_modulus(z, c.raw_basis, *explanation);
  }

  Reduction<R> reduction = hermite_reduction(c.raw_basis);
  c.basis = std::move(reduction.basis);
  c.raw_span = std::move(reduction.span);
  c.kernel = kernel_witness(a, c.basis);
  c.s_mod_m_witness = quotient_witness(coordinates(c.m_basis, c.basis));
  // By (3.5), the coordinates of a solution in the V(j) are its free unknowns.
  c.u_mod_s_witness = quotient_witness(c.basis.select_columns(z.free));
  return c;
}

template <EuclideanRing R>
SaturationCertificate<R> saturate(const Matrix<R>& sublattice, GrowthMethod method,
                                  Explanation* explanation) {
  GrownLattice<R> grown =
      grown_lattice<R>(sublattice, independent_basis(sublattice), nullptr, method, explanation);
  Spanning<R> spanning = spanning_witness(grown.basis.transposed());
  return {sublattice.ring(), sublattice, std::move(grown), std::move(spanning)};
}

template <EuclideanRing R>
GrowthCertificate<R> grow(const Matrix<R>& sublattice, const Matrix<R>& lattice,
                          GrowthMethod method, Explanation* explanation) {
  Reduction<R> target = hermite_reduction(lattice);
  const Matrix<R> start = independent_basis(sublattice);
  demand_sublattice(sublattice, target.basis, start.rows());
  return {sublattice.ring(), sublattice, lattice,
          grown_lattice(sublattice, start, &target.basis, method, explanation),
          std::move(target.span)};
}

#define LATCERT_INSTANTIATE(R)                                                              \
  template QuotientWitness<R> quotient_witness(const Matrix<R>&);                           \
  template KernelCertificate<R> kernel_by_transform(const Matrix<R>&, KernelTransform);     \
  template KernelLatticesCertificate<R> kernel_lattices(const Matrix<R>&, GrowthMethod,     \
                                                        Explanation*);                      \
  template SaturationCertificate<R> saturate(const Matrix<R>&, GrowthMethod, Explanation*); \
  template GrowthCertificate<R> grow(const Matrix<R>&, const Matrix<R>&, GrowthMethod,      \
                                     Explanation*);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver::diophantine
