#include "symplectic/modules.hpp"

#include <algorithm>

namespace latcert::testing {
namespace {

std::vector<std::vector<CoprimeFactor>> factored_moduli() {
  const Integer p = power(2, 61) - 1;
  const Integer q = power(2, 89) - 1;
  const Integer r = power(2, 127) - 1;
  return {{{2, 1}},         {{2, 2}},
          {{2, 1}, {3, 1}}, {{2, 3}},
          {{3, 2}},         {{2, 2}, {3, 1}},
          {{2, 1}, {3, 2}}, {{3, 3}},
          {{2, 2}, {3, 2}}, {{2, 3}, {3, 2}},
          {{2, 64}},        {{q, 1}, {r, 1}},
          {{p, 2}, {q, 2}}, {{2, 2}, {p, 3}, {r, 1}}};
}

}  // namespace

QuditSpace QuditSpace::picked(std::size_t least_qudits, std::size_t most_qudits) {
  QuditSpace space{pick::one_of(factored_moduli()),
                   {1},
                   2 * pick::count(least_qudits, most_qudits),
                   pick::flag() ? QuditLayout::xz() : QuditLayout::interleaved()};
  for (const CoprimeFactor& factor : space.factors) space.ring.modulus *= factor.value();
  return space;
}

IntegerVector QuditSpace::primes() const {
  IntegerVector primes;
  for (const CoprimeFactor& factor : factors) primes.push_back(factor.base);
  return primes;
}

Integer QuditSpace::divisor() const {
  Integer divisor = 1;
  for (const CoprimeFactor& f : factors) divisor *= power(f.base, pick::count(0, f.exponent));
  return divisor;
}

Integer QuditSpace::residue() const {
  const Integer value = pick::integer(0, ring.modulus - 1);
  return pick::flag() ? mod(value * divisor(), ring.modulus) : value;
}

IntegerVector QuditSpace::lagrangian_type() const {
  IntegerVector type(size / 2, 1);
  for (const CoprimeFactor& factor : factors) {
    Indices levels(type.size());
    for (std::size_t& level : levels) level = pick::count(0, factor.exponent / 2);
    std::sort(levels.begin(), levels.end());
    for (std::size_t k = 0; k < type.size(); ++k) type[k] *= power(factor.base, levels[k]);
  }
  return type;
}

QuditModule QuditSpace::scrambled(const IntegerMatrix& coordinates) const {
  QuditModule module{ring, {{}, coordinates.rows(), size}, layout};
  for (std::size_t i = 0; i < coordinates.rows(); ++i) {
    for (std::size_t k = 0; k < size / 2; ++k) {
      module.generators(i, layout.x_column(k)) = coordinates(i, 2 * k);
      module.generators(i, layout.z_column(k, size / 2)) = coordinates(i, 2 * k + 1);
    }
  }
  for (std::size_t moves = pick::count(0, size + 2); moves > 0; --moves) {
    const IntegerMatrix axis = IntegerMatrix::from_row({}, pick::vector(Integers{}, size));
    const IntegerMatrix shift = module.pairings(module.generators, axis) * axis.scaled(residue());
    module.generators = (module.generators + shift).reduced_modulo(ring.modulus);
  }
  return regenerated(std::move(module));
}

QuditModule QuditSpace::scrambled_diagonal(const IntegerVector& diagonal) const {
  return scrambled(IntegerMatrix::diagonal({}, diagonal, size, size));
}

IntegerMatrix QuditSpace::any_coordinates() const {
  IntegerMatrix coordinates({}, pick::count(0, size), size);
  for (std::size_t i = 0; i < coordinates.rows(); ++i) {
    const Integer scale = pick::flag() ? divisor() : 1;
    for (std::size_t k = pick::count(1, 3); k > 0; --k) {
      coordinates(i, pick::index(size)) = scale * (pick::flag() ? divisor() : 1);
    }
  }
  return coordinates;
}

QuditModule QuditSpace::isotropic() const {
  IntegerMatrix combinations({}, pick::count(0, size), size);
  for (Integer& entry : combinations.entries()) entry = pick::flag() ? divisor() : 0;
  const IntegerVector diagonal = lagrangian_diagonal(ring.modulus, lagrangian_type());
  return scrambled(combinations * IntegerMatrix::diagonal({}, diagonal, size, size));
}

QuditModule regenerated(QuditModule module) {
  IntegerMatrix& rows = module.generators;
  rows = rows.above({{}, pick::count(0, 2), rows.columns()});
  rows = pick::unimodular(Integers{}, rows.rows()).matrix * rows;
  return module;
}

}  // namespace latcert::testing
