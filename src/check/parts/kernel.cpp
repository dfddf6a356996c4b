#include <algorithm>

#include "check/parts.hpp"

namespace latcert {

template <EuclideanRing R>
void require_rank_at_least(std::string_view what, const Matrix<R>& a, std::size_t rank,
                           const RankWitness<R>& witness) {
  const std::string subject = std::string(what) + ", rank witness";
  require_has_size(subject + ", number of columns", witness.columns.size(), rank);
  require_in_range(subject, witness.columns, a.columns());
  require_has_shape(subject, witness.multiplier, rank, a.rows());
  require(rank <= std::min(a.rows(), a.columns()), "rank_fits",
          subject + ": the rank exceeds the number of rows or columns");
  const Matrix<R> product = witness.multiplier * a.select_columns(witness.columns);
  if (witness.modulus) {
    require(!is_unit(*witness.modulus), "rank_at_least", subject + ": the modulus is a unit");
    require_equals(subject, product, Matrix<R>::identity(a.ring(), rank), *witness.modulus);
    return;
  }
  require_is_upper_triangular(subject, product);
  for (std::size_t i = 0; i < rank; ++i) {
    require(!product(i, i).is_zero(), "rank_at_least",
            [&] { return subject + ": " + entry_name(i, i) + " is zero"; });
  }
}

template <EuclideanRing R>
void require_is_kernel_basis(std::string_view what, const Matrix<R>& a, const Matrix<R>& basis,
                             const KernelWitness<R>& witness) {
  const std::string subject(what);
  require_has_shape(subject, basis, basis.rows(), a.columns());
  require(basis.rows() <= a.columns(), "rank_fits", subject + ": more vectors than unknowns");
  const Matrix<R> solutions = basis.transposed();
  require_product_is_zero(subject + ", matrix times solutions", a, solutions);
  require_rows_span(subject + ", saturation", solutions, witness.spanning);
  require_rank_at_least(subject, a, a.columns() - basis.rows(), witness.rank);
}

#define LATCERT_INSTANTIATE(R)                                                                \
  template void require_rank_at_least(std::string_view, const Matrix<R>&, std::size_t,        \
                                      const RankWitness<R>&);                                 \
  template void require_is_kernel_basis(std::string_view, const Matrix<R>&, const Matrix<R>&, \
                                        const KernelWitness<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert
