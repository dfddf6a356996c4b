#include "solve/symplectic/fringe.hpp"

#include <algorithm>
#include <string>

#include "latcert/core/error.hpp"
#include "solve/primes.hpp"
#include "solve/symplectic/frame.hpp"
#include "solve/symplectic/local.hpp"

namespace latcert::solver::symplectic {
namespace {

void demand_alternating(const Residues& ring, const IntegerMatrix& gram) {
  if (gram.rows() != gram.columns()) {
    throw InputError("a Gram matrix is square, but this one is " + gram.shape());
  }
  for (std::size_t i = 0; i < gram.rows(); ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      if (divides(ring.modulus, i == j ? gram(i, i) : gram(i, j) + gram(j, i))) continue;
      throw InputError("a Gram matrix is antisymmetric with a zero diagonal, but entry (" +
                       std::to_string(i + 1) + ", " + std::to_string(j + 1) + ") is not");
    }
  }
}

void demand_levels(const Indices& levels, std::size_t count, std::size_t exponent) {
  if (levels.size() != count) {
    throw InputError("there are " + std::to_string(levels.size()) + " levels for " +
                     std::to_string(count) + " rows");
  }
  if (!std::is_sorted(levels.begin(), levels.end())) {
    throw InputError("the levels must not decrease");
  }
  if (count > 0 && levels.back() > exponent) {
    throw InputError("a level is above " + std::to_string(exponent) +
                     ", the exponent of the modulus");
  }
}

}  // namespace

Fringe::Fringe(const GramSchmidt& family, const Indices& levels)
    : family_(family), levels_(levels), scalar_(2 * family.factor().exponent + 1) {
  const Indices& remaining = family.remaining();
  for (auto i = remaining.begin(); i != remaining.end(); ++i) {
    for (auto j = i + 1; j != remaining.end() && levels[*i] + levels[*j] < scalar_; ++j) {
      if (family.valuation(*i, *j) == 0) scalar_ = levels[*i] + levels[*j];
    }
  }
  if (scalar_ > 2 * family.factor().exponent) {
    throw InputError("the Gram matrix holds no unit, so it has no fringe");
  }
}

bool Fringe::row_is_deep(std::size_t i) const {
  for (const std::size_t j : family_.remaining()) {
    if (levels_[i] + levels_[j] >= scalar_) break;
    if (family_.valuation(i, j) + levels_[i] + levels_[j] < scalar_) return false;
  }
  return true;
}

// The levels rise, so (74) concerns the whole of row i and of column j, which is minus row j.
std::optional<std::array<std::size_t, 2>> Fringe::nice_pair() const {
  Indices deep;
  for (const std::size_t j : family_.remaining()) {
    if (!row_is_deep(j)) continue;
    for (const std::size_t i : deep) {
      if (levels_[i] + levels_[j] == scalar_ && family_.valuation(i, j) == 0) {
        return std::array{i, j};
      }
    }
    deep.push_back(j);
  }
  return std::nullopt;
}

FringeVerdict Fringe::verdict() const {
  const Indices& remaining = family_.remaining();
  const bool good = std::all_of(remaining.begin(), remaining.end(),
                                [this](std::size_t i) { return row_is_deep(i); });
  return {scalar_, good, nice_pair().has_value()};
}

ModuleFringe Fringe::report() const {
  const Indices& remaining = family_.remaining();
  ModuleFringe fringe{stated(family_.factor()),
                      family_.vectors().select_rows(remaining),
                      {},
                      IntegerMatrix({}, remaining.size(), remaining.size()),
                      verdict()};
  for (std::size_t i = 0; i < remaining.size(); ++i) {
    fringe.levels.push_back(levels_[remaining[i]]);
    for (std::size_t j = 0; j < remaining.size(); ++j) {
      fringe.gram(i, j) = family_.product(remaining[i], remaining[j]);
    }
  }
  return fringe;
}

Indices levels_of(const ChineseFactor& factor, const DiagonalFrame& frame) {
  Indices levels;
  for (const Integer& divisor : frame.divisors) levels.push_back(valuation(factor, divisor));
  return levels;
}

GramFringeCertificate gram_fringe(const Residues& ring, const IntegerMatrix& gram,
                                  const Indices& levels) {
  const ChineseFactor factor = sole_factor(ring);
  demand_alternating(ring, gram);
  demand_levels(levels, gram.rows(), factor.exponent);
  const GramSchmidt family(factor, IntegerMatrix({}, gram.rows(), 0), gram);
  return {ring,
          gram,
          levels,
          stated(factor),
          Fringe(family, levels).verdict(),
          {primality_chain(factor.prime)}};
}

FringeCertificate fringes(const QuditModule& module, const IntegerVector& known_primes) {
  FringeCertificate result{module, {}, {}};
  const DiagonalFrame frame = diagonal_frame(module);
  const IntegerMatrix gram = module.pairings(frame.basis, frame.basis);
  for (const ChineseFactor& factor : chinese_factors(module.ring, known_primes)) {
    const Indices levels = levels_of(factor, frame);
    const GramSchmidt family(factor, frame.basis, gram);
    result.factors.push_back(Fringe(family, levels).report());
    result.frames.push_back(local_frame(module, frame, factor, frame.basis, frame.dual, levels));
    result.primality.push_back(primality_chain(factor.prime));
  }
  return result;
}

}  // namespace latcert::solver::symplectic
