#include "latcert/solve/lattice/comparison.hpp"

#include <optional>
#include <utility>

#include "latcert/solve/normal_form/hermite.hpp"
#include "latcert/solve/normal_form/kannan_bachem.hpp"
#include "latcert/solve/normal_form/smith.hpp"
#include "latcert/solve/normal_form/system.hpp"

namespace latcert::solver {
namespace {

// The first of the rows that lies outside the span of an echelon basis.
template <EuclideanRing R>
std::optional<std::size_t> first_outsider(const Matrix<R>& rows, const Matrix<R>& basis) {
  const Matrix<R> remainder = divide_rows(rows, basis).remainder;
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    if (remainder.pivot_column(i) < remainder.columns()) return i;
  }
  return std::nullopt;
}

// The Farkas witness of "no combination of the basis is v".
template <EuclideanRing R>
Separator<R> separator_of(const Vector<R>& v, const Matrix<R>& basis, Steps* steps) {
  SolveCertificate<R> refutation = solver::solve(basis.transposed(), v);
  add_step(steps, [&] {
    return "2.11: y = " + tuple_text(refutation.numerators) + " / (" +
           to_string(refutation.denominator) + ") is integral on the lattice and not on " +
           tuple_text(v);
  });
  return {std::move(refutation.numerators), std::move(refutation.denominator)};
}

template <EuclideanRing R>
void explain_basis(const char* name, const Matrix<R>& basis, Steps* steps) {
  add_step(steps, [&] {
    return std::string("2: the Hermite basis of ") + name + " has the rows " + bracket_text(basis);
  });
}

}  // namespace

template <EuclideanRing R>
Matrix<R> express(const Matrix<R>& rows, const Matrix<R>& generators) {
  const TrackedBasis<R> tracked = kannan_bachem_tracked(generators);
  return coordinates(rows, tracked.basis) * tracked.combinations;
}

template <EuclideanRing R>
ModuleStructure<R> cokernel(const Matrix<R>& relations, CokernelWitness<R>& witness) {
  SmithInvariants<R> found = smith_invariants(relations);
  witness = {std::move(found.invariants), std::move(found.witness)};
  return ModuleStructure<R>::from_invariants(witness.invariants, relations.columns());
}

template <EuclideanRing R>
SublatticeCertificate<R> membership(const Matrix<R>& lattice, const Matrix<R>& vectors,
                                    Steps* steps) {
  SublatticeCertificate<R> c;
  c.ring = lattice.ring();
  c.lattice = lattice;
  c.vectors = vectors;
  const TrackedBasis<R> tracked = kannan_bachem_tracked(lattice);
  explain_basis("L", tracked.basis, steps);
  if (const auto row = first_outsider(vectors, tracked.basis)) {
    c.row = *row;
    c.outsider = vectors.row_vector(*row);
    c.separator = separator_of(c.outsider, tracked.basis, steps);
    return c;
  }
  const Matrix<R> in_basis = coordinates(vectors, tracked.basis);
  add_step(steps, [&] { return "2: in that basis the vectors are " + bracket_text(in_basis); });
  c.contained = true;
  c.coordinates = in_basis * tracked.combinations;
  return c;
}

template <EuclideanRing R>
SublatticeCertificate<R> lattice_index(const Matrix<R>& lattice, const Matrix<R>& vectors,
                                       Steps* steps) {
  SublatticeCertificate<R> c = membership(lattice, vectors, steps);
  if (!c.contained) return c;
  c.reduction = hermite_reduction(lattice);
  c.basis_coordinates = coordinates(vectors, c.reduction.basis);
  c.quotient = cokernel(c.basis_coordinates, c.cokernel);
  add_step(steps, [&] { return "their invariants are " + tuple_text(c.cokernel.invariants); });
  if (c.quotient->free_rank > 0) return c;
  c.index = c.ring.from_integer(1);
  for (const Element<R>& factor : c.quotient->torsion) c.index = c.index * factor;
  c.index = canonical_associate(c.index);
  return c;
}

template <EuclideanRing R>
LatticeEqualityCertificate<R> lattice_equality(const Matrix<R>& first, const Matrix<R>& second,
                                               Steps* steps) {
  LatticeEqualityCertificate<R> c;
  c.ring = first.ring();
  c.first = first;
  c.second = second;
  const Matrix<R> first_basis = hermite_basis(first);
  const Matrix<R> second_basis = hermite_basis(second);
  explain_basis("A", first_basis, steps);
  explain_basis("B", second_basis, steps);
  c.equal = first_basis == second_basis;
  if (!c.equal) {
    const auto row = first_outsider(first, second_basis);
    c.in_first = row.has_value();
    c.row = row ? *row : first_outsider(second, first_basis).value();
    c.outsider = (c.in_first ? first : second).row_vector(c.row);
    c.separator = separator_of(c.outsider, c.in_first ? second_basis : first_basis, steps);
  } else if (first.rows() == second.rows()) {
    // Passing through the common Hermite form makes U unimodular for dependent rows too.
    const HermiteTransform<R> from_first = hermite_transform(first);
    const HermiteTransform<R> from_second = hermite_transform(second);
    c.forward = from_second.inverse * from_first.transform;
    c.backward = from_first.inverse * from_second.transform;
    add_step(steps, [] { return "2.2: they agree, so B = UA for a unimodular U with inverse V"; });
  } else {
    c.forward = express(second, first);
    c.backward = express(first, second);
    add_step(steps, [] { return "they agree, so B = UA and A = VB"; });
  }
  return c;
}

#define LATCERT_INSTANTIATE(R)                                                                 \
  template Matrix<R> express(const Matrix<R>&, const Matrix<R>&);                              \
  template ModuleStructure<R> cokernel(const Matrix<R>&, CokernelWitness<R>&);                 \
  template SublatticeCertificate<R> membership(const Matrix<R>&, const Matrix<R>&, Steps*);    \
  template SublatticeCertificate<R> lattice_index(const Matrix<R>&, const Matrix<R>&, Steps*); \
  template LatticeEqualityCertificate<R> lattice_equality(const Matrix<R>&, const Matrix<R>&,  \
                                                          Steps*);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver
