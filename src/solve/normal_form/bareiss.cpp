#include "solve/normal_form/bareiss.hpp"

#include <algorithm>

#include "latcert/core/euclid.hpp"

namespace latcert::solver {

template <EuclideanRing R>
FractionFreeEchelon<R> bareiss(const Matrix<R>& a) {
  const std::size_t m = a.rows();
  const std::size_t n = a.columns();
  FractionFreeEchelon<R> result;
  result.rows = index_range(0, m);
  // Column n + k holds each row's multiple of the k-th pivot row of `a`.
  Matrix<R> work = a.beside(Matrix<R>(a.ring(), m, std::min(m, n)));
  Element<R> previous = a.ring().from_integer(1);
  std::size_t rank = 0;
  for (std::size_t column = 0; column < n && rank < m; ++column) {
    std::size_t source = rank;
    while (source < m && work(source, column).is_zero()) ++source;
    if (source == m) continue;
    if (source != rank) {
      work.swap_rows(rank, source);
      std::swap(result.rows[rank], result.rows[source]);
      result.swaps.push_back({rank, source});
    }
    work(rank, n + rank) = previous;
    const Element<R>& pivot = work(rank, column);
    for (std::size_t i = rank + 1; i < m; ++i) {
      const Element<R> factor = std::exchange(work(i, column), {});
      for (std::size_t j = column + 1; j <= n + rank; ++j) {
        Element<R> minor = pivot * work(i, j);
        minor.subtract_product(factor, work(rank, j));
        work(i, j) = exact_quotient(minor, previous);
      }
    }
    previous = pivot;
    result.pivots.push_back(column);
    ++rank;
  }
  result.rows.resize(rank);
  work = work.row_range(0, rank);
  result.lower = work.column_range(n, n + rank);
  result.echelon = work.column_range(0, n);
  return result;
}

#define LATCERT_INSTANTIATE(R) template FractionFreeEchelon<R> bareiss(const Matrix<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver
