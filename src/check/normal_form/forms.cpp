// The checkers of the kinds hnf, snf, det and group.
#include "check/parts.hpp"
#include "latcert/check/normal_form.hpp"

namespace latcert {

template <EuclideanRing R>
void require_valid(const HermiteCertificate<R>& c) {
  const std::size_t m = c.matrix.rows();
  const std::size_t n = c.matrix.columns();
  require(c.transform ? c.transform_spanning && !c.span : c.span && !c.transform_spanning,
          "witness_matches_answer",
          "U needs U_spanning alone, and H without U needs hermite alone");
  require_has_shape("H", c.form, m, n);
  require(c.rank <= m, "is_hermite_form", "the rank exceeds the number of rows");
  const Matrix<R> basis = c.form.row_range(0, c.rank);
  require_equals("H, zero past the rank", c.form, basis.above(Matrix<R>(c.ring, m - c.rank, n)));
  require_is_hermite_basis("H", basis);
  if (c.transform) {
    require_is_unimodular("U", *c.transform, m, c.transform_spanning.value());
    require_product_equals("U*A = H", *c.transform, c.matrix, c.form);
  } else {
    require_same_row_span("A and H", c.matrix, basis, c.span.value());
  }
}

template <EuclideanRing R>
void require_valid(const SmithCertificate<R>& c) {
  const std::size_t m = c.matrix.rows();
  const std::size_t n = c.matrix.columns();
  const bool all_transforms = c.left && c.right && c.left_spanning && c.right_spanning;
  const bool no_transforms = !c.left && !c.right && !c.left_spanning && !c.right_spanning;
  require(c.reductions ? no_transforms : all_transforms, "witness_matches_answer",
          "U and V need U_spanning and V_spanning alone, and invariants alone need smith");
  require_has_size("rank", c.rank, c.invariants.size());
  if (c.reductions) {
    require_has_invariants("invariants", c.matrix, c.invariants, *c.reductions);
    return;
  }
  require_is_divisor_chain("invariants", c.invariants);
  require_is_unimodular("U", c.left.value(), m, c.left_spanning.value());
  require_is_unimodular("V", c.right.value(), n, c.right_spanning.value());
  require_is_diagonal("U*A*V = S", *c.left * c.matrix * *c.right, m, n, c.invariants);
}

template <EuclideanRing R>
void require_valid(const DeterminantCertificate<R>& c) {
  require_has_determinant("A", c.matrix, c.value, c.witness);
}

template <EuclideanRing R>
void require_valid(const GroupCertificate<R>& c) {
  require_presents("the group", c.matrix,
                   {c.torsion, c.free_rank, c.generators, c.map, c.reduction, c.coordinates});
}

#define LATCERT_INSTANTIATE(R)                               \
  template void require_valid(const GroupCertificate<R>&);   \
  template void require_valid(const HermiteCertificate<R>&); \
  template void require_valid(const SmithCertificate<R>&);   \
  template void require_valid(const DeterminantCertificate<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert
