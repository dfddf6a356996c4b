#include "support/reference.hpp"

#include "latcert/core/euclid.hpp"

namespace latcert::testing::reference {

std::vector<Indices> subsets(std::size_t size, std::size_t count) {
  if (count == 0) return {{}};
  if (count > size) return {};
  std::vector<Indices> all = subsets(size - 1, count);
  for (Indices& rest : subsets(size - 1, count - 1)) {
    all.emplace_back(std::move(rest)).push_back(size - 1);
  }
  return all;
}

void for_each_point(std::size_t length, int least, int most,
                    const std::function<void(const IntegerVector&)>& visit) {
  IntegerVector point(length, least);
  while (true) {
    visit(point);
    std::size_t k = 0;
    while (k < length && point[k] == most) point[k++] = least;
    if (k == length) return;
    point[k] += 1;
  }
}

std::vector<IntegerVector> solutions_in_box(const IntegerMatrix& a, const IntegerVector& b,
                                            int radius) {
  std::vector<IntegerVector> solutions;
  for_each_point(a.columns(), -radius, radius, [&](const IntegerVector& x) {
    if (a * x == b) solutions.push_back(x);
  });
  return solutions;
}

namespace {

template <class R>
Element<R> expanded_minor(const Matrix<R>& a, std::span<const std::size_t> rows,
                          const Indices& columns) {
  if (rows.empty()) return a.ring().from_integer(1);
  Element<R> sum;
  for (std::size_t k = 0; k < columns.size(); ++k) {
    const Element<R>& entry = a(rows[0], columns[k]);
    if (entry.is_zero()) continue;
    Indices others = columns;
    std::erase(others, columns[k]);
    sum += (k % 2 == 0 ? entry : -entry) * expanded_minor(a, rows.subspan(1), others);
  }
  return sum;
}

}  // namespace

template <EuclideanRing R>
Element<R> determinant(const Matrix<R>& a) {
  return expanded_minor(a, index_range(0, a.rows()), index_range(0, a.columns()));
}

template <EuclideanRing R>
Element<R> minor_gcd(const Matrix<R>& a, std::size_t size) {
  Element<R> divisor;
  const std::vector<Indices> column_sets = subsets(a.columns(), size);
  for (const Indices& rows : subsets(a.rows(), size)) {
    for (const Indices& columns : column_sets) {
      divisor = gcd(divisor, expanded_minor(a, rows, columns));
      if (is_unit(divisor)) return divisor;
    }
  }
  return divisor;
}

template <EuclideanRing R>
std::size_t rank(const Matrix<R>& a) {
  return invariants(a).size();
}

template <EuclideanRing R>
Vector<R> invariants(const Matrix<R>& a) {
  Vector<R> quotients;
  Element<R> previous = minor_gcd(a, 0);
  while (true) {
    const Element<R> current = minor_gcd(a, quotients.size() + 1);
    if (current.is_zero()) return quotients;
    quotients.push_back(canonical_associate(exact_quotient(current, previous)));
    previous = current;
  }
}

template <EuclideanRing R>
bool spans(const Matrix<R>& generators, const Matrix<R>& rows) {
  return invariants(generators) == invariants(generators.above(rows));
}

template <EuclideanRing R>
bool is_solvable(const Matrix<R>& a, const Vector<R>& b) {
  return spans(a.transposed(), Matrix<R>::from_row(a.ring(), b));
}

#define LATCERT_INSTANTIATE(R)                                  \
  template Element<R> determinant(const Matrix<R>&);            \
  template Element<R> minor_gcd(const Matrix<R>&, std::size_t); \
  template std::size_t rank(const Matrix<R>&);                  \
  template Vector<R> invariants(const Matrix<R>&);              \
  template bool spans(const Matrix<R>&, const Matrix<R>&);      \
  template bool is_solvable(const Matrix<R>&, const Vector<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::testing::reference
