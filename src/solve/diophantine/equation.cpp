#include "solve/diophantine/equation.hpp"

#include <algorithm>

#include "latcert/core/error.hpp"
#include "latcert/core/limits.hpp"
#include "solve/diophantine/equation_witness.hpp"
#include "solve/diophantine/explain.hpp"
#include "solve/diophantine/lattices.hpp"
#include "solve/diophantine/presentation.hpp"
#include "solve/diophantine/quotients.hpp"
#include "solve/diophantine/triangular_basis.hpp"
#include "solve/elements.hpp"
#include "solve/normal_form/hermite.hpp"
#include "solve/normal_form/system.hpp"

namespace latcert::solver::diophantine {
namespace {

std::size_t unknown_numbered(std::size_t number, std::size_t n, const std::string& role) {
  if (number >= 1 && number <= n) return number - 1;
  throw InputError(role + " is " + std::to_string(number) +
                   ", but the unknowns are numbered 1 to " + std::to_string(n));
}

template <EuclideanRing R>
Indices chosen_set(const Vector<R>& a, const Indices& numbers) {
  Indices set;
  Element<R> common;
  for (const std::size_t number : numbers) {
    set.push_back(unknown_numbered(number, a.size(), "a member of M"));
    common = gcd(common, a[set.back()]);
  }
  std::sort(set.begin(), set.end());
  const auto repeated = std::adjacent_find(set.begin(), set.end());
  if (repeated != set.end())
    throw InputError("M lists " + std::to_string(*repeated + 1) + " twice");
  if (!is_unit(common)) {
    throw InputError("the coefficients in M have the gcd " + to_string(common) +
                     " once the equation's common factor is removed; it must be 1");
  }
  return set;
}

// Unknown i, then the members of `first`, then the rest; but a non-zero coefficient must lead.
template <EuclideanElement T>
Indices order_of_unknowns(const std::vector<T>& a, std::size_t i, const Indices& first) {
  Indices order = starting_with(first, a.size());
  const auto lead = std::find_if(order.begin(), order.end(), [&](std::size_t j) {
    return a[i].is_zero() ? !a[j].is_zero() : j == i;
  });
  std::rotate(order.begin(), lead, lead + 1);
  return order;
}

template <EuclideanRing R>
void add_presentation(EquationCertificate<R>& c, const Indices& set, std::size_t max_listed) {
  const std::size_t n = c.coefficients.size();
  const Integer generators = pair_count(n, set.size());
  if (generators * n > max_listed) return;
  c.pairs = pairs_meeting(set, n);
  c.generators = pair_vectors(c.ring, c.coefficients, *c.pairs);
  for (Pair& pair : *c.pairs) pair = {pair[0] + 1, pair[1] + 1};
  if (triple_count(n, set.size()) * generators > max_listed) return;
  c.relations = triple_relations(c.ring, c.coefficients, set);
}

template <EuclideanRing R>
void add_bases(EquationCertificate<R>& c, const Indices& order, const Vector<R>& weights) {
  const Vector<R>& a = c.coefficients;
  c.basis = equation_hermite_basis(c.ring, a);
  c.raw_basis = triangular_basis(c.ring, a, order);
  c.raw_span = {coordinates(c.raw_basis, c.basis),
                SpanningByInverse<R>{coordinates_in_triangular(c.basis, c.raw_basis, order)}};
  // This projection onto S, in coordinates, is a right inverse of the basis.
  const Matrix<R> projection =
      Matrix<R>::identity(c.ring, a.size()) -
      Matrix<R>::from_column(c.ring, a) * Matrix<R>::from_row(c.ring, weights);
  c.kernel = {SpanningByInverse<R>{coordinates(projection, c.basis).transposed()},
              rank_witness(Matrix<R>::from_row(c.ring, a), 1)};
}

template <EuclideanRing R>
void add_quotients(EquationCertificate<R>& c, std::size_t i, const Vector<R>& weights) {
  const Vector<R>& a = c.coefficients;
  const std::vector<Pair> pairs = pairs_through(i, a.size());
  const Matrix<R> v = pair_vectors(c.ring, a, pairs);
  const Matrix<R> u = primitive_pair_vectors(c.ring, a, pairs);
  for (std::size_t k = 0; k < pairs.size(); ++k) {
    const Bezout<Element<R>> step = bezout(a[i], a[pairs[k][1]]);
    c.cofactors.push_back({step.gcd, u(k, pairs[k][1]), -u(k, i), step.s, step.t});
  }
  c.s_mod_si = s_mod_si<R>(a, i);
  c.s_mod_ui = s_mod_ui<R>(a, i);
  if (a[i].is_zero()) {
    c.s_mod_si_witness = quotient_witness(coordinates(v, c.basis));
    c.s_mod_ui_witness = quotient_witness(coordinates(u, c.basis));
    return;
  }
  const SolvedEquation<R> solved{a, i, c.basis};
  c.s_mod_si_witness = spoke_witness(solved, v, c.s_mod_si.torsion);
  c.s_mod_ui_witness = spoke_witness(solved, u, c.s_mod_ui.torsion);
  c.w_mod_s = w_mod_s<R>(a, i);
  c.w_mod_s_witness = w_mod_s_witness(solved, weights);
}

}  // namespace

template <EuclideanRing R>
EquationCertificate<R> equation(const R& ring, const Vector<R>& coefficients,
                                const EquationOptions& options, Explanation* explanation) {
  const std::size_t n = coefficients.size();
  limit_dense_shape(2 * n, n);
  EquationCertificate<R> c;
  c.common_factor = content(coefficients);
  if (c.common_factor.is_zero()) {
    throw InputError("the equation has no non-zero coefficient, so every vector solves it");
  }
  c.ring = ring;
  c.equation = coefficients;
  c.unknown = options.index;
  c.coefficients = divided_by(coefficients, c.common_factor);
  const Vector<R>& a = c.coefficients;
  const std::size_t i = unknown_numbered(options.index, n, "the index");
  const Indices set = options.set ? chosen_set<R>(a, *options.set) : minimal_set<R>(a);
  const Indices order = order_of_unknowns(a, i, options.set ? set : Indices{});

  const Vector<R> weights = bezout_coefficients(a, set);
  for (const std::size_t member : set) {
    c.set.push_back(member + 1);
    c.bezout.push_back(weights[member]);
  }
  add_presentation(c, set, options.max_listed);
  add_bases(c, order, weights);
  add_quotients(c, i, weights);
  if (explanation != nullptr) explain_equation(c, order, *explanation);
  return c;
}

#define LATCERT_INSTANTIATE(R)                                                                 \
  template EquationCertificate<R> equation(const R&, const Vector<R>&, const EquationOptions&, \
                                           Explanation*);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver::diophantine
