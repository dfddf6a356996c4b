// A presented module as a sum of cyclic ones.
#include "solve/elements.hpp"
#include "solve/normal_form/hermite.hpp"
#include "solve/normal_form/smith.hpp"

namespace latcert::solver {

template <EuclideanRing R>
GroupCertificate<R> group(const Matrix<R>& relations, const Strategy& strategy) {
  const R& ring = relations.ring();
  const std::size_t n = relations.columns();
  GroupCertificate<R> c;
  c.ring = ring;
  c.matrix = relations;
  c.reduction = hermite_reduction(relations, strategy);
  const Matrix<R>& basis = c.reduction.basis;

  // A unit pivot expresses its generator by the others, so only a core needs the Smith form.
  Indices unit_rows;
  Indices unit_columns;
  for (std::size_t i = 0; i < basis.rows(); ++i) {
    const std::size_t j = basis.pivot_column(i);
    if (!is_unit(basis(i, j))) continue;
    unit_rows.push_back(i);
    unit_columns.push_back(j);
  }
  const Indices kept = complement(unit_columns, n);
  const SmithTransform<R> core =
      smith_transform(basis.select_rows(complement(unit_rows, basis.rows())).select_columns(kept),
                      {Strategy::Path::plain});
  auto structure = ModuleStructure<R>::from_invariants(core.invariants, kept.size());
  c.torsion = std::move(structure.torsion);
  c.free_rank = structure.free_rank;

  const std::size_t factors = c.torsion.size() + c.free_rank;
  const std::size_t trivial = kept.size() - factors;
  const Matrix<R> identity = Matrix<R>::identity(ring, n);
  c.map = divide_rows(identity, basis.select_rows(unit_rows)).remainder.select_columns(kept) *
          core.right.column_range(trivial, kept.size());
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t j = 0; j < c.torsion.size(); ++j) c.map(i, j) = mod(c.map(i, j), c.torsion[j]);
  }
  c.generators =
      divide_rows(core.right_inverse.row_range(trivial, kept.size()) * identity.select_rows(kept),
                  basis)
          .remainder;
  c.coordinates = coordinates(
      (identity - c.map * c.generators)
          .above(Matrix<R>::diagonal(ring, c.torsion, c.torsion.size(), factors) * c.generators),
      basis);
  return c;
}

#define LATCERT_INSTANTIATE(R) \
  template GroupCertificate<R> group(const Matrix<R>&, const Strategy&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver
