#include "latcert/api/lattice.hpp"

#include <string>
#include <utility>

#include "latcert/solve/lattice/comparison.hpp"
#include "latcert/solve/lattice/geometric.hpp"
#include "latcert/solve/lattice/reformulation.hpp"
#include "latcert/solve/normal_form/system.hpp"

namespace latcert {
namespace {

void demand_length(const std::string& what, std::size_t length, std::size_t expected) {
  if (length == expected) return;
  throw InputError(what + " must have length " + std::to_string(expected) + ", not " +
                   std::to_string(length));
}

template <EuclideanRing R>
void demand_same_ring(const Matrix<R>& first, const Matrix<R>& second) {
  if (!(first.ring() == second.ring())) throw InputError("the matrices are over different rings");
}

template <EuclideanRing R>
void demand_same_space(const Matrix<R>& first, const Matrix<R>& second) {
  demand_same_ring(first, second);
  demand_length("the vectors of the second list", second.columns(), first.columns());
}

void demand_program_fits(const Program& program, std::size_t unknowns) {
  demand_length("the objective", program.objective.size(), unknowns);
  demand_length("the list of lower bounds", program.lower.size(), unknowns);
  demand_length("the list of upper bounds", program.upper.size(), unknowns);
  for (std::size_t j = 0; j < unknowns; ++j) {
    const std::optional<Integer>& lower = program.lower[j].value;
    const std::optional<Integer>& upper = program.upper[j].value;
    if (!lower || !upper || *lower <= *upper) continue;
    throw InputError("the lower bound of x" + std::to_string(j + 1) + " exceeds its upper bound");
  }
}

ParametrizedSystem parametrized(const IntegerMatrix& a, const IntegerVector& b,
                                const Program* program, std::optional<std::size_t> block,
                                Steps* steps) {
  demand_length("the right-hand side", b.size(), a.rows());
  SolveCertificate<Integers> solved = solver::solve(a, b);
  if (!solved.solvable) {
    solver::add_step(steps, [] { return "2.11: there is no x0, as the witness y shows"; });
    return certified(std::move(solved));
  }
  ParametrizationCertificate c = solver::parametrize(solved, block, steps);
  if (program != nullptr) c = solver::with_program(std::move(c), *program, steps);
  return certified(std::move(c));
}

void reject_unless_valid(const ParametrizationCertificate& c) {
  const Verdict verdict = check(c);
  if (!verdict.valid) throw Rejection(verdict.condition, verdict.detail);
}

}  // namespace

template <EuclideanRing R>
ColumnFormCertificate<R> column_form(const Matrix<R>& a, std::size_t max_bits, Steps* steps) {
  return certified(solver::column_form(a, max_bits, steps));
}

template <EuclideanRing R>
SolveCertificate<R> solve_by_column_form(const Matrix<R>& a, const Vector<R>& b,
                                         std::size_t max_bits, Steps* steps) {
  demand_length("the right-hand side", b.size(), a.rows());
  return certified(solver::solve_by_column_form(a, b, max_bits, steps));
}

template <EuclideanRing R>
SublatticeCertificate<R> membership(const Matrix<R>& lattice, const Matrix<R>& vectors,
                                    Steps* steps) {
  demand_same_space(lattice, vectors);
  return certified(solver::membership(lattice, vectors, steps));
}

template <EuclideanRing R>
SublatticeCertificate<R> lattice_index(const Matrix<R>& lattice, const Matrix<R>& vectors,
                                       Steps* steps) {
  demand_same_space(lattice, vectors);
  return certified(solver::lattice_index(lattice, vectors, steps));
}

template <EuclideanRing R>
LatticeEqualityCertificate<R> lattice_equality(const Matrix<R>& first, const Matrix<R>& second,
                                               Steps* steps) {
  demand_same_space(first, second);
  return certified(solver::lattice_equality(first, second, steps));
}

template <EuclideanRing R>
IsomorphismCertificate<R> isomorphism(const Matrix<R>& first, const Matrix<R>& second,
                                      Steps* steps) {
  demand_same_ring(first, second);
  return certified(solver::isomorphism(first, second, steps));
}

template <EuclideanRing R>
AdaptedBasisCertificate<R> adapted_basis(const Matrix<R>& generators, Steps* steps) {
  return certified(solver::adapted_basis(generators, steps));
}

template <EuclideanRing R>
FlagCertificate<R> complete_flag(const Matrix<R>& vectors, Steps* steps) {
  return certified(solver::complete_flag(vectors, steps));
}

template <EuclideanRing R>
VolumeCertificate<R> integral_volume(const Matrix<R>& vectors, VolumeMethod method,
                                     std::size_t max_size, Steps* steps) {
  return certified(solver::integral_volume(vectors, method, max_size, steps));
}

template <EuclideanRing R>
SmithCertificate<R> invariants_from_volumes(const Matrix<R>& vectors, std::size_t max_size,
                                            Steps* steps) {
  return certified(solver::invariants_from_volumes(vectors, max_size, steps));
}

LatticeBasisCertificate lattice_determinant(const IntegerMatrix& generators, Steps* steps) {
  return certified(solver::lattice_determinant(generators, steps));
}

LatticeBasisCertificate reduce_lattice(const IntegerMatrix& generators, std::size_t block,
                                       Steps* steps) {
  return certified(solver::reduce_lattice(generators, block, steps));
}

std::optional<LatticePointCertificate> minkowski_point(const IntegerMatrix& generators,
                                                       const SymmetricBody& body,
                                                       std::size_t max_nodes, Steps* steps) {
  auto found = solver::minkowski_point(generators, body, max_nodes, steps);
  if (!found) return std::nullopt;
  return certified(std::move(*found));
}

ParametrizationCertificate reduced_kernel(const IntegerMatrix& a, std::size_t block, Steps* steps) {
  return certified(solver::reduced_kernel(a, block, steps));
}

ParametrizedSystem solve_reduced(const IntegerMatrix& a, const IntegerVector& b, std::size_t block,
                                 Steps* steps) {
  return parametrized(a, b, nullptr, block, steps);
}

ParametrizedSystem reformulate(const IntegerMatrix& a, const IntegerVector& b,
                               const Program& program, std::optional<std::size_t> block,
                               Steps* steps) {
  demand_program_fits(program, a.columns());
  return parametrized(a, b, &program, block, steps);
}

ParametrizationCertificate map_back(const ParametrizationCertificate& reformulation,
                                    const IntegerVector& z) {
  if (!reformulation.rhs || !reformulation.program) {
    throw InputError("the certificate holds no program");
  }
  reject_unless_valid(reformulation);
  demand_length("z", z.size(), reformulation.basis.rows());
  ParametrizationCertificate mapped = solver::with_point(reformulation, z);
  reject_unless_valid(mapped);
  return mapped;
}

#define LATCERT_INSTANTIATE(R)                                                                 \
  template ColumnFormCertificate<R> column_form(const Matrix<R>&, std::size_t, Steps*);        \
  template SolveCertificate<R> solve_by_column_form(const Matrix<R>&, const Vector<R>&,        \
                                                    std::size_t, Steps*);                      \
  template SublatticeCertificate<R> membership(const Matrix<R>&, const Matrix<R>&, Steps*);    \
  template SublatticeCertificate<R> lattice_index(const Matrix<R>&, const Matrix<R>&, Steps*); \
  template LatticeEqualityCertificate<R> lattice_equality(const Matrix<R>&, const Matrix<R>&,  \
                                                          Steps*);                             \
  template IsomorphismCertificate<R> isomorphism(const Matrix<R>&, const Matrix<R>&, Steps*);  \
  template AdaptedBasisCertificate<R> adapted_basis(const Matrix<R>&, Steps*);                 \
  template FlagCertificate<R> complete_flag(const Matrix<R>&, Steps*);                         \
  template VolumeCertificate<R> integral_volume(const Matrix<R>&, VolumeMethod, std::size_t,   \
                                                Steps*);                                       \
  template SmithCertificate<R> invariants_from_volumes(const Matrix<R>&, std::size_t, Steps*);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert
