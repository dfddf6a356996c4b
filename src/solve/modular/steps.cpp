#include "solve/modular/steps.hpp"

#include <string>

#include "latcert/core/error.hpp"
#include "latcert/core/euclid.hpp"
#include "solve/demands.hpp"
#include "solve/modular/arithmetic.hpp"

namespace latcert::solver {
namespace {

// Units are odd, so modulo 2^s they reach the largest order exactly if the plain sum does.
void prefer_odd_coefficients(const Residues& ring, const IntegerMatrix& a,
                             IntegerVector& coefficients) {
  const Residues even{exact_quotient(ring.modulus, coprime_part(ring.modulus, 2))};
  if (even.modulus == 1) return;
  const IntegerVector sum = combination_of_rows(even, IntegerVector(a.rows(), 1), a);
  if (content(even, sum) != content(even, {a.entries().begin(), a.entries().end()})) return;
  const Integer selector = idempotent(ring, even.modulus);
  for (Integer& k : coefficients) k = mod(k + selector * (1 - k), ring.modulus);
}

}  // namespace

Integer gather_pivot(const ResidueMatrix& work, std::size_t row, std::size_t column,
                     const std::function<void(std::size_t, const Integer&)>& add) {
  Integer pivot = gcd(work(row, column), work.ring().modulus);
  for (std::size_t i = row + 1; i < work.rows() && pivot != 1; ++i) {
    const Integer entry = work(i, column);
    if (divides(pivot, entry)) continue;
    add(i, stabilizer(work.ring(), pivot, entry));
    pivot = gcd(pivot, entry);
  }
  return pivot;
}

IntegerVector merge_rows(
    const Residues& ring, const IntegerMatrix& a, std::size_t index,
    const std::function<Bezout<Integer>(const IntegerVector&, const IntegerVector&)>& merge) {
  demand_modulus(ring);
  if (index >= a.rows()) {
    throw InputError("coefficient " + std::to_string(index + 1) + " was to be a unit, but there " +
                     (a.rows() == 1 ? "is 1" : "are " + std::to_string(a.rows())));
  }
  const Integer& d = ring.modulus;
  std::vector<Bezout<Integer>> merges(a.rows());
  IntegerVector combination = a.row_vector(index);
  for (std::size_t i = 0; i < a.rows(); ++i) {
    if (i == index) continue;
    merges[i] = merge(combination, a.row_vector(i));
    for (std::size_t j = 0; j < a.columns(); ++j) {
      combination[j] = mod(merges[i].s * combination[j] + merges[i].t * a(i, j), d);
    }
  }
  IntegerVector coefficients(a.rows());
  Integer later = 1;  // What the merges after row i multiply it by.
  for (std::size_t i = a.rows(); i-- > 0;) {
    if (i == index) continue;
    coefficients[i] = mod(later * merges[i].t, d);
    later = mod(later * merges[i].s, d);
  }
  coefficients[index] = later;
  prefer_odd_coefficients(ring, a, coefficients);
  return coefficients;
}

IntegerMatrix scale_rows(const Residues& ring, const IntegerVector& factors, IntegerMatrix a) {
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (Integer& entry : a.row(i)) entry = mod(factors[i] * entry, ring.modulus);
  }
  return a;
}

IntegerVector combination_of_rows(const Residues& ring, const IntegerVector& coefficients,
                                  const IntegerMatrix& a) {
  return product_mod(ring, IntegerMatrix::from_row({}, coefficients), a).row_vector(0);
}

}  // namespace latcert::solver
