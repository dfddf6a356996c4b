#include "latcert/core/euclid.hpp"
#include "solve/dense/congruences.hpp"
#include "solve/dense/dense.hpp"
#include "solve/elements.hpp"
#include "solve/normal_form/hermite.hpp"

namespace latcert::solver::dense {
namespace {

// Empty if the prime hides the true rank or the true pivot columns.
std::optional<IntegerMatrix> kernel_modulo(const IntegerMatrix& a, WordPrime prime,
                                           Chance& chance) {
  // The kernel's pivots are the columns that the last independent columns of `a` leave free.
  const std::size_t n = a.columns();
  const Indices backwards = reversed_range(n);
  ModularMinor minor = eliminate(a.select_columns(backwards), prime);
  Indices bound = minor.columns;
  for (std::size_t& column : bound) column = backwards[column];
  const Indices free = complement(bound, n);

  const IntegerMatrix top = a.select_rows(minor.rows);
  RationalMatrix dependent =
      LiftingSystem(top.select_columns(bound), prime, std::move(minor.inverse))
          .solve(top.select_columns(free).scaled(-1), 1, chance);
  dependent.numerators = dependent.numerators.transposed();
  const IntegerMatrix free_part =
      integral_combinations(IntegerMatrix::identity({}, free.size()), dependent);
  const IntegerMatrix bound_part = free_part * dependent.numerators;

  IntegerMatrix basis({}, free.size(), n);
  for (std::size_t i = 0; i < free.size(); ++i) {
    for (std::size_t k = i; k < free.size(); ++k) basis(i, free[k]) = free_part(i, k);
    for (std::size_t k = 0; k < bound.size(); ++k) {
      basis(i, bound[k]) = exact_quotient(bound_part(i, k), dependent.denominator);
    }
  }
  if (pivot_columns(basis) != free) return std::nullopt;
  const IntegerMatrix others = a.select_rows(complement(minor.rows, a.rows()));
  if (others.rows() > 0 &&
      !(others * (chance.random_matrix(1, free.size(), kTestBits) * basis).transposed())
           .is_zero()) {
    return std::nullopt;
  }
  return basis;
}

}  // namespace

IntegerMatrix kernel_basis(const IntegerMatrix& a, const Strategy& strategy) {
  return with_lucky_prime(a, strategy, kernel_modulo);
}

std::optional<RankWitness<Integers>> rank_witness(const IntegerMatrix& a, std::size_t rank,
                                                  const Strategy& strategy) {
  constexpr std::size_t kRandomPrimes = 3;
  Chance chance(a, strategy);
  for (std::size_t tried = 0; tried < strategy.first_primes.size() + kRandomPrimes; ++tried) {
    ModularMinor minor = eliminate(a, chance.next_prime());
    if (minor.rows.size() < rank) continue;
    minor.columns.resize(rank);
    IntegerMatrix multiplier({}, rank, a.rows());
    for (std::size_t i = 0; i < rank; ++i) {
      for (std::size_t k = 0; k < minor.rows.size(); ++k) {
        multiplier(i, minor.rows[k]) = static_cast<std::int64_t>(minor.inverse(i, k));
      }
    }
    return RankWitness<Integers>{std::move(minor.columns), std::move(multiplier),
                                 minor.prime.value()};
  }
  return std::nullopt;
}

}  // namespace latcert::solver::dense
