#include "solve/lattice/comparison.hpp"

#include <utility>

#include "solve/demands.hpp"
#include "solve/elements.hpp"
#include "solve/normal_form/hermite.hpp"
#include "solve/normal_form/kannan_bachem.hpp"
#include "solve/normal_form/smith.hpp"
#include "solve/normal_form/system.hpp"
#include "solve/notation.hpp"

namespace latcert::solver {
namespace {

// The Farkas witness of "no combination of the basis is v".
template <EuclideanRing R>
Separator<R> separator_of(const Vector<R>& v, const Matrix<R>& basis, Explanation* explanation) {
  SolveCertificate<R> refutation = solver::solve(basis.transposed(), v);
  explain(explanation, [&] {
    return "2.11: y = " + tuple_text(refutation.numerators) + " / (" +
           to_string(refutation.denominator) + ") is integral on the lattice and not on " +
           tuple_text(v);
  });
  return {std::move(refutation.numerators), std::move(refutation.denominator)};
}

template <EuclideanRing R>
void explain_basis(const char* name, const Matrix<R>& basis, Explanation* explanation) {
  explain(explanation, [&] {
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
SublatticeCertificate<R> lattice_membership(const Matrix<R>& lattice, const Matrix<R>& vectors,
                                            Explanation* explanation) {
  demand_same_width(lattice, vectors);
  SublatticeCertificate<R> c;
  c.ring = lattice.ring();
  c.lattice = lattice;
  c.vectors = vectors;
  const TrackedBasis<R> tracked = kannan_bachem_tracked(lattice);
  explain_basis("L", tracked.basis, explanation);
  if (const auto row = first_outsider(vectors, tracked.basis)) {
    c.row = *row;
    c.outsider = vectors.row_vector(*row);
    c.separator = separator_of(c.outsider, tracked.basis, explanation);
    return c;
  }
  const Matrix<R> in_basis = coordinates(vectors, tracked.basis);
  explain(explanation,
          [&] { return "2: in that basis the vectors are " + bracket_text(in_basis); });
  c.contained = true;
  c.coordinates = in_basis * tracked.combinations;
  return c;
}

template <EuclideanRing R>
SublatticeCertificate<R> lattice_index(const Matrix<R>& lattice, const Matrix<R>& vectors,
                                       Explanation* explanation) {
  SublatticeCertificate<R> c = lattice_membership(lattice, vectors, explanation);
  if (!c.contained) return c;
  c.reduction = hermite_reduction(lattice);
  c.basis_coordinates = coordinates(vectors, c.reduction.basis);
  c.quotient = cokernel(c.basis_coordinates, c.cokernel);
  explain(explanation, [&] { return "their invariants are " + tuple_text(c.cokernel.invariants); });
  if (c.quotient->free_rank > 0) return c;
  c.index = canonical_product(c.ring, c.quotient->torsion);
  return c;
}

template <EuclideanRing R>
LatticeEqualityCertificate<R> lattice_equality(const Matrix<R>& first, const Matrix<R>& second,
                                               Explanation* explanation) {
  demand_same_width(first, second);
  LatticeEqualityCertificate<R> c;
  c.ring = first.ring();
  c.first = first;
  c.second = second;
  const Matrix<R> first_basis = hermite_basis(first);
  const Matrix<R> second_basis = hermite_basis(second);
  explain_basis("A", first_basis, explanation);
  explain_basis("B", second_basis, explanation);
  c.equal = first_basis == second_basis;
  if (!c.equal) {
    const auto row = first_outsider(first, second_basis);
    c.in_first = row.has_value();
    c.row = row ? *row : first_outsider(second, first_basis).value();
    c.outsider = (c.in_first ? first : second).row_vector(c.row);
    c.separator = separator_of(c.outsider, c.in_first ? second_basis : first_basis, explanation);
  } else if (first.rows() == second.rows()) {
    // Passing through the common Hermite form makes U unimodular for dependent rows too.
    const HermiteTransform<R> from_first = hermite_transform(first);
    const HermiteTransform<R> from_second = hermite_transform(second);
    c.forward = from_second.inverse * from_first.transform;
    c.backward = from_first.inverse * from_second.transform;
    explain(explanation,
            [] { return "2.2: they agree, so B = UA for a unimodular U with inverse V"; });
  } else {
    c.forward = express(second, first);
    c.backward = express(first, second);
    explain(explanation, [] { return "they agree, so B = UA and A = VB"; });
  }
  return c;
}

#define LATCERT_INSTANTIATE(R)                                                                \
  template Matrix<R> express(const Matrix<R>&, const Matrix<R>&);                             \
  template ModuleStructure<R> cokernel(const Matrix<R>&, CokernelWitness<R>&);                \
  template SublatticeCertificate<R> lattice_membership(const Matrix<R>&, const Matrix<R>&,    \
                                                       Explanation*);                         \
  template SublatticeCertificate<R> lattice_index(const Matrix<R>&, const Matrix<R>&,         \
                                                  Explanation*);                              \
  template LatticeEqualityCertificate<R> lattice_equality(const Matrix<R>&, const Matrix<R>&, \
                                                          Explanation*);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver
