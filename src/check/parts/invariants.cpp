#include "latcert/check/parts.hpp"

namespace latcert {

template <EuclideanRing R>
void require_has_invariants(std::string_view what, const Matrix<R>& a, const Vector<R>& invariants,
                            const SmithWitness<R>& witness) {
  const std::string subject(what);
  require_is_divisor_chain(subject, invariants);
  Matrix<R> current = witness.transposed ? a.transposed() : a;
  for (std::size_t k = 0; k < witness.reductions.size(); ++k) {
    const Reduction<R>& reduction = witness.reductions[k];
    require_same_row_span(subject + ", reduction " + std::to_string(k + 1), current,
                          reduction.basis, reduction.span);
    current = reduction.basis.transposed();
  }
  const std::size_t rank = invariants.size();
  require_has_shape(subject + ", diagonal", current, rank, rank);
  require_equals(subject + ", diagonal", current,
                 Matrix<R>::diagonal(a.ring(), invariants, rank, rank));
}

#define LATCERT_INSTANTIATE(R)                                                               \
  template void require_has_invariants(std::string_view, const Matrix<R>&, const Vector<R>&, \
                                       const SmithWitness<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert
