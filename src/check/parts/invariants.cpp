#include "check/parts.hpp"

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
  require_is_diagonal(subject + ", diagonal", current, rank, rank, invariants);
}

template <EuclideanRing R>
void require_has_structure(std::string_view what, const ModuleStructure<R>& stated,
                           const Vector<R>& invariants, std::size_t generators) {
  const auto actual = ModuleStructure<R>::from_invariants(invariants, generators);
  require(stated.torsion == actual.torsion, "has_structure",
          about(what, "the witness gives other torsion"));
  require(stated.free_rank == actual.free_rank, "has_structure",
          about(what, "the witness gives free rank " + std::to_string(actual.free_rank)));
}

#define LATCERT_INSTANTIATE(R)                                                               \
  template void require_has_invariants(std::string_view, const Matrix<R>&, const Vector<R>&, \
                                       const SmithWitness<R>&);                              \
  template void require_has_structure(std::string_view, const ModuleStructure<R>&,           \
                                      const Vector<R>&, std::size_t);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert
