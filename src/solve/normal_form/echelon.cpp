// Division by an echelon basis.
#include "latcert/core/error.hpp"
#include "solve/elements.hpp"
#include "solve/normal_form/hermite.hpp"

namespace latcert::solver {

template <EuclideanRing R>
Indices pivot_columns(const Matrix<R>& basis) {
  Indices pivots(basis.rows());
  for (std::size_t i = 0; i < basis.rows(); ++i) {
    pivots[i] = basis.pivot_column(i);
    if (pivots[i] == basis.columns()) throw InputError("an echelon basis has a zero row");
  }
  return pivots;
}

template <EuclideanRing R>
EchelonDivision<R> divide_rows(const Matrix<R>& rows, const Matrix<R>& basis) {
  if (rows.columns() != basis.columns()) throw InputError("the vectors differ in length");
  EchelonDivision<R> result{Matrix<R>(rows.ring(), rows.rows(), basis.rows()), rows};
  const Indices pivots = pivot_columns(basis);
  std::vector<Indices> support(basis.rows());
  for (std::size_t k = 0; k < basis.rows(); ++k) {
    for (std::size_t j = pivots[k] + 1; j < basis.columns(); ++j) {
      if (!basis(k, j).is_zero()) support[k].push_back(j);
    }
  }
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    const auto rest = result.remainder.row(i);
    for (std::size_t k = 0; k < basis.rows(); ++k) {
      if (rest[pivots[k]].is_zero()) continue;
      Division<Element<R>> division = divide(rest[pivots[k]], basis(k, pivots[k]));
      for (const std::size_t j : support[k])
        rest[j].subtract_product(division.quotient, basis(k, j));
      rest[pivots[k]] = std::move(division.remainder);
      result.quotient(i, k) = std::move(division.quotient);
    }
  }
  return result;
}

template <EuclideanRing R>
std::optional<std::size_t> first_outsider(const Matrix<R>& rows, const Matrix<R>& basis) {
  return first_nonzero_row(divide_rows(rows, basis).remainder);
}

template <EuclideanRing R>
Matrix<R> coordinates(const Matrix<R>& rows, const Matrix<R>& basis) {
  // The pivot columns settle the coordinates; the checker tests the others.
  const Indices pivots = pivot_columns(basis);
  EchelonDivision<R> division =
      divide_rows(rows.select_columns(pivots), basis.select_columns(pivots));
  if (!division.remainder.is_zero()) throw InternalError("a row lies outside its lattice");
  return std::move(division.quotient);
}

#define LATCERT_INSTANTIATE(R)                                                            \
  template Indices pivot_columns(const Matrix<R>&);                                       \
  template EchelonDivision<R> divide_rows(const Matrix<R>&, const Matrix<R>&);            \
  template std::optional<std::size_t> first_outsider(const Matrix<R>&, const Matrix<R>&); \
  template Matrix<R> coordinates(const Matrix<R>&, const Matrix<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver
