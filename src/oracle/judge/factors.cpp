// The witness that two modules are not isomorphic. List the orders of the cyclic factors of each
// from the largest down. At some place k an order q of one module does not divide the order e of
// the other. With g = gcd(q, e), the first module maps onto k + 1 copies of R/q, while g times the
// second needs only k generators modulo q.
#include <algorithm>

#include "oracle/judge/inquiry.hpp"
#include "solve/normal_form/smith.hpp"

namespace latcert::oracle {
namespace {

// The Smith form of some relations together with d times every generator.
template <class R>
struct Decomposition {
  Decomposition(const Matrix<R>& relations, const Element<R>& d)
      : count(relations.rows()),
        size(relations.columns()),
        smith(solver::smith_transform(
            d.is_zero() ? relations
                        : relations.above(Matrix<R>::identity(relations.ring(), size).scaled(d)))) {
  }

  // The order of the kth largest factor, counted from 0.
  [[nodiscard]] Element<R> order(std::size_t k) const {
    if (k >= size) return smith.left.ring().from_integer(1);
    return size - 1 - k < smith.invariants.size() ? smith.invariants[size - 1 - k] : Element<R>();
  }

  std::size_t count;
  std::size_t size;
  solver::SmithTransform<R> smith;
};

template <class R>
refutation::ByFactors<R> factor_count(const Decomposition<R>& more, const Decomposition<R>& fewer,
                                      std::size_t k) {
  const Element<R> q = more.order(k);
  const Element<R> g = gcd(q, fewer.order(k));
  const std::size_t large = more.size - k - 1;
  const std::size_t small = fewer.size - std::min(k, fewer.size);
  // For each smaller factor, g is a multiple of its order modulo q.
  Vector<R> multiples;
  for (std::size_t j = 0; j < small; ++j) {
    const Bezout<Element<R>> common = bezout(fewer.smith.invariants[j], q);
    multiples.push_back(common.s * exact_quotient(g, common.gcd));
  }
  const Matrix<R>& v = fewer.smith.right;
  return {false,
          g,
          exact_quotient(q, g),
          more.smith.right.column_range(large, more.size),
          more.smith.right_inverse.row_range(large, more.size),
          v.column_range(small, fewer.size).scaled(g),
          fewer.smith.right_inverse.row_range(small, fewer.size),
          v.column_range(0, small) * Matrix<R>::diagonal(v.ring(), multiples, small, small) *
              fewer.smith.left.row_range(0, small).column_range(0, fewer.count)};
}

}  // namespace

template <class R>
refutation::ByFactors<R> count_factors(const Inquiry<R>& inquiry, const Matrix<R>& relations) {
  const Decomposition<R> actual(inquiry.a(), inquiry.d());
  const Decomposition<R> stated(relations, inquiry.d());
  for (std::size_t k = 0; k < std::max(actual.size, stated.size); ++k) {
    if (!divides(actual.order(k), stated.order(k))) return factor_count(actual, stated, k);
    if (divides(stated.order(k), actual.order(k))) continue;
    refutation::ByFactors<R> witness = factor_count(stated, actual, k);
    witness.stated_has_more = true;
    return witness;
  }
  throw InternalError("two modules with different invariants have the same factors");
}

#define LATCERT_INSTANTIATE(R) \
  template refutation::ByFactors<R> count_factors(const Inquiry<R>&, const Matrix<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::oracle
