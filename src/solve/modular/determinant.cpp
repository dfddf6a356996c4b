#include "solve/modular/determinant.hpp"

#include <utility>

#include "latcert/core/euclid.hpp"
#include "solve/demands.hpp"
#include "solve/modular/arithmetic.hpp"
#include "solve/modular/steps.hpp"

namespace latcert::solver {

ModularDeterminantCertificate determinant(const Residues& ring, const IntegerMatrix& a) {
  demand_square(a);
  const std::size_t n = a.rows();
  // The multipliers take the place of the entries that they clear, so that adding whole rows
  // keeps mixer*A = lower*upper.
  ResidueMatrix work(ring, a);
  IntegerMatrix mixer = IntegerMatrix::identity({}, n);
  Integer value = 1;
  for (std::size_t k = 0; k < n; ++k) {
    const Integer pivot = gather_pivot(work, k, k, [&](std::size_t source, const Integer& factor) {
      work.add_row(k, source, factor);
      mixer(k, source) = factor;
    });
    value = mod(value * work(k, k), ring.modulus);
    const Integer unit = unit_to_divisor(ring, work(k, k));
    for (std::size_t i = k + 1; i < n; ++i) {
      const Integer multiplier = exact_quotient(work(i, k), pivot) * unit;
      work.add_row(i, k, -multiplier, k + 1);
      work.set(i, k, multiplier);
    }
  }
  IntegerMatrix upper = work.lifted();
  IntegerMatrix lower = IntegerMatrix::identity({}, n);
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t j = 0; j < i; ++j) std::swap(lower(i, j), upper(i, j));
  }
  return {ring, a, value, std::move(mixer), std::move(lower), std::move(upper)};
}

}  // namespace latcert::solver
