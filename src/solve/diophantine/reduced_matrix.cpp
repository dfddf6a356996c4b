#include "solve/diophantine/reduced_matrix.hpp"

#include <algorithm>

#include "solve/diophantine/arithmetic.hpp"
#include "solve/elements.hpp"
#include "solve/normal_form/bareiss.hpp"
#include "solve/normal_form/smith.hpp"

namespace latcert::solver::diophantine {

template <EuclideanRing R>
ReducedMatrix<R> reduced_matrix(const Matrix<R>& a) {
  const FractionFreeEchelon<R> form = bareiss(a);
  const std::size_t rank = form.pivots.size();
  ReducedMatrix<R> z{
      a.ring().from_integer(1), {}, form.pivots, complement(form.pivots, a.columns())};
  if (rank > 0) z.d = form.echelon(rank - 1, z.pivots.back());

  // The last pivot is the minor of all pivots, so by Cramer's rule each division is exact.
  z.k = form.echelon.row_range(0, rank).select_columns(z.free).scaled(z.d);
  for (std::size_t i = rank; i-- > 0;) {
    for (std::size_t later = i + 1; later < rank; ++later) {
      add_multiple(z.k.row(i), -form.echelon(i, z.pivots[later]), z.k.row(later));
    }
    divide_exactly(z.k.row(i), form.echelon(i, z.pivots[i]));
  }

  Element<R> common = z.d;
  for (const auto& entry : z.k.entries()) {
    if (!divides(common, entry)) common = gcd(common, entry);
  }
  const Element<R> least = canonical_associate(exact_quotient(z.d, common));
  divide_exactly(z.k.entries(), exact_quotient(z.d, least));
  z.d = least;
  return z;
}

template <EuclideanRing R>
Matrix<R> natural_basis(const ReducedMatrix<R>& z) {
  Matrix<R> basis(z.k.ring(), z.free.size(), z.pivots.size() + z.free.size());
  for (std::size_t j = 0; j < z.free.size(); ++j) {
    basis(j, z.free[j]) = z.d;
    for (std::size_t i = 0; i < z.pivots.size(); ++i) basis(j, z.pivots[i]) = -z.k(i, j);
  }
  return basis;
}

template <EuclideanRing R>
Distances<R> distances(const ReducedMatrix<R>& z) {
  const std::size_t f = z.free.size();
  Vector<R> q = smith_invariants(z.k).invariants;
  Vector<R> below;
  Vector<R> above(f);
  for (std::size_t i = 0; i < f; ++i) {
    below.push_back(i < q.size() ? gcd(z.d, q[i]) : canonical_associate(z.d));
    above[f - 1 - i] = canonical_associate(exact_quotient(z.d, below.back()));
  }
  return {std::move(q), ModuleStructure<R>::from_invariants(below, f),
          ModuleStructure<R>::from_invariants(above, f)};
}

template <EuclideanRing R>
bool u_equals_s(const ReducedMatrix<R>& z) {
  return z.k.reduced_modulo(z.d).is_zero();
}

template <EuclideanRing R>
bool s_equals_m(const ReducedMatrix<R>& z, const Vector<R>& k_invariants) {
  return std::all_of(k_invariants.begin(), k_invariants.end(),
                     [&z](const Element<R>& q) { return is_unit(gcd(z.d, q)); }) &&
         (is_unit(z.d) || k_invariants.size() == z.free.size());
}

#define LATCERT_INSTANTIATE(R)                                \
  template ReducedMatrix<R> reduced_matrix(const Matrix<R>&); \
  template Matrix<R> natural_basis(const ReducedMatrix<R>&);  \
  template Distances<R> distances(const ReducedMatrix<R>&);   \
  template bool u_equals_s(const ReducedMatrix<R>&);          \
  template bool s_equals_m(const ReducedMatrix<R>&, const Vector<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver::diophantine
