// The checkers of sublattice, lattice-equality and isomorphism.
#include "check/parts.hpp"
#include "latcert/check/lattice.hpp"

namespace latcert {
namespace {

// `outsider` is the row `row` of `inside`, and lies outside the span of `lattice`.
template <EuclideanRing R>
void require_separates(const Matrix<R>& lattice, const Matrix<R>& inside, std::size_t row,
                       const Vector<R>& outsider, const Separator<R>& separator) {
  const R& ring = lattice.ring();
  require_in_range("the row of the vector", {row}, inside.rows());
  require(inside.row_vector(row) == outsider, "is_row", "the vector is not the row named");
  require_has_size("the covector", separator.covector.size(), lattice.columns());
  require_equals("generators*covector = 0",
                 Matrix<R>::from_column(ring, lattice * separator.covector),
                 Matrix<R>(ring, lattice.rows(), 1), separator.modulus);
  const Element<R> value = (Matrix<R>::from_row(ring, outsider) * separator.covector).front();
  require(!divides(separator.modulus, value), "separates", "the modulus divides vector*covector");
}

// R^n modulo the rows of `relations` has this structure.
template <EuclideanRing R>
void require_has_cokernel(const std::string& what, const Matrix<R>& relations,
                          const ModuleStructure<R>& structure, const CokernelWitness<R>& witness) {
  require_has_invariants(what, relations, witness.invariants, witness.smith);
  require_has_structure(what, structure, witness.invariants, relations.columns());
}

template <EuclideanRing R>
void require_has_quotient(const SublatticeCertificate<R>& c) {
  const Matrix<R>& basis = c.reduction.basis;
  require_same_row_span("L and its basis", c.lattice, basis, c.reduction.span);
  require_is_hermite_basis("the basis of L", basis);
  require_product_equals("basis_coordinates*basis = M", c.basis_coordinates, basis, c.vectors);
  require_has_cokernel("L/M", c.basis_coordinates, *c.quotient, c.cokernel);
  const Element<R> order =
      c.quotient->free_rank == 0 ? product_of(c.ring, c.quotient->torsion) : Element<R>{};
  require(c.index == canonical_associate(order), "has_index", "the index is not the order of L/M");
}

// x ↦ x·map sends the relations of `source` into those of `target`, and undoes `back` there.
template <EuclideanRing R>
void require_retracts(const std::string& what, const Matrix<R>& source, const Matrix<R>& target,
                      const Matrix<R>& map, const Matrix<R>& back, const Matrix<R>& combinations) {
  const Matrix<R> defect = back * map - Matrix<R>::identity(target.ring(), target.columns());
  require_product_equals(what, combinations, target, (source * map).above(defect));
}

template <EuclideanRing R>
void require_obstructs(const Matrix<R>& few, const Matrix<R>& many, const Obstruction<R>& w) {
  const R& ring = few.ring();
  const std::size_t n = few.columns();
  const std::size_t t = w.generators.rows();
  require(t < many.columns() && n <= few.rows() + t, "rank_fits",
          "the obstruction has too many or too few generators");
  require_has_shape("the generators", w.generators, t, n);
  require_has_shape("the coefficients", w.coefficients, n, t);
  const Matrix<R> rest = Matrix<R>::identity(ring, n) - w.coefficients * w.generators;
  require_product_equals("combinations*relations = factor*(I - coefficients*generators)",
                         w.combinations, few, rest.scaled(w.factor));
  require_product_equals("relations*projection = 0", many, w.projection,
                         Matrix<R>(ring, many.rows(), t + 1), w.modulus);
  require_product_equals("section*projection = I", w.section, w.projection,
                         Matrix<R>::identity(ring, t + 1), w.modulus);
  require(!divides(w.modulus, w.factor), "obstructs", "the modulus divides the factor");
}

}  // namespace

template <EuclideanRing R>
void require_valid(const SublatticeCertificate<R>& c) {
  require_has_size("the width of M", c.vectors.columns(), c.lattice.columns());
  if (!c.contained) {
    require_separates(c.lattice, c.vectors, c.row, c.outsider, c.separator);
    return;
  }
  require_product_equals("coordinates*L = M", c.coordinates, c.lattice, c.vectors);
  if (c.quotient) {
    require_has_quotient(c);
  }
}

template <EuclideanRing R>
void require_valid(const LatticeEqualityCertificate<R>& c) {
  require_has_size("the width of B", c.second.columns(), c.first.columns());
  if (!c.equal) {
    require_separates(c.in_first ? c.second : c.first, c.in_first ? c.first : c.second, c.row,
                      c.outsider, c.separator);
    return;
  }
  require_product_equals("U*A = B", c.forward, c.first, c.second);
  require_product_equals("V*B = A", c.backward, c.second, c.first);
  if (c.first.rows() == c.second.rows()) {
    require_product_equals("V*U = I", c.backward, c.forward,
                           Matrix<R>::identity(c.ring, c.first.rows()));
  }
}

template <EuclideanRing R>
void require_valid(const IsomorphismCertificate<R>& c) {
  require_has_cokernel("the first module", c.first, c.first_structure, c.first_cokernel);
  require_has_cokernel("the second module", c.second, c.second_structure, c.second_cokernel);
  if (!c.isomorphic) {
    const bool swapped = c.obstruction.swapped;
    require_obstructs(swapped ? c.second : c.first, swapped ? c.first : c.second, c.obstruction);
    return;
  }
  require_has_shape("the map", c.map, c.first.columns(), c.second.columns());
  require_has_shape("the inverse", c.inverse, c.second.columns(), c.first.columns());
  require_retracts("second_combinations*B = [A*map; inverse*map - I]", c.first, c.second, c.map,
                   c.inverse, c.second_combinations);
  require_retracts("first_combinations*A = [B*inverse; map*inverse - I]", c.second, c.first,
                   c.inverse, c.map, c.first_combinations);
}

#define LATCERT_INSTANTIATE(R)                                       \
  template void require_valid(const SublatticeCertificate<R>&);      \
  template void require_valid(const LatticeEqualityCertificate<R>&); \
  template void require_valid(const IsomorphismCertificate<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert
