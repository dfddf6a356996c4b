#include "textbook.hpp"

#include <algorithm>

#include "latcert/core/euclid.hpp"

namespace textbook {
namespace {

void subtract_row(IntegerMatrix& a, std::size_t target, const Integer& times, std::size_t source) {
  for (std::size_t j = 0; j < a.columns(); ++j) a(target, j).subtract_product(times, a(source, j));
}

bool is_diagonal(const IntegerMatrix& a) {
  for (std::size_t k = 0; k < a.entries().size(); ++k) {
    if (k / a.columns() != k % a.columns() && !a.entries()[k].is_zero()) return false;
  }
  return true;
}

}  // namespace

IntegerMatrix hermite(IntegerMatrix a, const std::string& fault) {
  for (std::size_t row = 0, j = 0; row < a.rows() && j < a.columns(); ++j) {
    for (std::size_t i = row + 1; i < a.rows(); ++i) {
      while (!a(i, j).is_zero()) {
        subtract_row(a, row, divide(a(row, j), a(i, j)).quotient, i);
        a.swap_rows(row, i);
      }
    }
    if (a(row, j).is_zero()) continue;
    if (a(row, j) < 0 && !(fault == "negative-pivot" && row > 0)) {
      for (Integer& entry : a.row(row)) entry = -entry;
    }
    for (std::size_t i = 0; i < row; ++i) {
      const bool truncates = fault == "unreduced" && a(i, j) < 0;
      subtract_row(
          a, i,
          truncates ? -divide(-a(i, j), a(row, j)).quotient : divide(a(i, j), a(row, j)).quotient,
          row);
    }
    ++row;
  }
  return a;
}

IntegerVector smith(IntegerMatrix a, const std::string& fault) {
  do {
    a = hermite(a, "").transposed();
  } while (!is_diagonal(a));
  IntegerVector d;
  for (std::size_t k = 0; k < std::min(a.rows(), a.columns()); ++k) d.push_back(a(k, k));
  for (std::size_t i = 0; i < d.size(); ++i) {
    // The fault makes one pass over neighbours, which is not enough from three entries on.
    for (std::size_t j = i + 1;
         j < (fault == "broken-chain" ? std::min(i + 2, d.size()) : d.size()); ++j) {
      const Integer common = gcd(d[i], d[j]);
      d[j] = -latcert::lcm(d[i], d[j]);
      d[i] = common;
    }
  }
  return d;
}

IntegerMatrix kernel(const IntegerMatrix& a, const std::string& fault) {
  const std::size_t m = a.rows();
  const IntegerMatrix h =
      hermite(a.transposed().beside(IntegerMatrix::identity({}, a.columns())), "");
  std::size_t rank = 0;
  while (rank < h.rows() && h.pivot_column(rank) < m) ++rank;
  IntegerMatrix basis = h.row_range(rank, h.rows()).column_range(m, h.columns());
  if (basis.rows() < 2) return basis;
  if (fault == "unsaturated") {
    // As from elimination over Q: clear an entry above a pivot, then make the vector primitive.
    const std::size_t j = basis.pivot_column(1);
    const Integer above = basis(0, j);
    for (Integer& entry : basis.row(0)) entry *= basis(1, j);
    subtract_row(basis, 0, above, 1);
    Integer content;
    for (const Integer& entry : basis.row(0)) content = gcd(content, entry);
    for (Integer& entry : basis.row(0)) entry = divide(entry, content).quotient;
  }
  subtract_row(basis, 1, 3, 0);
  return basis;
}

std::optional<IntegerVector> solve(IntegerMatrix a, IntegerVector b, const std::string& fault) {
  if (fault == "ignored-equations" && a.rows() > a.columns()) {
    a = a.row_range(0, a.columns());
    b.resize(a.columns());
  }
  const IntegerMatrix basis = kernel(IntegerMatrix::from_column({}, b).scaled(-1).beside(a), "");
  if (basis.rows() == 0 || basis(0, 0) != 1) return std::nullopt;
  return basis.column_range(1, basis.columns()).row_vector(0);
}

Integer determinant(const IntegerMatrix& a, const std::string& fault) {
  Integer sum = a.rows() == 0 ? 1 : 0;
  for (std::size_t j = 0; j < a.columns(); ++j) {
    latcert::Indices others = latcert::index_range(0, a.columns());
    std::erase(others, j);
    sum.add_product(j % 2 == 0 ? a(0, j) : -a(0, j),
                    determinant(a.row_range(1, a.rows()).select_columns(others), fault));
  }
  if (fault == "overflow") return balanced_mod(sum, Integer(1) << 64);
  if (fault != "floating-point") return sum;
  return Integer::computed([&sum](mpz_ptr rounded) { mpz_set_d(rounded, mpz_get_d(sum.view())); });
}

}  // namespace textbook
