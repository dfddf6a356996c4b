#include "solve/lattice/column_form.hpp"

#include <algorithm>
#include <utility>

#include "latcert/core/error.hpp"
#include "solve/demands.hpp"
#include "solve/elements.hpp"
#include "solve/normal_form/hermite.hpp"
#include "solve/normal_form/system.hpp"
#include "solve/notation.hpp"

namespace latcert::solver {
namespace {

std::size_t stored_bits(const Integer& a) { return a.bits(); }
std::size_t stored_bits(const Gaussian& a) { return a.re.bits() + a.im.bits(); }
std::size_t stored_bits(const std::vector<Integer>& coefficients) {
  std::size_t bits = 0;
  for (const Integer& coefficient : coefficients) bits += coefficient.bits() + 1;
  return bits;
}
std::size_t stored_bits(const RationalPolynomial& a) {
  return stored_bits(a.numerators()) + a.denominator().bits();
}
std::size_t stored_bits(const ModularPolynomial& a) { return stored_bits(a.coefficients()); }

// A above the identity, under the operations (a) to (c) of 2.5.
template <EuclideanRing R>
class ColumnOperations {
 public:
  ColumnOperations(const Matrix<R>& a, std::size_t max_bits, Explanation* explanation)
      : height_(a.rows()),
        max_bits_(max_bits),
        steps_(explanation),
        columns_(a.transposed().beside(Matrix<R>::identity(a.ring(), a.columns()))),
        inverse_(Matrix<R>::identity(a.ring(), a.columns())) {}

  // Leaves at most one non-zero entry in row i from column `first` on, and says if there is one.
  bool clear_row(std::size_t i, std::size_t first) {
    while (true) {
      normalize(i, first);
      const std::size_t last = sort(i, first);
      explain(steps_, [&] { return "  order the columns: " + bracket_text(form()); });
      if (last <= first + 1) return last > first;
      for (std::size_t j = first; j + 1 < last; ++j) {
        subtract(j, divide(columns_(j, i), columns_(j + 1, i)).quotient, i);
      }
      explain(steps_, [&] { return "  reduce each by the next: " + bracket_text(form()); });
    }
  }

  [[nodiscard]] Matrix<R> form() const { return columns_.column_range(0, height_).transposed(); }
  [[nodiscard]] Matrix<R> transform() const {
    return columns_.column_range(height_, columns_.columns()).transposed();
  }

  [[nodiscard]] const Matrix<R>& inverse() const { return inverse_; }

 private:
  void normalize(std::size_t i, std::size_t first) {
    for (std::size_t j = first; j < columns_.rows(); ++j) {
      if (columns_(j, i) == canonical_associate(columns_(j, i))) continue;
      const Element<R> unit = normalizing_unit(columns_(j, i));
      for (Element<R>& entry : columns_.row(j)) entry = entry * unit;
      for (Element<R>& entry : inverse_.row(j)) entry = exact_quotient(entry, unit);
    }
  }

  // Orders the columns by decreasing entry in row i, and returns where the zeros start. Of two
  // equal entries the later goes first, as in the lecture's example 2.7.
  std::size_t sort(std::size_t i, std::size_t first) {
    std::vector<std::pair<Integer, std::size_t>> sized;
    Indices zeros;
    for (std::size_t j = first; j < columns_.rows(); ++j) {
      if (columns_(j, i).is_zero()) {
        zeros.push_back(j);
      } else {
        sized.emplace_back(euclidean_size(columns_(j, i)), j);
      }
    }
    std::sort(sized.rbegin(), sized.rend());
    Indices order = index_range(0, first);
    for (const auto& column : sized) order.push_back(column.second);
    const std::size_t last = order.size();
    order.insert(order.end(), zeros.begin(), zeros.end());
    if (std::is_sorted(order.begin(), order.end())) return last;
    columns_ = columns_.select_rows(order);
    inverse_ = inverse_.select_rows(order);
    return last;
  }

  // Takes a multiple of column j + 1 from column j, while row i is being cleared.
  void subtract(std::size_t j, const Element<R>& factor, std::size_t i) {
    for (std::size_t k = 0; k < inverse_.columns(); ++k) {
      inverse_(j + 1, k).add_product(factor, inverse_(j, k));
    }
    for (std::size_t k = i; k < columns_.columns(); ++k) {
      columns_(j, k).subtract_product(factor, columns_(j + 1, k));
      if (stored_bits(columns_(j, k)) <= max_bits_) continue;
      throw LimitError("the column operations reached an entry of more than " +
                       std::to_string(max_bits_) + " bits in row " + std::to_string(i + 1) +
                       "; raise --max-bits, or use hnf or solve, whose entries stay short");
    }
  }

  std::size_t height_;
  std::size_t max_bits_;
  Explanation* steps_;
  Matrix<R> columns_;  // One column a row.
  Matrix<R> inverse_;  // Of the transform.
};

template <EuclideanRing R>
void refute(SolveCertificate<R>& c, const Vector<R>& numerators, const Element<R>& denominator,
            Explanation* explanation) {
  set_farkas_witness(c, numerators, denominator);
  explain(explanation, [&] {
    return "2.11: y = " + fractions_text(numerators, denominator) +
           " has y'A integral and y'b not; so have its fractional parts";
  });
}

}  // namespace

template <EuclideanRing R>
ColumnFormCertificate<R> column_form(const Matrix<R>& a, std::size_t max_bits,
                                     Explanation* explanation) {
  ColumnOperations<R> operations(a, max_bits, explanation);
  ColumnFormCertificate<R> c;
  for (std::size_t i = 0; i < a.rows() && c.rank < a.columns(); ++i) {
    explain(explanation, [&] { return "2.6: row " + std::to_string(i + 1); });
    if (operations.clear_row(i, c.rank)) ++c.rank;
  }
  c.ring = a.ring();
  c.matrix = a;
  c.echelon = operations.form().column_range(0, c.rank);
  c.transform = operations.transform();
  c.transform_spanning = SpanningByInverse<R>{operations.inverse()};
  explain(explanation, [&] {
    return "2.5: [B, 0] = AU with B = " + bracket_text(c.echelon) +
           " and U = " + bracket_text(c.transform);
  });
  return c;
}

template <EuclideanRing R>
SolveCertificate<R> solve_by_column_form(const Matrix<R>& a, const Vector<R>& b,
                                         std::size_t max_bits, Explanation* explanation) {
  demand_right_side(a, b);
  const R& ring = a.ring();
  const ColumnFormCertificate<R> form = column_form(a, max_bits, explanation);
  SolveCertificate<R> c;
  c.ring = ring;
  c.matrix = a;
  c.rhs = b;

  // det·B⁻¹ for the pivot rows of B, with zero columns for its other rows.
  const Indices pivots = pivot_columns(form.echelon.transposed());
  const Matrix<R> upper = form.echelon.select_rows(pivots).transposed();
  const Element<R> det = triangular_volume(upper);
  const Matrix<R> unit_rows = Matrix<R>::identity(ring, a.rows());
  const Matrix<R> inverse =
      coordinates(Matrix<R>::identity(ring, form.rank).scaled(det), upper).transposed() *
      unit_rows.select_rows(pivots);

  Vector<R> w = inverse * b;
  explain(explanation, [&] { return "2.8: B^-1 b = " + fractions_text(w, det); });
  for (std::size_t i = 0; i < w.size(); ++i) {
    if (!divides(det, w[i])) {
      refute(c, inverse.row_vector(i), det, explanation);
      return c;
    }
    w[i] = exact_quotient(w[i], det);
  }
  const Vector<R> reached = form.echelon * w;
  for (std::size_t i = 0; i < b.size(); ++i) {
    if (reached[i] == b[i]) continue;
    explain(explanation,
            [&] { return "row " + std::to_string(i + 1) + " contradicts those above it"; });
    const Matrix<R> relation =
        unit_rows.row_range(i, i + 1).scaled(det) - form.echelon.row_range(i, i + 1) * inverse;
    refute(c, relation.row_vector(0), smallest_non_unit(ring) * (relation * b).front(),
           explanation);
    return c;
  }

  const Vector<R> x = form.transform.column_range(0, form.rank) * w;
  const Matrix<R> kernel_columns = form.transform.column_range(form.rank, a.columns());
  explain(explanation, [&] {
    return "2.8: x = U1 B^-1 b + U2 z = " + tuple_text(x) + " + " + bracket_text(kernel_columns) +
           " z";
  });
  c.solvable = true;
  c.basis = hermite_basis(kernel_columns.transposed());
  c.solution = divide_rows(Matrix<R>::from_row(ring, x), c.basis).remainder.row_vector(0);
  c.kernel = kernel_witness(a, c.basis);
  return c;
}

#define LATCERT_INSTANTIATE(R)                                                                \
  template ColumnFormCertificate<R> column_form(const Matrix<R>&, std::size_t, Explanation*); \
  template SolveCertificate<R> solve_by_column_form(const Matrix<R>&, const Vector<R>&,       \
                                                    std::size_t, Explanation*);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver
