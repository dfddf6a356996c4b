#include "latcert/api/lattice.hpp"

#include <string>
#include <utility>

#include "api/demand_ring.hpp"
#include "solve/demands.hpp"
#include "solve/lattice/column_form.hpp"
#include "solve/lattice/comparison.hpp"
#include "solve/lattice/geometric.hpp"
#include "solve/lattice/minkowski.hpp"
#include "solve/lattice/reduction.hpp"
#include "solve/lattice/reformulation.hpp"
#include "solve/lattice/volume.hpp"
#include "solve/normal_form/system.hpp"
#include "solve/notation.hpp"

namespace latcert {
namespace {

void demand_program_fits(const Program& program, std::size_t unknowns) {
  solver::demand_length("the objective", program.objective.size(), unknowns);
  solver::demand_length("the list of lower bounds", program.lower.size(), unknowns);
  solver::demand_length("the list of upper bounds", program.upper.size(), unknowns);
  for (std::size_t j = 0; j < unknowns; ++j) {
    const std::optional<Integer>& lower = program.lower[j].value;
    const std::optional<Integer>& upper = program.upper[j].value;
    if (!lower || !upper || *lower <= *upper) continue;
    throw InputError("the lower bound of x" + std::to_string(j + 1) + " exceeds its upper bound");
  }
}

ParametrizedSystem parametrized(const IntegerMatrix& a, const IntegerVector& b,
                                const Program* program, std::optional<std::size_t> block,
                                Explanation* explanation) {
  if (block) solver::demand_block_size(*block);
  SolveCertificate<Integers> solved = solver::solve(a, b);
  if (!solved.solvable) {
    solver::explain(explanation, [] { return "2.11: there is no x0, as the witness y shows"; });
    return certified(std::move(solved));
  }
  ParametrizationCertificate c = solver::parametrize(solved, block, explanation);
  if (program != nullptr) c = solver::with_program(std::move(c), *program, explanation);
  return certified(std::move(c));
}

void reject_unless_valid(const ParametrizationCertificate& c) {
  const Verdict verdict = check(c);
  if (!verdict.valid) throw Rejection(verdict.condition, verdict.detail);
}

}  // namespace

template <EuclideanRing R>
ColumnFormCertificate<R> column_form(const Matrix<R>& a, std::size_t max_bits,
                                     Explanation* explanation) {
  demand_ring(a);
  return certified(solver::column_form(a, max_bits, explanation));
}

template <EuclideanRing R>
SolveCertificate<R> solve_by_column_form(const Matrix<R>& a, const Vector<R>& b,
                                         std::size_t max_bits, Explanation* explanation) {
  demand_ring(a, b);
  return certified(solver::solve_by_column_form(a, b, max_bits, explanation));
}

template <EuclideanRing R>
SublatticeCertificate<R> lattice_membership(const Matrix<R>& lattice, const Matrix<R>& vectors,
                                            Explanation* explanation) {
  demand_ring(lattice, vectors);
  return certified(solver::lattice_membership(lattice, vectors, explanation));
}

template <EuclideanRing R>
SublatticeCertificate<R> lattice_index(const Matrix<R>& lattice, const Matrix<R>& vectors,
                                       Explanation* explanation) {
  demand_ring(lattice, vectors);
  return certified(solver::lattice_index(lattice, vectors, explanation));
}

template <EuclideanRing R>
LatticeEqualityCertificate<R> lattice_equality(const Matrix<R>& first, const Matrix<R>& second,
                                               Explanation* explanation) {
  demand_ring(first, second);
  return certified(solver::lattice_equality(first, second, explanation));
}

template <EuclideanRing R>
IsomorphismCertificate<R> isomorphism(const Matrix<R>& first, const Matrix<R>& second,
                                      Explanation* explanation) {
  demand_ring(first, second);
  return certified(solver::isomorphism(first, second, explanation));
}

template <EuclideanRing R>
AdaptedBasisCertificate<R> adapted_basis(const Matrix<R>& generators, Explanation* explanation) {
  demand_ring(generators);
  return certified(solver::adapted_basis(generators, explanation));
}

template <EuclideanRing R>
FlagCertificate<R> complete_flag(const Matrix<R>& vectors, Explanation* explanation) {
  demand_ring(vectors);
  return certified(solver::complete_flag(vectors, explanation));
}

template <EuclideanRing R>
VolumeCertificate<R> integral_volume(const Matrix<R>& vectors, VolumeMethod method,
                                     std::size_t max_size, Explanation* explanation) {
  demand_ring(vectors);
  return certified(solver::integral_volume(vectors, method, max_size, explanation));
}

template <EuclideanRing R>
SmithCertificate<R> invariants_from_volumes(const Matrix<R>& vectors, std::size_t max_size,
                                            Explanation* explanation) {
  demand_ring(vectors);
  return certified(solver::invariants_from_volumes(vectors, max_size, explanation));
}

LatticeBasisCertificate lattice_determinant(const IntegerMatrix& generators,
                                            Explanation* explanation) {
  return certified(solver::lattice_determinant(generators, explanation));
}

LatticeBasisCertificate reduce_lattice(const IntegerMatrix& generators, std::size_t block,
                                       Explanation* explanation) {
  solver::demand_block_size(block);
  return certified(solver::reduce_lattice(generators, block, explanation));
}

std::optional<LatticePointCertificate> minkowski_point(const IntegerMatrix& generators,
                                                       const SymmetricBody& body,
                                                       std::size_t max_nodes,
                                                       Explanation* explanation) {
  auto found = solver::minkowski_point(generators, body, max_nodes, explanation);
  if (!found) return std::nullopt;
  return certified(std::move(*found));
}

ParametrizationCertificate reduced_kernel(const IntegerMatrix& a, std::size_t block,
                                          Explanation* explanation) {
  solver::demand_block_size(block);
  return certified(solver::reduced_kernel(a, block, explanation));
}

ParametrizedSystem solve_reduced(const IntegerMatrix& a, const IntegerVector& b, std::size_t block,
                                 Explanation* explanation) {
  return parametrized(a, b, nullptr, block, explanation);
}

ParametrizedSystem reformulate(const IntegerMatrix& a, const IntegerVector& b,
                               const Program& program, std::optional<std::size_t> block,
                               Explanation* explanation) {
  demand_program_fits(program, a.columns());
  return parametrized(a, b, &program, block, explanation);
}

ParametrizationCertificate map_back(const ParametrizationCertificate& reformulation,
                                    const IntegerVector& z) {
  if (!reformulation.rhs || !reformulation.program) {
    throw InputError("the certificate holds no program");
  }
  reject_unless_valid(reformulation);
  solver::demand_length("z", z.size(), reformulation.basis.rows());
  ParametrizationCertificate mapped = solver::with_point(reformulation, z);
  reject_unless_valid(mapped);
  return mapped;
}

#define LATCERT_INSTANTIATE(R)                                                                \
  template ColumnFormCertificate<R> column_form(const Matrix<R>&, std::size_t, Explanation*); \
  template SolveCertificate<R> solve_by_column_form(const Matrix<R>&, const Vector<R>&,       \
                                                    std::size_t, Explanation*);               \
  template SublatticeCertificate<R> lattice_membership(const Matrix<R>&, const Matrix<R>&,    \
                                                       Explanation*);                         \
  template SublatticeCertificate<R> lattice_index(const Matrix<R>&, const Matrix<R>&,         \
                                                  Explanation*);                              \
  template LatticeEqualityCertificate<R> lattice_equality(const Matrix<R>&, const Matrix<R>&, \
                                                          Explanation*);                      \
  template IsomorphismCertificate<R> isomorphism(const Matrix<R>&, const Matrix<R>&,          \
                                                 Explanation*);                               \
  template AdaptedBasisCertificate<R> adapted_basis(const Matrix<R>&, Explanation*);          \
  template FlagCertificate<R> complete_flag(const Matrix<R>&, Explanation*);                  \
  template VolumeCertificate<R> integral_volume(const Matrix<R>&, VolumeMethod, std::size_t,  \
                                                Explanation*);                                \
  template SmithCertificate<R> invariants_from_volumes(const Matrix<R>&, std::size_t, Explanation*);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert
