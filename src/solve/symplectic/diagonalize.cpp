#include "solve/symplectic/diagonalize.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "certificate/multiples.hpp"
#include "latcert/core/error.hpp"
#include "latcert/core/euclid.hpp"
#include "solve/modular/arithmetic.hpp"
#include "solve/primes.hpp"
#include "solve/symplectic/frame.hpp"
#include "solve/symplectic/fringe.hpp"
#include "solve/symplectic/local.hpp"

namespace latcert::solver::symplectic {
namespace {

// Algorithm D_ω in one factor, run until no vector remains or the fringe is not nice.
class LocalDiagonalization {
 public:
  LocalDiagonalization(const ChineseFactor& factor, const DiagonalFrame& frame,
                       const IntegerMatrix& gram)
      : frame_(frame), levels_(levels_of(factor, frame)), family_(factor, frame.basis, gram) {
    while (!succeeded()) {
      const auto pair = Fringe(family_, levels_).nice_pair();
      if (!pair) break;
      family_.split_off((*pair)[0], (*pair)[1]);
      pairs_.push_back(*pair);
    }
    std::stable_sort(pairs_.begin(), pairs_.end(), [this](const auto& a, const auto& b) {
      return std::pair(levels_[a[0]], levels_[a[1]]) < std::pair(levels_[b[0]], levels_[b[1]]);
    });
  }

  [[nodiscard]] bool succeeded() const { return family_.remaining().empty(); }

  // The pairs that were split off, scaled to the product 1.
  [[nodiscard]] IntegerMatrix symplectic_family() const {
    Indices order;
    IntegerVector scales;
    for (const auto& pair : pairs_) {
      order.insert(order.end(), pair.begin(), pair.end());
      scales.push_back(unit_to_divisor(factor().ring, family_.product(pair[0], pair[1])));
      scales.emplace_back(1);
    }
    return rows_times(scales, family_.vectors().select_rows(order))
        .reduced_modulo(factor().ring.modulus);
  }

  // The levels of symplectic_family(), and then of the remaining vectors.
  [[nodiscard]] Indices levels() const {
    Indices levels;
    for (const auto& pair : pairs_) {
      for (const std::size_t i : pair) levels.push_back(levels_[i]);
    }
    for (const std::size_t i : family_.remaining()) levels.push_back(levels_[i]);
    return levels;
  }

  [[nodiscard]] ModuleFringe fringe() const { return Fringe(family_, levels_).report(); }

  // Splitting off a pair leaves the duals of the remaining vectors as they were.
  [[nodiscard]] DiagonalFrame stopped_frame(const QuditModule& module) const {
    const IntegerMatrix split = symplectic_family();
    const Indices& rest = family_.remaining();
    return local_frame(module, frame_, factor(), split.above(family_.vectors().select_rows(rest)),
                       (standard_gram(split.rows()) * split).above(frame_.dual.select_rows(rest)),
                       levels());
  }

  [[nodiscard]] FourVectors obstruction(const Integer& d) const {
    const std::size_t s = factor().exponent;
    const auto [mu, i, j] = shallowest_entry();
    const std::size_t r = std::max(mu + 1, s) - s;
    const Integer g = p_to(levels_[i] + 1 - r);
    const Integer h = p_to(mu - levels_[i] - r);
    const IntegerVector scales{p_to(levels_[i] - r), p_to(levels_[j] - r)};
    const IntegerMatrix xy = rows_times(scales, family_.vectors().select_rows({i, j}));
    const IntegerMatrix quotients =
        shallow_part(i, mu, scales[0], g).above(shallow_part(j, mu, scales[1], h));
    const IntegerMatrix uw = xy - rows_times({g, h}, quotients);
    // The vectors vanish in the other factors, and so does g once it gains the cofactor.
    const Integer cofactor = exact_quotient(d, factor().ring.modulus);
    const Integer& lift = factor().idempotent;
    const IntegerVector lifts{lift * unit_to_divisor(factor().ring, cofactor), lift};
    return {p_to(r),
            p_to(s - std::min(s, mu + 1)),
            mod(g * cofactor, d),
            mod(h, d),
            xy.scaled(lift).reduced_modulo(d),
            uw.scaled(lift).reduced_modulo(d),
            rows_times(lifts, quotients).reduced_modulo(d)};
  }

 private:
  [[nodiscard]] const ChineseFactor& factor() const { return family_.factor(); }
  [[nodiscard]] Integer p_to(std::size_t exponent) const { return power(factor().prime, exponent); }
  [[nodiscard]] std::size_t depth(std::size_t i, std::size_t j) const {
    return family_.valuation(i, j) + levels_[i] + levels_[j];
  }

  // The least depth μ, and an entry (i, j) of that depth whose row has the highest level.
  [[nodiscard]] std::array<std::size_t, 3> shallowest_entry() const {
    std::array<std::size_t, 3> best{3 * factor().exponent, 0, 0};
    for (const std::size_t i : family_.remaining()) {
      for (const std::size_t j : family_.remaining()) {
        const std::size_t here = depth(i, j);
        if (here <= best[0]) best = {here, i, j};
      }
    }
    return best;
  }

  // The part of scale·f_i that accounts for the entries of depth μ in row i, over `divisor`.
  [[nodiscard]] IntegerMatrix shallow_part(std::size_t i, std::size_t mu, const Integer& scale,
                                           const Integer& divisor) const {
    IntegerMatrix coefficients({}, 1, levels_.size());
    for (const std::size_t k : family_.remaining()) {
      if (depth(i, k) != mu) continue;
      coefficients(0, k) = -exact_quotient(scale * family_.product(i, k), divisor);
    }
    return coefficients * frame_.dual;
  }

  const DiagonalFrame& frame_;
  Indices levels_;
  GramSchmidt family_;
  std::vector<std::array<std::size_t, 2>> pairs_;
};

}  // namespace

std::variant<SymplecticDiagonal, FourVectors> diagonal_or_obstruction(const QuditModule& module,
                                                                      const DiagonalFrame& frame) {
  const IntegerMatrix gram = module.pairings(frame.basis, frame.basis);
  std::vector<IntegerMatrix> bases;
  IntegerVector diagonal(module.dimension(), 1);
  std::optional<FourVectors> obstruction;
  const auto factors = for_each_factor(module.ring, [&](const ChineseFactor& factor) {
    if (obstruction) return;
    const LocalDiagonalization run(factor, frame, gram);
    if (!run.succeeded()) {
      obstruction = run.obstruction(module.ring.modulus);
      return;
    }
    bases.push_back(run.symplectic_family());
    const Indices levels = run.levels();
    for (std::size_t i = 0; i < levels.size(); ++i) diagonal[i] *= power(factor.prime, levels[i]);
  });
  if (obstruction) return std::move(*obstruction);
  return SymplecticDiagonal{recombine(module.ring, factors, bases), std::move(diagonal)};
}

DiagonalizationCertificate diagonalize(const QuditModule& module,
                                       const IntegerVector& known_primes) {
  demand_known_primes(module.ring, known_primes);
  DiagonalizationCertificate result{module, false, {}, {}, {}, diagonal_frame(module), {}};
  auto outcome = diagonal_or_obstruction(module, result.frame);
  if (auto* form = std::get_if<SymplecticDiagonal>(&outcome)) {
    result.nearly_symplectic = true;
    result.form = std::move(*form);
    return result;
  }
  const IntegerMatrix gram = module.pairings(result.frame.basis, result.frame.basis);
  for (const ChineseFactor& factor : chinese_factors(module.ring, known_primes)) {
    const LocalDiagonalization run(factor, result.frame, gram);
    if (run.succeeded()) continue;
    result.fringe = run.fringe();
    result.obstruction = run.obstruction(module.ring.modulus);
    result.fringe_frame = run.stopped_frame(module);
    result.primality.push_back(primality_chain(factor.prime));
    return result;
  }
  throw InternalError("the symplectic diagonalization fails modulo d but at none of its primes");
}

}  // namespace latcert::solver::symplectic
