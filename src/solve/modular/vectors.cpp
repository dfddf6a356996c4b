#include "solve/modular/vectors.hpp"

#include <optional>
#include <utility>
#include <vector>

#include "latcert/core/euclid.hpp"
#include "solve/demands.hpp"
#include "solve/modular/arithmetic.hpp"
#include "solve/modular/simple_reduction.hpp"
#include "solve/modular/steps.hpp"

namespace latcert::solver {
namespace {

// y with y*a = content(a). Few of its entries are non-zero, which keeps certificates small.
IntegerVector content_functional(const Residues& ring, const IntegerVector& a) {
  IntegerVector y(a.size());
  if (a.empty()) return y;
  ResidueMatrix column(ring, IntegerMatrix::from_column({}, a));
  y[0] = 1;
  gather_pivot(column, 0, 0, [&](std::size_t source, const Integer& factor) {
    column.add_row(0, source, factor);
    y[source] = factor;
  });
  const Integer unit = unit_to_divisor(ring, column(0, 0));
  for (Integer& entry : y) entry = mod(entry * unit, ring.modulus);
  return y;
}

// Fills in `all_units` and `units` from `coefficients` and `index`.
template <class Certificate>
void witness_units(Certificate& c) {
  const Integer& d = c.ring.modulus;
  Integer product = 1;
  for (const Integer& k : c.coefficients) product = mod(product * k, d);
  const std::optional<Integer> inverse = inverse_mod(product, d);
  c.all_units = inverse.has_value();
  c.units = {unit_to_divisor(c.ring, c.coefficients[c.index]),
             inverse.value_or(order(c.ring, {product}))};
}

}  // namespace

OrderCertificate orders(const Residues& ring, const IntegerMatrix& vectors) {
  demand_modulus(ring);
  IntegerVector found;
  std::vector<IntegerVector> functionals;
  for (std::size_t i = 0; i < vectors.rows(); ++i) {
    const IntegerVector row = vectors.row_vector(i);
    found.push_back(order(ring, row));
    functionals.push_back(content_functional(ring, row));
  }
  return {ring, vectors, found, IntegerMatrix({}, std::move(functionals), vectors.columns())};
}

UnitBezoutCertificate bezout_with_units(const Residues& ring, const IntegerVector& entries,
                                        std::size_t index) {
  UnitBezoutCertificate c;
  c.ring = ring;
  c.entries = entries;
  c.index = index;
  c.gcd = content(ring, entries);
  c.coefficients = unit_bezout(ring, entries, index);
  witness_units(c);
  return c;
}

CombinationCertificate maximal_combination(const Residues& ring, const IntegerMatrix& generators,
                                           std::size_t index) {
  CombinationCertificate c;
  c.ring = ring;
  c.generators = generators;
  c.index = index;
  c.coefficients = maximal_order_combination(ring, generators, index);
  c.vector = combination_of_rows(ring, c.coefficients, generators);
  c.order = order(ring, c.vector);
  c.functional = content_functional(ring, c.vector);
  witness_units(c);
  return c;
}

AlignmentCertificate alignment(const Residues& ring, const IntegerVector& vector) {
  const Alignment found = align(ring, vector);
  return {ring, vector, found.leading, found.operations.matrix(),
          found.operations.inverse().transposed()};
}

}  // namespace latcert::solver
