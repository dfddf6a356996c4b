#include "solve/diophantine/prime_modulus.hpp"

#include "latcert/core/error.hpp"
#include "solve/diophantine/arithmetic.hpp"
#include "solve/diophantine/factor.hpp"
#include "solve/elements.hpp"
#include "solve/normal_form/hermite.hpp"

namespace latcert::solver::diophantine {

template <EuclideanRing R>
Matrix<R> echelon_modulo_d(const ReducedMatrix<R>& z) {
  if (!is_unit(z.d) && !is_prime_element(z.k.ring(), z.d)) {
    constexpr std::size_t kLongestShown = 60;
    const std::string d = to_string(z.d);
    throw InputError("the method prime-modulus needs a prime d, but d" +
                     (d.size() <= kLongestShown ? " = " + d : "") + " is composite in " +
                     z.k.ring().name() + "; the method invariant-factors takes any d");
  }
  Matrix<R> h = z.k.reduced_modulo(z.d);
  std::size_t rank = 0;
  for (std::size_t j = 0; j < h.columns(); ++j) {
    std::size_t found = rank;
    while (found < h.rows() && h(found, j).is_zero()) ++found;
    if (found == h.rows()) continue;
    h.swap_rows(rank, found);
    const Element<R> inverse = bezout(h(rank, j), z.d).s;
    for (auto& entry : h.row(rank)) entry = short_remainder(entry * inverse, z.d);
    for (std::size_t i = 0; i < h.rows(); ++i) {
      if (i == rank) continue;
      add_multiple(h.row(i), -h(i, j), h.row(rank));
      shorten(h.row(i), z.d);
    }
    ++rank;
  }
  return h.row_range(0, rank);
}

template <EuclideanRing R>
Matrix<R> prime_modulus_basis(const ReducedMatrix<R>& z) {
  const Matrix<R> h = echelon_modulo_d(z);
  const Indices pivots = pivot_columns(h);
  Matrix<R> basis = natural_basis(z);
  for (const std::size_t j : complement(pivots, h.columns())) {
    for (std::size_t i = 0; i < pivots.size(); ++i) {
      add_multiple(basis.row(j), -h(i, j), basis.row(pivots[i]));
    }
    divide_exactly(basis.row(j), z.d);
  }
  return basis;
}

#define LATCERT_INSTANTIATE(R)                                  \
  template Matrix<R> echelon_modulo_d(const ReducedMatrix<R>&); \
  template Matrix<R> prime_modulus_basis(const ReducedMatrix<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver::diophantine
