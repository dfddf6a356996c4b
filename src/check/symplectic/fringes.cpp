#include <algorithm>
#include <limits>

#include "check/symplectic/parts.hpp"
#include "latcert/check/symplectic.hpp"

namespace latcert {
namespace {

// A Gram matrix with its levels and its scalar fringe, read by the definitions.
struct LevelledGram {
  const CoprimeFactor& factor;
  const IntegerMatrix& gram;
  const Indices& levels;
  std::size_t scalar_fringe;

  [[nodiscard]] bool is_unit_at(std::size_t i, std::size_t j) const {
    return gcd(gram(i, j), factor.base) == 1;
  }
  // The valuation, which is at most the exponent, is at least the distance to the fringe.
  [[nodiscard]] bool is_deep_at(std::size_t i, std::size_t j) const {
    const std::size_t depth = scalar_fringe - std::min(scalar_fringe, levels[i] + levels[j]);
    return depth <= factor.exponent && divides(power(factor.base, depth), gram(i, j));
  }
  [[nodiscard]] std::size_t least_unit_level() const {
    std::size_t least = std::numeric_limits<std::size_t>::max();
    for (std::size_t i = 0; i < levels.size(); ++i) {
      for (std::size_t j = 0; j < levels.size(); ++j) {
        if (is_unit_at(i, j)) least = std::min(least, levels[i] + levels[j]);
      }
    }
    return least;
  }
  [[nodiscard]] FringeVerdict verdict() const {
    FringeVerdict result{scalar_fringe, true, false};
    // Whether the entries so far in each column, and in the current row, are all deep.
    std::vector<bool> column_is_deep(levels.size(), true);
    for (std::size_t i = 0; i < levels.size(); ++i) {
      bool row_is_deep = true;
      for (std::size_t j = 0; j < levels.size(); ++j) {
        if (!is_deep_at(i, j)) result.good = row_is_deep = column_is_deep[j] = false;
        const bool on_edge = levels[i] + levels[j] == scalar_fringe;
        if (on_edge && row_is_deep && column_is_deep[j] && is_unit_at(i, j)) result.nice = true;
      }
    }
    return result;
  }
};

void require_is_gram(const QuditModule& module, const IntegerMatrix& vectors,
                     const IntegerMatrix& gram) {
  require_is_reduced("the Gram matrix", gram, module.ring.modulus);
  require_equals("the Gram matrix", gram, module.pairings(vectors, vectors));
}

}  // namespace

void require_has_fringe(const CoprimeFactor& factor, const IntegerMatrix& gram,
                        const Indices& levels, const FringeVerdict& verdict) {
  require_has_shape("the Gram matrix", gram, levels.size(), levels.size());
  require_in_range("the levels", levels, factor.exponent + 1);
  require(std::is_sorted(levels.begin(), levels.end()), "has_fringe", "the levels decrease");
  const LevelledGram levelled{factor, gram, levels, verdict.scalar_fringe};
  require(verdict.scalar_fringe == levelled.least_unit_level() &&
              verdict.scalar_fringe <= 2 * factor.exponent,
          "has_fringe", "the scalar fringe is wrong");
  const FringeVerdict actual = levelled.verdict();
  require(verdict.good == actual.good, "has_fringe", "the verdict on good is wrong");
  require(verdict.nice == actual.nice, "has_fringe", "the verdict on nice is wrong");
}

void require_is_module_fringe(const QuditModule& module, const ModuleFringe& fringe,
                              const DiagonalFrame& frame) {
  const FramedModule local(module.modulo(fringe.factor.value()), frame);
  const std::size_t size = local.dimension();
  require_has_fringe(fringe.factor, fringe.gram, fringe.levels, fringe.verdict);
  require(fringe.levels.size() <= size, "is_module_fringe", "there are more than 2n levels");
  const std::size_t first = size - fringe.levels.size();
  require_equals("the vectors of the fringe end the frame", fringe.vectors,
                 frame.basis.row_range(first, size), local.ring.modulus);
  require_is_reduced("the vectors of the fringe", fringe.vectors, local.ring.modulus);
  for (std::size_t i = first; i < size; ++i) {
    require(frame.divisors[i] == power(fringe.factor.base, fringe.levels[i - first]),
            "is_module_fringe", "a level does not match the divisor of the frame");
  }
  require_are_orthogonal("the vectors of the fringe and the rest of the frame", local,
                         frame.basis.row_range(0, first), fringe.vectors);
  require_is_gram(local, fringe.vectors, fringe.gram);
}

void require_valid(const GramCertificate& c) {
  require_has_even_width(c);
  require_has_shape("the Gram matrix of A", c.gram, c.generators.rows(), c.generators.rows());
  require_is_gram(c, c.generators, c.gram);
}

void require_valid(const GramFringeCertificate& c) {
  require_is_factorization(c.ring, {c.factor});
  require_has_prime_bases({c.factor}, c.primality);
  require_has_fringe(c.factor, c.gram, c.levels, c.verdict);
}

void require_valid(const FringeCertificate& c) {
  std::vector<CoprimeFactor> factors;
  factors.reserve(c.factors.size());
  for (const ModuleFringe& fringe : c.factors) factors.push_back(fringe.factor);
  require_is_factorization(c.ring, factors);
  require_has_prime_bases(factors, c.primality);
  require(c.frames.size() == factors.size(), "has_frames", "frames: each factor needs one");
  for (std::size_t k = 0; k < factors.size(); ++k) {
    require_has_size("the levels", c.factors[k].levels.size(), c.dimension());
    require_is_module_fringe(c, c.factors[k], c.frames[k]);
  }
}

void require_valid(const DiagonalizationCertificate& c) {
  const FramedModule module(c, c.frame);
  if (c.nearly_symplectic) {
    require_diagonalizes(module, c.form);
    return;
  }
  require_obstructs(module, c.obstruction);
  require_is_coprime_factor(c.ring, c.fringe.factor);
  require_has_prime_bases({c.fringe.factor}, c.primality);
  require(!c.fringe.verdict.nice, "is_failing_fringe", "the fringe is nice");
  require_is_module_fringe(c, c.fringe, c.fringe_frame);
}

}  // namespace latcert
