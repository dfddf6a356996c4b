// From any diagonal to a divisor chain.
#include <algorithm>

#include "latcert/solve/normal_form/smith.hpp"

namespace latcert::solver {
namespace {

// The 2×2 matrix [a b; c d].
template <EuclideanRing R>
using PairChange = std::array<Element<R>, 4>;

template <EuclideanRing R>
void change_row_pair(Matrix<R>& target, std::size_t i, std::size_t j, const PairChange<R>& by) {
  for (std::size_t k = 0; k < target.columns(); ++k) {
    if (target(i, k).is_zero() && target(j, k).is_zero()) continue;
    Element<R> first = by[0] * target(i, k) + by[1] * target(j, k);
    target(j, k) = by[2] * target(i, k) + by[3] * target(j, k);
    target(i, k) = std::move(first);
  }
}

}  // namespace

template <EuclideanRing R>
SmithTransform<R> smith_of_diagonal(const R& ring, Vector<R> diagonal) {
  // Small entries first: then most pairs divide already.
  Indices order = index_range(0, diagonal.size());
  std::stable_sort(order.begin(), order.end(), [&diagonal](std::size_t i, std::size_t j) {
    return euclidean_size(diagonal[i]) < euclidean_size(diagonal[j]);
  });
  const Matrix<R> sorting = Matrix<R>::identity(ring, order.size()).select_rows(order);
  // `left_inverse` and `right` are held transposed, so that all four change by rows.
  SmithTransform<R> smith{sorting * diagonal, sorting, sorting, sorting, sorting};
  Vector<R>& chain = smith.invariants;
  const Element<R> one = ring.from_integer(1);
  for (std::size_t i = 0; i < chain.size(); ++i) {
    for (std::size_t j = i + 1; j < chain.size() && !is_unit(chain[i]); ++j) {
      if (divides(chain[i], chain[j])) continue;
      const auto [divisor, s, t] = bezout(chain[i], chain[j]);
      const Element<R> a = exact_quotient(chain[i], divisor);
      const Element<R> b = exact_quotient(chain[j], divisor);
      const Element<R> unit = normalizing_unit(a * chain[j]);
      const Element<R> unit_inverse = normalizing_unit(unit);
      change_row_pair(smith.left, i, j, {s, t, -(unit * b), unit * a});
      change_row_pair(smith.left_inverse, i, j, {a, b, -(unit_inverse * t), unit_inverse * s});
      change_row_pair(smith.right, i, j, {one, one, -(t * b), s * a});
      change_row_pair(smith.right_inverse, i, j, {s * a, t * b, -one, one});
      chain[j] = unit * a * chain[j];
      chain[i] = divisor;
    }
  }
  smith.left_inverse = smith.left_inverse.transposed();
  smith.right = smith.right.transposed();
  return smith;
}

#define LATCERT_INSTANTIATE(R) template SmithTransform<R> smith_of_diagonal(const R&, Vector<R>);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver
