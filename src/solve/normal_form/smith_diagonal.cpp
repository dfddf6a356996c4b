// From any diagonal to a divisor chain.
#include "solve/normal_form/smith.hpp"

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

// Puts the gcd of entries i and j at i and their lcm at j. `left_inverse` and `right` are held
// transposed here, so that all four matrices change by rows.
template <EuclideanRing R>
void order_pair(SmithTransform<R>& smith, std::size_t i, std::size_t j) {
  Vector<R>& chain = smith.invariants;
  if (divides(chain[i], chain[j])) return;
  if (divides(chain[j], chain[i])) {
    std::swap(chain[i], chain[j]);
    for (Matrix<R>* side : {&smith.left, &smith.left_inverse, &smith.right, &smith.right_inverse}) {
      side->swap_rows(i, j);
    }
    return;
  }
  const auto [divisor, s, t] = bezout(chain[i], chain[j]);
  const Element<R> one = smith.left.ring().from_integer(1);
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

}  // namespace

template <EuclideanRing R>
SmithTransform<R> smith_of_diagonal(const R& ring, Vector<R> diagonal) {
  const std::size_t n = diagonal.size();
  const Matrix<R> identity = Matrix<R>::identity(ring, n);
  SmithTransform<R> smith{std::move(diagonal), identity, identity, identity, identity};
  // For each prime, gcd and lcm sort two exponents, so any sorting network gives the chain. In
  // Batcher's odd-even merge an entry meets only O(log² n) others, which keeps the transforms
  // short.
  for (std::size_t run = 1; run < n; run *= 2) {
    for (std::size_t gap = run; gap > 0; gap /= 2) {
      for (std::size_t i = gap % run; i + gap < n; ++i) {
        const bool is_lower = (i - gap % run) / gap % 2 == 0;
        if (is_lower && i / (2 * run) == (i + gap) / (2 * run)) order_pair(smith, i, i + gap);
      }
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
