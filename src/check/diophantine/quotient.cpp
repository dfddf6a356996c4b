#include <string>

#include "latcert/check/diophantine.hpp"
#include "latcert/check/normal_form.hpp"
#include "latcert/check/parts.hpp"

namespace latcert {
namespace {

// The conditions of the kind `group`, with the quotient's name before the detail of a failure.
template <EuclideanRing R>
void require_presents(const std::string& what, const ModuleStructure<R>& quotient,
                      const QuotientWitness<R>& w) {
  const GroupCertificate<R> group{w.coordinates.ring(), w.coordinates, quotient.torsion,
                                  quotient.free_rank,   w.generators,  w.map,
                                  w.reduction,          w.combinations};
  try {
    require_valid(group);
  } catch (const Rejection& rejection) {
    throw Rejection(rejection.verdict().condition, what + ": " + rejection.verdict().detail);
  }
}

}  // namespace

template <EuclideanRing R>
void require_has_quotient(std::string_view what, const Matrix<R>& outer, const Matrix<R>& inner,
                          const ModuleStructure<R>& quotient, const QuotientWitness<R>& witness) {
  const std::string name(what);
  require_product_equals(name + ": coordinates", witness.coordinates, outer, inner);
  require_presents(name, quotient, witness);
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
