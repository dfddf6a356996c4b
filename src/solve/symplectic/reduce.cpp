#include "solve/symplectic/reduce.hpp"

#include <utility>

#include "latcert/core/error.hpp"
#include "latcert/core/euclid.hpp"
#include "solve/modular/arithmetic.hpp"
#include "solve/modular/howell.hpp"
#include "solve/modular/row_operations.hpp"
#include "solve/primes.hpp"
#include "solve/symplectic/frame.hpp"
#include "solve/symplectic/local.hpp"
#include "solve/symplectic/substeps.hpp"

namespace latcert::solver::symplectic {
namespace {

// The permutation matrix whose rows are the unit vectors x1, z1, x2, z2, ...
IntegerMatrix paired_unit_vectors(const QuditModule& module) {
  const std::size_t qudits = module.dimension() / 2;
  IntegerMatrix units({}, 2 * qudits, 2 * qudits);
  for (std::size_t k = 0; k < qudits; ++k) {
    units(2 * k, module.layout.x_column(k)) = 1;
    units(2 * k + 1, module.layout.z_column(k, qudits)) = 1;
  }
  return units;
}

// Algorithm S in one factor. As in the paper, i is a coordinate and j a generator.
class LocalReduction {
 public:
  LocalReduction(const ChineseFactor& factor, const QuditModule& module)
      : factor_(factor),
        size_(module.dimension()),
        count_(module.generators.rows()),
        units_(paired_unit_vectors(module)),
        matrix_(factor.ring, units_ * module.generators.transposed()),
        generators_(factor.ring, count_) {
    for (std::size_t i = 0, j = 0; i < size_ && j < count_; i += 2) j += reduce_pair(i, j);
  }

  // The valuations of the pivots in the x coordinates.
  [[nodiscard]] const Indices& pivot_levels() const { return pivot_levels_; }

  // The columns of the inverse of the transform T, which is -J·Tᵀ·J.
  [[nodiscard]] IntegerMatrix basis() const {
    const IntegerMatrix form = standard_gram(size_);
    return (form * matrix_.transform() * form.transposed() * units_)
        .reduced_modulo(factor_.ring.modulus);
  }
  [[nodiscard]] FactorReduction answer() const {
    return {stated(factor_), basis(), matrix_.columns().transposed(), rents_};
  }
  [[nodiscard]] GeneratorChange change() const {
    return {generators_.matrix(), generators_.inverse()};
  }

 private:
  // One round, on the coordinates i and i + 1. Returns the number of generators that are done.
  std::size_t reduce_pair(std::size_t i, std::size_t j) {
    bring_forward_least_valuation(i, j);
    pivot_levels_.push_back(floor_);
    matrix_.reduce_column(i, j);
    if (j + 1 == count_) return 1;
    bring_forward_least_valuation(i + 1, j + 1);
    bool rent = false;
    if (i + 2 < size_) {
      matrix_.reduce_column(i + 2, j + 1);
      rent = valuation(factor_, matrix_(i + 1, j + 1)) > valuation(factor_, matrix_(i + 2, j + 1));
      if (!rent) matrix_.clear_multiple(i, j + 1);
    }
    clear_row(i, j);
    if (rent) {
      rents_.push_back({j + 1, i + 1});
      return 1;
    }
    clear_row(i + 1, j + 1);
    return 2;
  }

  // Algorithm A on the block from (i, j). Each block lies in the last, so valuations only rise.
  void bring_forward_least_valuation(std::size_t i, std::size_t j) {
    std::size_t least = factor_.exponent;
    std::size_t chosen = j;
    for (std::size_t column = j; column < count_ && least > floor_; ++column) {
      for (std::size_t row = i; row < size_ && least > floor_; ++row) {
        const std::size_t here = valuation(factor_, matrix_(row, column));
        if (here >= least) continue;
        least = here;
        chosen = column;
      }
    }
    floor_ = least;
    if (chosen == j) return;
    matrix_.swap_columns(j, chosen);
    generators_.swap_rows(j, chosen);
  }

  // Clears row i to the right of its pivot in column j.
  void clear_row(std::size_t i, std::size_t j) {
    const Integer divisor = gcd(matrix_(i, j), factor_.ring.modulus);
    const Integer unit = unit_to_divisor(factor_.ring, matrix_(i, j));
    for (std::size_t column = j + 1; column < count_; ++column) {
      if (matrix_(i, column).is_zero()) continue;
      const Integer multiple = -exact_quotient(matrix_(i, column), divisor) * unit;
      matrix_.add_column(column, j, multiple);
      generators_.add_row(column, j, multiple);
    }
  }

  const ChineseFactor& factor_;
  std::size_t size_;
  std::size_t count_;
  IntegerMatrix units_;
  SymplecticRows matrix_;
  RowOperations generators_;
  std::size_t floor_ = 0;
  Indices pivot_levels_;
  std::vector<RentPoint> rents_;
};

}  // namespace

SymplecticReductionCertificate reduce(const QuditModule& module,
                                      const IntegerVector& known_primes) {
  SymplecticReductionCertificate result{module, {}, {}};
  for (const ChineseFactor& factor : chinese_factors(module.ring, known_primes)) {
    const LocalReduction reduction(factor, module);
    result.factors.push_back(reduction.answer());
    result.changes.push_back(reduction.change());
    result.primality.push_back(primality_chain(factor.prime));
  }
  return result;
}

LagrangianCertificate lagrangian_form(const QuditModule& module) {
  const Integer& d = module.ring.modulus;
  demand_isotropic(module);
  DiagonalFrame frame = diagonal_frame(module);
  if (noncommuting_pair(module, frame.orthogonal_generators(d))) {
    throw InputError("the submodule is not Lagrangian: it is isotropic, but not maximal");
  }
  // Starting from the Howell basis makes the symplectic basis depend on M alone.
  QuditModule canonical = module;
  canonical.generators = HowellForm(module.ring, module.generators).basis();
  // By maximality, each rent line is a multiple of a vector of M. So the basis from S is already
  // the right one, and the pivots in the x coordinates are the type.
  std::vector<IntegerMatrix> bases;
  IntegerVector type(module.dimension() / 2, 1);
  const auto factors = for_each_factor(module.ring, [&](const ChineseFactor& factor) {
    const LocalReduction reduction(factor, canonical);
    bases.push_back(reduction.basis());
    const Indices& levels = reduction.pivot_levels();
    for (std::size_t k = 0; k < levels.size(); ++k) type[k] *= power(factor.prime, levels[k]);
  });
  SymplecticDiagonal form{recombine(module.ring, factors, bases), lagrangian_diagonal(d, type)};
  return {module, std::move(type), std::move(form), std::move(frame)};
}

}  // namespace latcert::solver::symplectic
