#include "solve/normal_form/smith.hpp"

#include "solve/normal_form/hermite.hpp"

namespace latcert::solver {
namespace {

// The diagonal of a square matrix that has nothing else.
template <EuclideanRing R>
std::optional<Vector<R>> pure_diagonal(const Matrix<R>& a) {
  if (a.rows() != a.columns()) return std::nullopt;
  Vector<R> diagonal;
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.columns(); ++j) {
      if (i != j && !a(i, j).is_zero()) return std::nullopt;
    }
    diagonal.push_back(a(i, i));
  }
  return diagonal;
}

// Every Hermite form but the first is that of a triangular matrix, on which plain elimination wins.
Strategy strategy_at(std::size_t step, const Strategy& strategy) {
  const bool is_free = strategy.path == Strategy::Path::automatic;
  return step > 0 && is_free ? Strategy{Strategy::Path::plain} : strategy;
}

// A product of unimodular changes to the leading rows, and its inverse.
template <EuclideanRing R>
struct RowChanges {
  Matrix<R> transform;
  Matrix<R> inverse;

  void then(const Matrix<R>& change, const Matrix<R>& undo) {
    const std::size_t size = transform.rows();
    const std::size_t changed = change.rows();
    transform =
        (change * transform.row_range(0, changed)).above(transform.row_range(changed, size));
    inverse = (inverse.column_range(0, changed) * undo).beside(inverse.column_range(changed, size));
  }
};

}  // namespace

template <EuclideanRing R>
SmithInvariants<R> smith_invariants(const Matrix<R>& a, const Strategy& strategy) {
  // The Hermite basis of a tall matrix is far smaller than that of a wide one.
  SmithWitness<R> witness{a.rows() < a.columns(), {}};
  Matrix<R> current = witness.transposed ? a.transposed() : a;
  std::optional<Vector<R>> diagonal;
  while (!diagonal) {
    witness.reductions.push_back(
        hermite_reduction(current, strategy_at(witness.reductions.size(), strategy)));
    current = witness.reductions.back().basis.transposed();
    diagonal = pure_diagonal(current);
  }
  SmithTransform<R> chain = smith_of_diagonal(a.ring(), *diagonal);
  if (chain.invariants != *diagonal) {
    const std::size_t rank = diagonal->size();
    Matrix<R> halfway = chain.left * current;
    witness.reductions.push_back(
        {std::move(halfway),
         {std::move(chain.left_inverse), SpanningByInverse<R>{std::move(chain.left)}}});
    witness.reductions.push_back(
        {Matrix<R>::diagonal(a.ring(), chain.invariants, rank, rank),
         {chain.right_inverse.transposed(), SpanningByInverse<R>{chain.right.transposed()}}});
  }
  return {std::move(chain.invariants), std::move(witness)};
}

template <EuclideanRing R>
SmithTransform<R> smith_transform(const Matrix<R>& a, const Strategy& strategy) {
  // sides[1] changes the rows of the transpose, which are the columns.
  std::array<RowChanges<R>, 2> sides;
  Matrix<R> current = a;
  std::optional<Vector<R>> diagonal;
  for (std::size_t step = 0; step < 2 || !diagonal; ++step) {
    HermiteTransform<R> found = hermite_transform(current, strategy_at(step, strategy));
    if (step < 2) {
      sides[step] = {std::move(found.transform), std::move(found.inverse)};
    } else {
      sides[step % 2].then(found.transform, found.inverse);
    }
    current = found.form.row_range(0, found.rank).transposed();
    diagonal = pure_diagonal(current);
  }
  SmithTransform<R> chain = smith_of_diagonal(a.ring(), *diagonal);
  sides[0].then(chain.left, chain.left_inverse);
  sides[1].then(chain.right.transposed(), chain.right_inverse.transposed());
  return {std::move(chain.invariants), std::move(sides[0].transform), std::move(sides[0].inverse),
          sides[1].transform.transposed(), sides[1].inverse.transposed()};
}

template <EuclideanRing R>
SmithCertificate<R> smith(const Matrix<R>& a, Transforms transforms, const Strategy& strategy) {
  SmithCertificate<R> c;
  c.ring = a.ring();
  c.matrix = a;
  if (transforms == Transforms::include) {
    SmithTransform<R> found = smith_transform(a, strategy);
    c.invariants = std::move(found.invariants);
    c.left = std::move(found.left);
    c.right = std::move(found.right);
    c.left_spanning = SpanningByInverse<R>{std::move(found.left_inverse)};
    c.right_spanning = SpanningByInverse<R>{std::move(found.right_inverse)};
  } else {
    SmithInvariants<R> found = smith_invariants(a, strategy);
    c.invariants = std::move(found.invariants);
    c.reductions = std::move(found.witness);
  }
  c.rank = c.invariants.size();
  return c;
}

#define LATCERT_INSTANTIATE(R)                                                     \
  template SmithInvariants<R> smith_invariants(const Matrix<R>&, const Strategy&); \
  template SmithTransform<R> smith_transform(const Matrix<R>&, const Strategy&);   \
  template SmithCertificate<R> smith(const Matrix<R>&, Transforms, const Strategy&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver
