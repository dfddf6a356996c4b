// Albouy, section 4.
#include <algorithm>

#include "solve/symplectic/local.hpp"
#include "symplectic/modules.hpp"

namespace latcert::testing {
namespace {

IntegerVector any_diagonal(const QuditSpace& space) {
  IntegerVector diagonal(space.size);
  for (Integer& entry : diagonal) entry = space.divisor();
  return diagonal;
}

// The diagonal with, at each prime, each pair and then the list of pairs in increasing order.
IntegerVector sorted_diagonal(const QuditSpace& space, const IntegerVector& diagonal) {
  IntegerVector sorted(space.size, 1);
  for (const CoprimeFactor& factor : space.factors) {
    std::vector<std::pair<Integer, Integer>> pairs;
    for (std::size_t i = 0; i < space.size; i += 2) {
      pairs.emplace_back(
          std::minmax({gcd(diagonal[i], factor.value()), gcd(diagonal[i + 1], factor.value())}));
    }
    std::sort(pairs.begin(), pairs.end());
    for (std::size_t k = 0; k < pairs.size(); ++k) {
      sorted[2 * k] *= pairs[k].first;
      sorted[2 * k + 1] *= pairs[k].second;
    }
  }
  return sorted;
}

TEST_CASE("The diagonalization recovers a planted diagonal, whose first fringe is good") {
  for_all(200, [] {
    const QuditSpace space = QuditSpace::picked();
    const IntegerVector diagonal = any_diagonal(space);
    const QuditModule module = space.scrambled_diagonal(diagonal);
    const DiagonalizationCertificate c = symplectic_diagonalize(module);
    PROP_ASSERT(c.nearly_symplectic);
    PROP_EQUAL(c.form.diagonal, sorted_diagonal(space, diagonal));
    for (const ModuleFringe& fringe : symplectic_fringes(module, space.primes()).factors) {
      PROP_ASSERT(fringe.verdict.good && fringe.verdict.nice);
    }
  });
}

TEST_CASE("Example (65) at one prime spoils any diagonal beside it") {
  for_all(200, [] {
    const QuditSpace space = QuditSpace::picked(2);
    const CoprimeFactor factor = pick::one_of(space.factors);
    PROP_ASSUME(factor.exponent > 1);
    IntegerMatrix coordinates =
        IntegerMatrix::diagonal({}, any_diagonal(space), space.size, space.size);
    // The second generator is p^t·e2 + e3 at that prime, and e3 at the others.
    const std::size_t twist = pick::count(1, factor.exponent - 1);
    const Integer scale = power(factor.base, pick::count(0, (factor.exponent - twist - 1) / 2));
    coordinates(0, 0) = coordinates(1, 2) = scale;
    coordinates(1, 1) =
        scale * power(factor.base, twist) * exact_quotient(space.ring.modulus, factor.value());
    coordinates(2, 2) = coordinates(3, 3) = 0;
    const QuditModule module = space.scrambled(coordinates);
    const DiagonalizationCertificate c = symplectic_diagonalize(module, space.primes());
    PROP_ASSERT(!c.nearly_symplectic && !symplectic_classify(module).nearly_symplectic);
    PROP_ASSERT(c.fringe.factor == factor && !c.fringe.verdict.good);
  });
}

TEST_CASE("A submodule is nearly symplectic if it is at each prime") {
  for_all(150, [] {
    const QuditSpace space = QuditSpace::picked(2);
    const QuditModule module = space.scrambled(space.any_coordinates());
    bool everywhere = true;
    for (const CoprimeFactor& factor : space.factors) {
      everywhere =
          everywhere && symplectic_classify(module.modulo(factor.value())).nearly_symplectic;
    }
    PROP_EQUAL(symplectic_diagonalize(module, space.primes()).nearly_symplectic, everywhere);
  });
}

TEST_CASE("Lemma 8: a change of basis that keeps M diagonal keeps a good fringe") {
  for_all(150, [] {
    const QuditSpace space = QuditSpace::picked();
    const ModuleFringe fringe = pick::one_of(
        symplectic_fringes(space.scrambled(space.any_coordinates()), space.primes()).factors);
    IntegerMatrix gram = fringe.gram;
    for (std::size_t moves = pick::count(1, 8); moves > 0; --moves) {
      const std::size_t i = pick::index(space.size);
      const std::size_t j = (i + pick::count(1, space.size - 1)) % space.size;
      const std::size_t gap = fringe.levels[j] - std::min(fringe.levels[i], fringe.levels[j]);
      IntegerMatrix change = IntegerMatrix::identity({}, space.size);
      change(i, j) = space.residue() * power(fringe.factor.base, gap);
      gram = change * gram * change.transposed();
    }
    const FringeVerdict after = gram_fringe({fringe.factor.value()}, gram, fringe.levels).verdict;
    PROP_EQUAL(after.good, fringe.verdict.good);
    PROP_ASSERT(!after.good || (after.nice && after.scalar_fringe == fringe.verdict.scalar_fringe));
  });
}

TEST_CASE("Splitting the modulus on demand gives the valuations of its primes") {
  for_all(200, [] {
    const QuditSpace space = QuditSpace::picked();
    const IntegerVector values{space.residue(), space.residue(), space.divisor()};
    const auto factors =
        solver::symplectic::for_each_factor(space.ring, [&](const solver::ChineseFactor& factor) {
          for (const Integer& value : values) solver::symplectic::valuation(factor, value);
        });
    Integer product = 1;
    for (const solver::ChineseFactor& factor : factors) {
      PROP_EQUAL(gcd(product, factor.prime), Integer(1));
      product *= factor.ring.modulus;
      for (const Integer& value : values) {
        PROP_EQUAL(gcd(value, factor.ring.modulus),
                   power(factor.prime, solver::symplectic::valuation(factor, value)));
      }
    }
    PROP_EQUAL(product, space.ring.modulus);
  });
}

}  // namespace
}  // namespace latcert::testing
