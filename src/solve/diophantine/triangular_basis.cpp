#include "solve/diophantine/triangular_basis.hpp"

#include <algorithm>

#include "latcert/core/error.hpp"
#include "solve/diophantine/arithmetic.hpp"
#include "solve/elements.hpp"
#include "solve/normal_form/hermite.hpp"

namespace latcert::solver::diophantine {
namespace {

template <EuclideanElement T>
const T& leading_coefficient(const std::vector<T>& a, const Indices& order) {
  if (order.empty() || order.size() != a.size() || a.at(order.front()).is_zero()) {
    throw InputError("the order must list all unknowns and start with a non-zero coefficient");
  }
  return a[order.front()];
}

// The transpose of A, with `remainder(entry, diagonal entry)` off the diagonal.
template <EuclideanRing R>
Matrix<R> triangular_rows(const R& ring, const Vector<R>& a, const Indices& order,
                          const auto& remainder) {
  const Element<R>& lead = leading_coefficient(a, order);
  Matrix<R> rows(ring, a.size() - 1, a.size() - 1);
  // `common` is the gcd so far, and modulo a_1 it is the sum of weights[k] times the coefficient
  // of row drops[k]. Rows where the gcd did not drop have 1 on the diagonal and are never needed.
  Element<R> common = lead;
  Indices drops;
  Vector<R> weights;
  for (std::size_t j = 0; j < rows.rows(); ++j) {
    const Element<R>& next = a[order[j + 1]];
    const Bezout<Element<R>> step = bezout(common, next);
    rows(j, j) = canonical_associate(exact_quotient(common, step.gcd));
    const Element<R> multiple = exact_quotient(next * rows(j, j), common);
    for (std::size_t k = 0; k < drops.size(); ++k) rows(j, drops[k]) = -weights[k] * multiple;
    for (std::size_t k = drops.size(); k-- > 0;) {
      const std::size_t i = drops[k];
      const Element<R> excess = remainder(rows(j, i), rows(i, i)) - rows(j, i);
      add_multiple(rows.row(j), exact_quotient(excess, rows(i, i)), rows.row(i).first(i + 1));
    }
    if (is_unit(rows(j, j))) continue;
    for (auto& weight : weights) weight = short_remainder(weight * step.s, lead);
    weights.push_back(step.t);
    drops.push_back(j);
    common = step.gcd;
  }
  return rows;
}

template <EuclideanRing R>
Matrix<R> upside_down(const Matrix<R>& rows) {
  return rows.select_rows(reversed_range(rows.rows()));
}

}  // namespace

template <EuclideanRing R>
Matrix<R> triangular_coordinates(const R& ring, const Vector<R>& a, const Indices& order) {
  return triangular_rows(ring, a, order, short_remainder<Element<R>>).transposed();
}

template <EuclideanRing R>
std::optional<Matrix<R>> closed_form_coordinates(const R& ring, const Vector<R>& a,
                                                 const Indices& order) {
  const Element<R>& lead = leading_coefficient(a, order);
  if (a.size() < 2) return std::nullopt;
  const Bezout<Element<R>> inverse = bezout(a[order[1]], lead);
  if (!is_unit(inverse.gcd)) return std::nullopt;
  Matrix<R> columns = Matrix<R>::identity(ring, a.size() - 1);
  columns(0, 0) = canonical_associate(lead);
  for (std::size_t j = 1; j < columns.columns(); ++j) {
    columns(0, j) = short_remainder(-a[order[j + 1]] * inverse.s, columns(0, 0));
  }
  return columns;
}

template <EuclideanRing R>
Matrix<R> solutions_at(const Vector<R>& a, const Indices& order, const Matrix<R>& coordinates) {
  const Element<R>& lead = leading_coefficient(a, order);
  Matrix<R> solutions(coordinates.ring(), coordinates.rows(), a.size());
  for (std::size_t i = 0; i < solutions.rows(); ++i) {
    Element<R> sum;
    for (std::size_t j = 1; j < a.size(); ++j) {
      if (coordinates(i, j - 1).is_zero()) continue;
      solutions(i, order[j]) = coordinates(i, j - 1);
      sum.subtract_product(a[order[j]], coordinates(i, j - 1));
    }
    solutions(i, order.front()) = exact_quotient(sum, lead);
  }
  return solutions;
}

template <EuclideanRing R>
Matrix<R> triangular_basis(const R& ring, const Vector<R>& a, const Indices& order) {
  std::optional<Matrix<R>> columns = closed_form_coordinates(ring, a, order);
  if (!columns) columns = triangular_coordinates(ring, a, order);
  return solutions_at(a, order, columns->transposed());
}

template <EuclideanRing R>
Matrix<R> coordinates_in_triangular(const Matrix<R>& solutions, const Matrix<R>& basis,
                                    const Indices& order) {
  // With its rows and the unknowns both reversed, the basis is in echelon form.
  const Indices reversed(order.rbegin(), order.rend());
  const Matrix<R> echelon = upside_down(basis).select_columns(reversed);
  return upside_down(coordinates(solutions.select_columns(reversed), echelon).transposed())
      .transposed();
}

template <EuclideanRing R>
Matrix<R> equation_hermite_basis(const R& ring, const Vector<R>& a) {
  Indices order = reversed_range(a.size());
  const auto lead =
      std::find_if(order.begin(), order.end(), [&a](std::size_t i) { return !a[i].is_zero(); });
  if (lead != order.end()) std::rotate(order.begin(), lead, lead + 1);
  const auto canonical = [](const Element<R>& x, const Element<R>& y) { return mod(x, y); };
  return upside_down(solutions_at(a, order, triangular_rows(ring, a, order, canonical)));
}

#define LATCERT_INSTANTIATE(R)                                                           \
  template Matrix<R> triangular_coordinates(const R&, const Vector<R>&, const Indices&); \
  template std::optional<Matrix<R>> closed_form_coordinates(const R&, const Vector<R>&,  \
                                                            const Indices&);             \
  template Matrix<R> solutions_at(const Vector<R>&, const Indices&, const Matrix<R>&);   \
  template Matrix<R> triangular_basis(const R&, const Vector<R>&, const Indices&);       \
  template Matrix<R> coordinates_in_triangular(const Matrix<R>&, const Matrix<R>&,       \
                                               const Indices&);                          \
  template Matrix<R> equation_hermite_basis(const R&, const Vector<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver::diophantine
