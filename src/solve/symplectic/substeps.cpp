#include "solve/symplectic/substeps.hpp"

#include <optional>
#include <string>

#include "latcert/core/error.hpp"
#include "latcert/core/euclid.hpp"
#include "solve/modular/arithmetic.hpp"
#include "solve/modular/system.hpp"
#include "solve/symplectic/local.hpp"

namespace latcert::solver::symplectic {

SymplecticRows::SymplecticRows(const Residues& ring, const IntegerMatrix& columns)
    : count_(columns.columns()),
      rows_(ring, columns.beside(IntegerMatrix::identity({}, columns.rows()))) {}

IntegerMatrix SymplecticRows::transform() const {
  return rows_.lifted().column_range(count_, rows_.columns());
}

Integer SymplecticRows::inverse_of(const Integer& unit) const {
  return inverse_mod(unit, rows_.ring().modulus).value();
}

void SymplecticRows::gather_gcd(std::size_t top, std::size_t column) {
  IntegerVector entries;
  for (std::size_t i = top; i < top + 4; ++i) entries.push_back(rows_(i, column));
  const IntegerVector k = unit_bezout(rows_.ring(), entries, 1);
  rows_.scale_row(top + 1, k[1]);
  for (const std::size_t i : {0U, 2U, 3U}) rows_.add_row(top + 1, top + i, k[i]);
  rows_.scale_row(top, inverse_of(k[1]));
  rows_.add_row(top + 2, top, -k[3]);
  rows_.add_row(top + 3, top, k[2]);
}

void SymplecticRows::align_pair(std::size_t first, std::size_t column) {
  if (!rows_(first + 1, column).is_zero()) {
    rows_.combine_rows(first, first + 1,
                       bezout_step(rows_(first, column), rows_(first + 1, column)));
  }
  const Integer unit = unit_to_divisor(rows_.ring(), rows_(first, column));
  if (unit == 1) return;
  rows_.scale_row(first, unit);
  rows_.scale_row(first + 1, inverse_of(unit));
}

void SymplecticRows::clear_multiple(std::size_t top, std::size_t column) {
  const Integer k =
      quotient_mod(rows_.ring(), -rows_(top + 2, column), rows_(top + 1, column)).value();
  rows_.add_row(top, top + 3, k);
  rows_.add_row(top + 2, top + 1, k);
}

void SymplecticRows::lower_to_gcd(std::size_t top, std::size_t column) {
  const IntegerVector entries{rows_(top + 1, column), rows_(top + 2, column)};
  const IntegerVector k = unit_bezout(rows_.ring(), entries, 1);
  rows_.scale_row(top + 2, k[1]);
  rows_.add_row(top + 2, top + 1, k[0]);
  rows_.scale_row(top + 3, inverse_of(k[1]));
  rows_.add_row(top, top + 3, k[0]);
}

void SymplecticRows::reduce_column(std::size_t top, std::size_t column) {
  for (std::size_t lower = rows_.rows() - 2; lower > top; lower -= 2) {
    if (rows_(lower, column).is_zero() && rows_(lower + 1, column).is_zero()) continue;
    gather_gcd(lower - 2, column);
    align_pair(lower, column);
    clear_multiple(lower - 2, column);
  }
  align_pair(top, column);
}

SubstepCertificate substep(const Residues& ring, const IntegerVector& vector, std::size_t step) {
  if (step < 1 || step > 4) throw InputError("the substeps are 1, 2, 3 and 4");
  if (vector.size() != 4) {
    throw InputError("a substep needs a vector of length 4, not " + std::to_string(vector.size()));
  }
  if (step >= 3 && !divides(ring.modulus, vector[3])) {
    throw InputError("substeps 3 and 4 need a vector whose last entry is 0");
  }
  if (step == 3 && !quotient_mod(ring, vector[2], vector[1])) {
    throw InputError("substep 3 needs a vector whose second entry divides the third");
  }
  SymplecticRows rows(ring, IntegerMatrix::from_column({}, vector));
  if (step == 1) rows.gather_gcd(0, 0);
  if (step == 2) rows.align_pair(2, 0);
  if (step == 3) rows.clear_multiple(0, 0);
  if (step == 4) rows.lower_to_gcd(0, 0);
  return {ring, IntegerMatrix::from_row({}, vector), step, rows.transform(),
          rows.columns().column_vector(0)};
}

TriangularCertificate triangularize(const Residues& ring, const IntegerMatrix& vectors) {
  const IntegerMatrix m = vectors.reduced_modulo(ring.modulus);
  if (m.rows() != 2 || m.columns() != 4 || m(0, 1) != 0 || m(0, 2) != 0 || m(0, 3) != 0 ||
      m(1, 3) != 0 || !quotient_mod(ring, m(1, 0), m(0, 0))) {
    throw InputError("expected the rows (a, 0, 0, 0) and (x, y, z, 0) with x a multiple of a");
  }
  std::vector<IntegerMatrix> parts;
  std::optional<Integer> failing_base;
  const auto factors = for_each_factor(ring, [&](const ChineseFactor& factor) {
    SymplecticRows rows(factor.ring, m.transposed());
    if (valuation(factor, m(1, 1)) <= valuation(factor, m(1, 2))) {
      rows.clear_multiple(0, 1);
    } else if (valuation(factor, m(0, 0)) == factor.exponent) {
      rows.reduce_column(0, 1);
    } else {
      failing_base = factor.prime;
    }
    parts.push_back(rows.transform());
  });
  if (!failing_base) return {ring, vectors, true, recombine(ring, factors, parts), {}, {}};
  const Integer h = exact_quotient(ring.modulus, *failing_base);
  const InclusionWitness inside = inclusion(ring, IntegerMatrix{{h, 0, 0, 0}, {0, 0, h, 0}}, m);
  return {ring, vectors, false, {}, h, std::get<InclusionByCoefficients>(inside).coefficients};
}

}  // namespace latcert::solver::symplectic
