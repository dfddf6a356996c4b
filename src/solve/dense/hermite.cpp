#include "solve/normal_form/hermite.hpp"

#include <algorithm>

#include "solve/dense/congruences.hpp"
#include "solve/dense/dense.hpp"
#include "solve/dense/unimodular.hpp"
#include "solve/elements.hpp"
#include "solve/normal_form/kannan_bachem.hpp"

namespace latcert::solver::dense {
namespace {

bool has_determinant_up_to_sign(const IntegerMatrix& triangular, const ModularMinor& minor) {
  if (minor.rows.size() != triangular.rows()) return false;
  double product = 1;
  for (std::size_t i = 0; i < triangular.rows(); ++i) {
    product = minor.prime.reduce(product * minor.prime.reduce(triangular(i, i)));
  }
  return minor.prime.reduce(product - minor.determinant) == 0 ||
         minor.prime.reduce(product + minor.determinant) == 0;
}

// The rows of a non-singular B span the v for which v·B⁻¹ is integral. A few random combinations
// of the columns of B⁻¹ usually impose the same conditions, which the determinant confirms.
IntegerMatrix nonsingular_hermite(const IntegerMatrix& b, const ModularMinor& minor,
                                  Chance& chance) {
  constexpr std::size_t kFirstProjections = 4;
  constexpr std::size_t kProjectionBits = 12;
  const std::size_t n = b.rows();
  const LiftingSystem system(b, minor.prime, minor.inverse);
  IntegerMatrix basis = IntegerMatrix::identity({}, n);
  Integer denominator = 1;
  for (std::size_t count = kFirstProjections; count < n; count *= 4) {
    const RationalMatrix projections =
        system.solve(chance.random_matrix(n, count, kProjectionBits), denominator, chance);
    denominator = projections.denominator;
    basis = integral_combinations(std::move(basis), projections);
    // A second prime costs an elimination, so it is tried only once the first agrees.
    if (has_determinant_up_to_sign(basis, minor) &&
        has_determinant_up_to_sign(basis, eliminate(b, chance.random_prime()))) {
      return basis;
    }
  }
  return integral_combinations(std::move(basis),
                               system.solve(IntegerMatrix::identity({}, n), denominator, chance));
}

// The Hermite basis, with all that its witness needs.
struct HermiteFactors {
  IntegerMatrix basis;
  Indices rows;                   // Of the minor.
  Indices other_rows;             // The rest.
  IntegerMatrix minor_basis;      // T, the minor's Hermite basis.
  IntegerMatrix unimodular;       // M, with M·T the minor.
  TrackedBasis<Integers> merged;  // Of T above the other rows, in the pivot columns.
};

void place_columns(IntegerMatrix source, const Indices& columns, IntegerMatrix& target) {
  for (std::size_t i = 0; i < source.rows(); ++i) {
    for (std::size_t k = 0; k < columns.size(); ++k)
      target(i, columns[k]) = std::move(source(i, k));
  }
}

// Whether `basis`, which spans the rows in its pivot columns, does so in all; by one random test.
bool spans_rows(const IntegerMatrix& basis, const IntegerMatrix& rows, Chance& chance) {
  const IntegerMatrix test = chance.random_matrix(basis.columns(), 1, kTestBits);
  return coordinates(rows, basis) * (basis * test) == rows * test;
}

// Empty if the prime hides the true rank or the true pivot columns.
std::optional<HermiteFactors> factors_modulo(const IntegerMatrix& a, WordPrime prime,
                                             Chance& chance) {
  const ModularMinor minor = eliminate(a, prime);
  const std::size_t rank = minor.rows.size();
  HermiteFactors found;
  found.rows = minor.rows;
  found.other_rows = complement(minor.rows, a.rows());
  const IntegerMatrix top = a.select_rows(found.rows);
  const IntegerMatrix others = a.select_rows(found.other_rows);
  const IntegerMatrix square = top.select_columns(minor.columns);
  found.minor_basis = nonsingular_hermite(square, minor, chance);
  found.unimodular = coordinates(square, found.minor_basis);
  found.merged =
      others.rows() == 0
          ? TrackedBasis<Integers>{found.minor_basis, IntegerMatrix::identity({}, rank)}
          : kannan_bachem_tracked(found.minor_basis.above(others.select_columns(minor.columns)));
  found.basis = IntegerMatrix({}, rank, a.columns());
  place_columns(found.merged.basis, minor.columns, found.basis);
  if (rank == a.columns()) return found;

  const Indices free = complement(minor.columns, a.columns());
  RationalMatrix rest =
      unimodular_system(found.unimodular, chance).solve(top.select_columns(free), 1, chance);
  if (rest.denominator != 1) return std::nullopt;
  IntegerMatrix columns =
      others.rows() == 0
          ? std::move(rest.numerators)
          : found.merged.combinations * rest.numerators.above(others.select_columns(free));
  place_columns(std::move(columns), free, found.basis);
  if (pivot_columns(found.basis) != minor.columns) return std::nullopt;
  if (others.rows() > 0 && !spans_rows(found.basis, a, chance)) return std::nullopt;
  return found;
}

}  // namespace

IntegerMatrix hermite_basis(const IntegerMatrix& a, const Strategy& strategy) {
  return with_lucky_prime(a, strategy, factors_modulo).basis;
}

Reduction<Integers> hermite_reduction(const IntegerMatrix& a, const Strategy& strategy) {
  HermiteFactors found = with_lucky_prime(a, strategy, factors_modulo);
  const std::size_t rank = found.rows.size();
  if (found.other_rows.empty()) {
    IntegerMatrix multiplier({}, rank, rank);
    for (std::size_t k = 0; k < rank; ++k) {
      const auto row = found.unimodular.row(k);
      std::move(row.begin(), row.end(), multiplier.row(found.rows[k]).begin());
    }
    SpanningByLifting spanning{lifting_witness(multiplier)};
    return {std::move(found.basis), {std::move(multiplier), std::move(spanning)}};
  }
  // The combinations take T and the other rows to the basis, so in coordinates they give I.
  Indices sources = index_range(0, rank);
  for (const std::size_t row : found.other_rows) sources.push_back(rank + row);
  IntegerMatrix inverse({}, rank, rank + a.rows());
  place_columns(std::move(found.merged.combinations), sources, inverse);
  Lifting lifting = lifting_witness(found.unimodular);
  SpanningByMinor spanning{std::move(found.rows), std::move(found.unimodular),
                           coordinates(found.minor_basis, found.merged.basis), std::move(lifting),
                           std::move(inverse)};
  IntegerMatrix multiplier = coordinates(a, found.basis);
  return {std::move(found.basis), {std::move(multiplier), std::move(spanning)}};
}

}  // namespace latcert::solver::dense
