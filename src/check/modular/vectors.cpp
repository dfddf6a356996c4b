#include <string>

#include "as_matrix.hpp"
#include "check/modular/parts.hpp"
#include "latcert/check/modular.hpp"

namespace latcert {

void require_valid(const OrderCertificate& c) {
  require_has_size("orders", c.orders.size(), c.vectors.rows());
  require_has_shape("functionals", c.functionals, c.vectors.rows(), c.vectors.columns());
  for (std::size_t i = 0; i < c.orders.size(); ++i) {
    require_has_order("row " + std::to_string(i + 1), c.ring, c.vectors.row_vector(i), c.orders[i],
                      c.functionals.row_vector(i));
  }
}

void require_valid(const UnitBezoutCertificate& c) {
  const Integer& d = c.ring.modulus;
  require_is_positive_divisor("gcd", c.ring, c.gcd);
  require_vanishes_mod("a modulo the gcd", {c.gcd}, one_row(c.entries));
  require_is_reduced("coefficients", one_row(c.coefficients), d);
  require_product_equals("coefficients*a = gcd", one_row(c.coefficients), one_column(c.entries),
                         one_row({c.gcd}), d);
  require_has_units("coefficients", c.ring, c.coefficients, c.index, c.all_units, c.units);
}

void require_valid(const CombinationCertificate& c) {
  const Integer& d = c.ring.modulus;
  require_is_reduced("vector", one_row(c.vector), d);
  require_is_reduced("coefficients", one_row(c.coefficients), d);
  require_product_equals("coefficients*A = vector", one_row(c.coefficients), c.generators,
                         one_row(c.vector), d);
  require_has_order("vector", c.ring, c.vector, c.order, c.functional);
  require_vanishes_mod("the order times A", c.ring, c.generators.scaled(c.order));
  require_has_units("coefficients", c.ring, c.coefficients, c.index, c.all_units, c.units);
}

void require_valid(const AlignmentCertificate& c) {
  const Integer& d = c.ring.modulus;
  const std::size_t n = c.vector.size();
  require_in_range("the first entry of a", {0}, n);
  require_is_reduced("multiple", one_row({c.multiple}), d);
  require_is_reduced("L", c.transform, d);
  require_is_reduced("basis", c.basis, d);
  require_is_invertible_mod("L", c.ring, c.transform, n, c.basis.transposed());
  require_product_equals("L*a = multiple*e1", c.transform, one_column(c.vector),
                         IntegerMatrix::diagonal({}, {c.multiple}, n, 1), d);
}

}  // namespace latcert
