#include "solve/symplectic/frame.hpp"

#include <string>
#include <utility>

#include "certificate/multiples.hpp"
#include "latcert/core/error.hpp"
#include "latcert/core/euclid.hpp"
#include "solve/elements.hpp"
#include "solve/modular/arithmetic.hpp"
#include "solve/modular/howell.hpp"
#include "solve/modular/simple_reduction.hpp"
#include "solve/modular/system.hpp"

namespace latcert::solver::symplectic {

DiagonalFrame diagonal_frame(const QuditModule& module) {
  const Integer& d = module.ring.modulus;
  const std::size_t size = module.dimension();
  const SimpleReduction reduction(module.ring, module.generators);
  IntegerVector divisors = reduction.sequence();
  divisors.resize(size, d);
  const IntegerMatrix padding({}, size - reduction.rank(), module.generators.rows());
  // J times its transpose is I, so the transposed inverse of F, times J, is dual to F.
  return {reduction.free_basis(),
          module.layout.times_form(reduction.right().transposed()).reduced_modulo(d),
          std::move(divisors), reduction.span().transform.above(padding)};
}

DiagonalFrame local_frame(const QuditModule& module, const DiagonalFrame& frame,
                          const ChineseFactor& factor, const IntegerMatrix& basis,
                          const IntegerMatrix& dual, const Indices& levels) {
  const Integer& q = factor.ring.modulus;
  DiagonalFrame local{basis.reduced_modulo(q), dual.reduced_modulo(q), {}, {}};
  for (const std::size_t level : levels) local.divisors.push_back(power(factor.prime, level));
  // The coordinates of the new generators in the old frame, over the old divisors.
  IntegerMatrix coordinates =
      module.pairings(rows_times(local.divisors, local.basis), frame.dual).reduced_modulo(q);
  for (std::size_t j = 0; j < coordinates.columns(); ++j) {
    const Integer divisor = gcd(frame.divisors[j], q);
    const Integer unit = unit_to_divisor(factor.ring, frame.divisors[j]);
    for (std::size_t i = 0; i < coordinates.rows(); ++i) {
      coordinates(i, j) = exact_quotient(coordinates(i, j), divisor) * unit;
    }
  }
  local.coefficients = product_mod(factor.ring, coordinates, frame.coefficients);
  return local;
}

std::optional<std::array<std::size_t, 2>> noncommuting_pair(const QuditModule& module,
                                                            const IntegerMatrix& vectors) {
  // Few rows span what a long list does, which spares its square Gram matrix.
  const IntegerMatrix span =
      vectors.rows() > vectors.columns() ? HowellForm(module.ring, vectors).basis() : vectors;
  const std::optional<std::size_t> i = first_nonzero_row(module.pairings(vectors, span));
  if (!i) return std::nullopt;
  return std::array{*i, module.pairings(vectors.select_rows({*i}), vectors).pivot_column(0)};
}

void demand_isotropic(const QuditModule& module) {
  if (const auto pair = noncommuting_pair(module, module.generators)) {
    throw InputError("the submodule is not isotropic: generators " +
                     std::to_string((*pair)[0] + 1) + " and " + std::to_string((*pair)[1] + 1) +
                     " do not commute");
  }
}

OrthogonalCertificate orthogonal(const QuditModule& module) {
  ModularKernelCertificate found = kernel(module.ring, module.layout.times_form(module.generators));
  return {module, std::move(found.basis), std::move(found.kernel)};
}

}  // namespace latcert::solver::symplectic
