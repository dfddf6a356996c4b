#include "check/parts.hpp"
#include "latcert/core/euclid.hpp"

namespace latcert {
namespace {

// Column j of `a` is zero modulo torsion[j], and exactly zero past the torsion.
template <EuclideanRing R>
void require_vanishes_in_quotient(const std::string& what, const Matrix<R>& a,
                                  const Vector<R>& torsion) {
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.columns(); ++j) {
      require(j < torsion.size() ? divides(torsion[j], a(i, j)) : a(i, j).is_zero(),
              "vanishes_in_quotient", [&] { return about(what, entry_name(i, j)); });
    }
  }
}

}  // namespace

template <EuclideanRing R>
void require_is_reduced_map(std::string_view what, const Matrix<R>& map, const Vector<R>& torsion) {
  for (std::size_t i = 0; i < map.rows(); ++i) {
    for (std::size_t j = 0; j < torsion.size(); ++j) {
      require(map(i, j) == mod(map(i, j), torsion[j]), "is_reduced", [&] {
        return about(what, entry_name(i, j) + " is not reduced modulo " + brief(torsion[j]));
      });
    }
  }
}

template <EuclideanRing R>
void require_presents(std::string_view what, const Matrix<R>& relations, const CyclicSum<R>& p) {
  const R& ring = relations.ring();
  const std::size_t n = relations.columns();
  const std::size_t finite = p.torsion.size();
  const std::size_t factors = finite + p.free_rank;
  const Matrix<R>& basis = p.reduction.basis;
  require_is_divisor_chain(about(what, "torsion"), p.torsion);
  require(finite == 0 || !is_unit(p.torsion[0]), "has_no_unit",
          about(what, "torsion: entry 1 is a unit"));
  require(factors >= finite, "rank_fits", about(what, "the free rank overflows"));
  require_has_shape(about(what, "generators"), p.generators, factors, n);
  require_has_shape(about(what, "map"), p.map, n, factors);
  require(factors <= n && n <= basis.rows() + factors, "rank_fits",
          about(what, "too many or too few factors for the relations"));
  require_is_reduced_map(about(what, "map"), p.map, p.torsion);
  require_vanishes_in_quotient(about(what, "relations*map"), relations * p.map, p.torsion);
  require_vanishes_in_quotient(about(what, "generators*map - I"),
                               p.generators * p.map - Matrix<R>::identity(ring, factors),
                               p.torsion);

  require_same_row_span(about(what, "relations"), relations, basis, p.reduction.span);
  require_has_shape(about(what, "combinations"), p.combinations, n + finite, basis.rows());
  // These rows generate the kernel of the map.
  const Matrix<R> kernel =
      (Matrix<R>::identity(ring, n) - p.map * p.generators)
          .above(Matrix<R>::diagonal(ring, p.torsion, finite, factors) * p.generators);
  require_product_equals(about(what, "kernel within the relations"), p.combinations, basis, kernel);
}

#define LATCERT_INSTANTIATE(R)                                                                \
  template void require_is_reduced_map(std::string_view, const Matrix<R>&, const Vector<R>&); \
  template void require_presents(std::string_view, const Matrix<R>&, const CyclicSum<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert
