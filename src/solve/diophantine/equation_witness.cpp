// Let D_j be the entry in place j of spoke j. By (9), S modulo the spokes is the module of all x in
// the sum of the R/(D_j) for which a_i divides the sum of the a_j*x_j. Split a_i into coprime
// parts. Modulo each part some a_j is a unit, so that x_j follows from the other unknowns, and
// those are free. Sorted by their orders, they give the invariant factors, and the Chinese
// remainder theorem joins the parts.
#include "solve/diophantine/equation_witness.hpp"

#include <algorithm>

#include "solve/diophantine/arithmetic.hpp"
#include "solve/diophantine/triangular_basis.hpp"
#include "solve/elements.hpp"
#include "solve/normal_form/hermite.hpp"

namespace latcert::solver::diophantine {
namespace {

// The divisors of a_i that are the highest powers of the members of a coprime base.
template <EuclideanRing R>
Vector<R> coprime_parts(const SolvedEquation<R>& equation) {
  const Element<R>& lead = equation.a[equation.i];
  Vector<R> divisors;
  for (const auto& coefficient : equation.a) divisors.push_back(gcd(lead, coefficient));
  Vector<R> parts;
  for (const auto& b : coprime_base(std::move(divisors))) {
    Element<R> rest = lead;
    remove_factor(rest, b);
    parts.push_back(exact_quotient(lead, rest));
  }
  return parts;
}

template <EuclideanRing R>
Indices lead_first(const SolvedEquation<R>& equation) {
  return starting_with({equation.i}, equation.a.size());
}

// An isomorphism onto the sum of cyclic modules and its inverse, in the unknowns other than i.
template <EuclideanRing R>
struct Isomorphism {
  Matrix<R> generators;
  Matrix<R> map;
};

template <EuclideanRing R>
void add_part(const Element<R>& lead, const Element<R>& part, const Vector<R>& others,
              const Vector<R>& moduli, Isomorphism<R>& isomorphism) {
  std::size_t bound = 0;
  while (!is_unit(gcd(others.at(bound), part))) ++bound;
  const Element<R> inverse = bezout(others[bound], part).s;
  const Element<R> rest = exact_quotient(lead, part);
  const Element<R> idempotent = rest * bezout(rest, part).s;

  std::vector<std::pair<Integer, std::size_t>> by_order;
  for (const std::size_t j : complement({bound}, others.size())) {
    by_order.emplace_back(euclidean_size(gcd(moduli[j], part)), j);
  }
  std::sort(by_order.begin(), by_order.end());
  const std::size_t factors = isomorphism.generators.rows();
  for (std::size_t k = 0; k < factors; ++k) {
    const std::size_t j = by_order.at(by_order.size() - factors + k).second;
    isomorphism.map(j, k) += idempotent;
    isomorphism.generators(k, j) += idempotent;
    isomorphism.generators(k, bound).subtract_product(idempotent, others[j] * inverse);
  }
}

// The witness for an isomorphism that is given in the coordinates of the outer lattice. `divide`
// takes rows that lie in the span of `coordinates` to their coefficients.
template <EuclideanRing R>
QuotientWitness<R> direct_witness(Matrix<R> coordinates, const Vector<R>& torsion,
                                  Isomorphism<R> isomorphism, const auto& divide) {
  const R ring = coordinates.ring();
  Matrix<R>& map = isomorphism.map;
  for (std::size_t i = 0; i < map.rows(); ++i) {
    for (std::size_t k = 0; k < torsion.size(); ++k) {
      if (!map(i, k).is_zero()) map(i, k) = mod(map(i, k), torsion[k]);
    }
  }
  const Matrix<R> identity = Matrix<R>::identity(ring, coordinates.rows());
  const Matrix<R> orders = Matrix<R>::diagonal(ring, torsion, torsion.size(), torsion.size());
  Matrix<R> combinations =
      divide((identity - map * isomorphism.generators).above(orders * isomorphism.generators));
  Reduction<R> unchanged{coordinates, {identity, SpanningByInverse<R>{identity}}};
  return {std::move(coordinates), std::move(isomorphism.generators), std::move(map),
          std::move(unchanged), std::move(combinations)};
}

}  // namespace

template <EuclideanRing R>
QuotientWitness<R> spoke_witness(const SolvedEquation<R>& equation, const Matrix<R>& spokes,
                                 const Vector<R>& torsion) {
  const R& ring = equation.basis.ring();
  const Element<R>& lead = equation.a[equation.i];
  const Indices unknowns = complement({equation.i}, equation.a.size());
  Vector<R> others;
  Vector<R> moduli;
  for (std::size_t j = 0; j < unknowns.size(); ++j) {
    others.push_back(equation.a[unknowns[j]]);
    moduli.push_back(spokes(j, unknowns[j]));
  }
  Isomorphism<R> isomorphism{Matrix<R>(ring, torsion.size(), unknowns.size()),
                             Matrix<R>(ring, unknowns.size(), torsion.size())};
  for (const auto& part : coprime_parts(equation)) {
    add_part(lead, part, others, moduli, isomorphism);
  }
  shorten(isomorphism.generators.entries(), lead);

  const Matrix<R> projected = equation.basis.select_columns(unknowns);
  isomorphism.map = projected * isomorphism.map;
  isomorphism.generators = coordinates(
      solutions_at(equation.a, lead_first(equation), isomorphism.generators), equation.basis);
  return direct_witness(coordinates(spokes, equation.basis), torsion, std::move(isomorphism),
                        [&](const Matrix<R>& rows) {
                          return coordinates(rows * projected, spokes.select_columns(unknowns));
                        });
}

template <EuclideanRing R>
QuotientWitness<R> w_mod_s_witness(const SolvedEquation<R>& equation, const Vector<R>& bezout) {
  const R& ring = equation.basis.ring();
  const Indices unknowns = complement({equation.i}, equation.a.size());
  Vector<R> torsion;
  if (!is_unit(equation.a[equation.i])) torsion = {canonical_associate(equation.a[equation.i])};
  // The map is the paper's theta, up to sign.
  Isomorphism<R> isomorphism{Matrix<R>(ring, torsion.size(), unknowns.size()),
                             Matrix<R>(ring, unknowns.size(), torsion.size())};
  for (std::size_t j = 0; j < unknowns.size() && !torsion.empty(); ++j) {
    isomorphism.map(j, 0) = equation.a[unknowns[j]];
    isomorphism.generators(0, j) = short_remainder(bezout[unknowns[j]], torsion.front());
  }
  return direct_witness(equation.basis.select_columns(unknowns), torsion, std::move(isomorphism),
                        [&equation](const Matrix<R>& rows) {
                          return coordinates(solutions_at(equation.a, lead_first(equation), rows),
                                             equation.basis);
                        });
}

#define LATCERT_INSTANTIATE(R)                                                          \
  template QuotientWitness<R> spoke_witness(const SolvedEquation<R>&, const Matrix<R>&, \
                                            const Vector<R>&);                          \
  template QuotientWitness<R> w_mod_s_witness(const SolvedEquation<R>&, const Vector<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver::diophantine
