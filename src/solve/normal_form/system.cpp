#include "solve/normal_form/system.hpp"

#include "latcert/core/error.hpp"
#include "solve/demands.hpp"
#include "solve/elements.hpp"
#include "solve/normal_form/hermite.hpp"

namespace latcert::solver {
namespace {

// Finds y = numerators/denominator from the Hermite basis H of A's columns alone, so that every
// strategy gives the same y. Modulo H, b first differs from zero at some place j. A y that ends at
// j pairs with b through that one entry, and its earlier entries can make H·y integral.
template <EuclideanRing R>
void find_farkas_witness(SolveCertificate<R>& c, const Strategy& strategy) {
  const Matrix<R> lattice = hermite_basis(c.matrix.transposed(), strategy);
  const Matrix<R> rest = divide_rows(Matrix<R>::from_row(c.ring, c.rhs), lattice).remainder;
  const std::size_t last = rest.pivot_column(0);
  if (last == c.rhs.size()) throw InternalError("a system is both solvable and not");
  const Indices pivots = pivot_columns(lattice);

  Vector<R> z(c.rhs.size());
  z[last] = c.ring.from_integer(1);
  std::size_t before = 0;
  for (; before < pivots.size() && pivots[before] < last; ++before) {
    z[last] = z[last] * lattice(before, pivots[before]);
  }
  const bool at_pivot = before < pivots.size() && pivots[before] == last;
  const Element<R> denominator =
      z[last] * (at_pivot ? lattice(before, last) : smallest_non_unit(c.ring) * rest(0, last));
  for (auto i = before; i-- > 0;) {
    Element<R> sum;
    for (std::size_t j = pivots[i] + 1; j <= last; ++j) sum.subtract_product(lattice(i, j), z[j]);
    z[pivots[i]] = exact_quotient(sum, lattice(i, pivots[i]));
  }
  set_farkas_witness(c, z, denominator);
}

}  // namespace

template <EuclideanRing R>
Element<R> smallest_non_unit(const R& ring) {
  const Element<R> two = ring.from_integer(2);
  return two.is_zero() || is_unit(two) ? ring.parse("x") : two;
}

template <EuclideanRing R>
void set_farkas_witness(SolveCertificate<R>& c, const Vector<R>& numerators,
                        const Element<R>& denominator) {
  const Element<R> common = gcd(denominator, content(numerators));
  const Element<R> lowest = exact_quotient(denominator, common);
  const Element<R> unit = normalizing_unit(lowest);
  c.denominator = unit * lowest;
  for (const Element<R>& numerator : numerators) {
    c.numerators.push_back(mod(unit * exact_quotient(numerator, common), c.denominator));
    c.farkas.push_back(lowest_terms(c.numerators.back(), c.denominator));
  }
}

template <EuclideanRing R>
SolveCertificate<R> solve(const Matrix<R>& a, const Vector<R>& b, const Strategy& strategy) {
  demand_right_side(a, b);
  SolveCertificate<R> c;
  c.ring = a.ring();
  c.matrix = a;
  c.rhs = b;
  // The Hermite basis of all (t, x) with A·x = t·b starts with (1, x) if there is a solution, and
  // then x is already reduced modulo the other rows.
  const Matrix<R> minus_b = Matrix<R>::from_column(c.ring, b).scaled(c.ring.from_integer(-1));
  const Matrix<R> pairs = kernel_basis(minus_b.beside(a), strategy);
  c.solvable = pairs.rows() > 0 && is_unit(pairs(0, 0));
  if (c.solvable) {
    const Matrix<R> vectors = pairs.column_range(1, pairs.columns());
    c.solution = vectors.row_vector(0);
    c.basis = vectors.row_range(1, vectors.rows());
    c.kernel = kernel_witness(a, c.basis, strategy);
  } else {
    find_farkas_witness(c, strategy);
  }
  return c;
}

#define LATCERT_INSTANTIATE(R)                                                                 \
  template Element<R> smallest_non_unit(const R&);                                             \
  template void set_farkas_witness(SolveCertificate<R>&, const Vector<R>&, const Element<R>&); \
  template SolveCertificate<R> solve(const Matrix<R>&, const Vector<R>&, const Strategy&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver
