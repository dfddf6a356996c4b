// The checker of the kind group.
#include "latcert/check/normal_form.hpp"
#include "latcert/check/parts.hpp"

namespace latcert {
namespace {

// Coordinates in the sum of cyclic modules, with column j reduced modulo its order.
template <EuclideanRing R>
Matrix<R> modulo_torsion(Matrix<R> coordinates, const Vector<R>& torsion) {
  for (std::size_t i = 0; i < coordinates.rows(); ++i) {
    for (std::size_t j = 0; j < torsion.size(); ++j) {
      coordinates(i, j) = mod(coordinates(i, j), torsion[j]);
    }
  }
  return coordinates;
}

}  // namespace

template <EuclideanRing R>
void require_valid(const GroupCertificate<R>& c) {
  const std::size_t n = c.matrix.columns();
  const std::size_t finite = c.torsion.size();
  const std::size_t factors = finite + c.free_rank;
  require_is_divisor_chain("torsion", c.torsion);
  require(finite == 0 || !is_unit(c.torsion[0]), "is_torsion", "torsion: entry 1 is a unit");
  require(factors >= finite, "has_size", "the free rank overflows");
  require_has_shape("generators", c.generators, factors, n);
  require_has_shape("map", c.map, n, factors);
  require_equals("map, reduced", c.map, modulo_torsion(c.map, c.torsion));
  require_equals("relations map to zero", modulo_torsion(c.matrix * c.map, c.torsion),
                 Matrix<R>(c.ring, c.matrix.rows(), factors));
  require_equals(
      "generators map to unit vectors",
      modulo_torsion(c.generators * c.map - Matrix<R>::identity(c.ring, factors), c.torsion),
      Matrix<R>(c.ring, factors, factors));

  require_has_size("rows of coordinates", c.coordinates.rows(), n + finite);
  // These rows generate the kernel of the map.
  const Matrix<R> kernel =
      (Matrix<R>::identity(c.ring, n) - c.map * c.generators)
          .above(Matrix<R>::diagonal(c.ring, c.torsion, finite, factors) * c.generators);
  require_same_row_span("relations", c.matrix, c.reduction.basis, c.reduction.span);
  require_product_equals("kernel within the relations", c.coordinates, c.reduction.basis, kernel);
}

#define LATCERT_INSTANTIATE(R) template void require_valid(const GroupCertificate<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert
