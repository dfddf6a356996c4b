#include <algorithm>

#include "check/parts.hpp"

namespace latcert {
namespace {

constexpr const char* kHasDeterminant = "has_determinant";

// The lower factor times the square matrix with its rows swapped.
template <EuclideanRing R>
Matrix<R> triangulated(const std::string& what, Matrix<R> a, const Triangulation<R>& witness) {
  for (const auto& swap : witness.swaps) {
    require(std::max(swap[0], swap[1]) < a.rows() && swap[0] != swap[1], "is_triangulation",
            [&] { return what + ": a swap needs two different rows"; });
    a.swap_rows(swap[0], swap[1]);
  }
  require_has_shape(what + ", lower factor", witness.lower, a.rows(), a.rows());
  require_is_lower_triangular(what + ", lower factor", witness.lower);
  return witness.lower * a;
}

template <EuclideanRing R>
Element<R> signed_diagonal_product(const Matrix<R>& upper, const Triangulation<R>& witness) {
  return witness.swaps.size() % 2 == 0 ? diagonal_product(upper) : -diagonal_product(upper);
}

template <EuclideanRing R>
void require_determinant_by(const std::string& what, const Matrix<R>& a, const Element<R>& value,
                            const DeterminantByTriangulation<R>& witness) {
  const Matrix<R> upper = triangulated(what, a, witness.triangulation);
  const Element<R> scale = diagonal_product(witness.triangulation.lower);
  require_is_upper_triangular(what + ", triangulated", upper);
  require(!scale.is_zero(), kHasDeterminant, what + ": the lower factor is singular");
  require(value * scale == signed_diagonal_product(upper, witness.triangulation), kHasDeterminant,
          [&] { return what + ": the diagonals do not give " + brief(value); });
}

template <EuclideanRing R>
void require_determinant_by(const std::string& what, const Matrix<R>& a, const Element<R>& value,
                            const DeterminantByNullVector<R>& witness) {
  const auto vector = Matrix<R>::from_column(a.ring(), witness.null_vector);
  require_has_size(what + ", null vector", vector.rows(), a.rows());
  require(!vector.is_zero(), kHasDeterminant, what + ": the null vector is zero");
  require_product_is_zero(what + " times the null vector", a, vector);
  require(value.is_zero(), kHasDeterminant, what + ": a singular matrix has determinant 0");
}

void require_determinant_by(const std::string& what, const IntegerMatrix& a, const Integer& value,
                            const DeterminantByFactors& witness) {
  const IntegerMatrix& basis = witness.reduction.basis;
  require_has_shape(what + ", triangular factor", basis, a.rows(), a.rows());
  require_is_upper_triangular(what + ", triangular factor", basis);
  require_same_row_span(what, a, basis, witness.reduction.span);
  require(is_unit(witness.sign), kHasDeterminant, what + ": the sign is neither 1 nor -1");

  const Triangulation<Integers>& modular = witness.triangulation;
  const IntegerMatrix upper =
      triangulated(what, witness.reduction.span.multiplier, modular).reduced_modulo(3);
  const Integer scale = diagonal_product(modular.lower);
  require_is_upper_triangular(what + ", triangulated modulo 3", upper);
  require(!divides(3, scale), kHasDeterminant, what + ": the lower factor is singular modulo 3");
  require(divides(3, witness.sign * scale - signed_diagonal_product(upper, modular)),
          kHasDeterminant, what + ": the sign is wrong modulo 3");
  require(value == witness.sign * diagonal_product(basis), kHasDeterminant,
          [&] { return what + ": the sign and the diagonal do not give " + brief(value); });
}

}  // namespace

template <EuclideanRing R>
void require_has_determinant(std::string_view what, const Matrix<R>& a, const Element<R>& value,
                             const DeterminantWitness<R>& witness) {
  require_has_shape(what, a, a.rows(), a.rows());
  std::visit(
      [&](const auto& method) { require_determinant_by(std::string(what), a, value, method); },
      witness);
}

#define LATCERT_INSTANTIATE(R)                                                                 \
  template void require_has_determinant(std::string_view, const Matrix<R>&, const Element<R>&, \
                                        const DeterminantWitness<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert
