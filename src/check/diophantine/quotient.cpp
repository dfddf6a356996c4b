#include "check/diophantine/quotient.hpp"

namespace latcert {

template <EuclideanRing R>
void require_has_quotient(std::string_view what, const Matrix<R>& outer, const Matrix<R>& inner,
                          const ModuleStructure<R>& quotient, const QuotientWitness<R>& witness) {
  require_product_equals(about(what, "coordinates"), witness.coordinates, outer, inner);
  require_presents(what, witness.coordinates,
                   {quotient.torsion, quotient.free_rank, witness.generators, witness.map,
                    witness.reduction, witness.combinations});
}

template <EuclideanRing R>
void require_is_basis_of(const Matrix<R>& raw_basis, const Matrix<R>& basis,
                         const SameSpan<R>& witness) {
  require_has_shape("raw_basis", raw_basis, basis.rows(), basis.columns());
  require_same_row_span("raw_basis", raw_basis, basis, witness);
}

#define LATCERT_INSTANTIATE(R)                                                              \
  template void require_has_quotient(std::string_view, const Matrix<R>&, const Matrix<R>&,  \
                                     const ModuleStructure<R>&, const QuotientWitness<R>&); \
  template void require_is_basis_of(const Matrix<R>&, const Matrix<R>&, const SameSpan<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert
