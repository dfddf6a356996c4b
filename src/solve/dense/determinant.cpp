#include <algorithm>

#include "solve/dense/chance.hpp"
#include "solve/dense/dense.hpp"
#include "solve/dense/elimination.hpp"
#include "solve/elements.hpp"
#include "solve/normal_form/hermite.hpp"

namespace latcert::solver::dense {
namespace {

// The swaps that bring the rows into this order.
std::vector<std::array<std::size_t, 2>> swaps_into(const Indices& order) {
  std::vector<std::array<std::size_t, 2>> swaps;
  Indices current = index_range(0, order.size());
  for (std::size_t i = 0; i < order.size(); ++i) {
    if (current[i] == order[i]) continue;
    const auto source = std::find(current.begin(), current.end(), order[i]);
    swaps.push_back({i, static_cast<std::size_t>(source - current.begin())});
    std::swap(current[i], *source);
  }
  return swaps;
}

// A non-zero solution of a·x = 0 that uses the minor's columns and one more, if there is one.
std::optional<IntegerVector> null_vector_beside(const IntegerMatrix& a, Indices columns,
                                                const Strategy& strategy) {
  columns.push_back(complement(columns, a.columns()).front());
  const IntegerMatrix kernel = kernel_basis(a.select_columns(columns), strategy);
  if (kernel.rows() == 0) return std::nullopt;
  IntegerVector vector(a.columns());
  for (std::size_t k = 0; k < columns.size(); ++k) vector[columns[k]] = kernel(0, k);
  return vector;
}

}  // namespace

DeterminantCertificate<Integers> determinant(const IntegerMatrix& a, const Strategy& strategy) {
  for (Chance chance(a, strategy);;) {
    const ModularMinor minor = eliminate(a, chance.next_prime());
    if (minor.rows.size() == a.rows()) break;
    if (auto vector = null_vector_beside(a, minor.columns, strategy)) {
      return {{}, a, 0, DeterminantByNullVector<Integers>{std::move(*vector)}};
    }
  }
  DeterminantByFactors witness{hermite_reduction(a, strategy), {}, {}};
  const ModularMinor minor =
      eliminate(witness.reduction.span.multiplier, WordPrime(3), Sweep::below);
  witness.triangulation = {swaps_into(minor.rows), to_integers(minor.inverse)};
  const bool odd = witness.triangulation.swaps.size() % 2 == 1;
  witness.sign = odd == (minor.determinant < 0) ? 1 : -1;
  Integer value = witness.sign;
  for (std::size_t i = 0; i < a.rows(); ++i) value *= witness.reduction.basis(i, i);
  return {{}, a, std::move(value), std::move(witness)};
}

}  // namespace latcert::solver::dense
