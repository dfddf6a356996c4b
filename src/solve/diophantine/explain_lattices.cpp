#include "latcert/core/euclid.hpp"
#include "solve/diophantine/explain.hpp"
#include "solve/diophantine/notation.hpp"
#include "solve/diophantine/prime_modulus.hpp"

namespace latcert::solver::diophantine {
namespace {

const char* heading_of(GrowthMethod method) {
  if (method == GrowthMethod::prime_steps) return "Section 1: one prime at a time, by (1.1)";
  if (method == GrowthMethod::elementary_divisors) {
    return "Section 6: one elementary divisor at a time, by (6.13)";
  }
  return "Section 6: one invariant factor at a time, by (6.9)";
}

template <EuclideanRing R>
void explain_step(const GrowthStep<R>& step, std::size_t count, Explanation& lines) {
  const auto u = [](std::size_t k) { return "u" + numeral(k + 1); };
  lines.push_back("  step " + numeral(count) + ": v = (" + sum_text(step.fraction.numerators, u) +
                  ")/" + grouped(to_string(step.fraction.order)) + " = " + tuple_text(step.vector));
  if (step.completion == Completion::exchange) {
    lines.push_back("  v takes the place of " + u(step.dropped) + ":");
  } else if (step.completion == Completion::unimodular) {
    lines.push_back("  (6.10): a = " + tuple_text(step.relations.front()) +
                    ", and a*Q = (1, 0, ..., 0) for Q =");
    list_rows(step.q, lines);
    lines.emplace_back("  the entries of Q^-1*u after the first are the new basis:");
  } else {
    lines.push_back("  (6.10): a = " + joined(step.relations.size(), " -> ", [&](std::size_t k) {
                      return tuple_text(step.relations[k]);
                    }));
    lines.push_back("  (6.12): coefficient " + numeral(step.dropped + 1) +
                    " is a unit, so the other vectors are the new basis:");
  }
  list_rows(step.basis, lines, "u");
}

}  // namespace

template <EuclideanRing R>
void explain_reduced_matrix(const ReducedMatrix<R>& z, const Distances<R>& gaps,
                            Explanation& lines) {
  const std::size_t r = z.pivots.size();
  Indices order = z.pivots;
  order.insert(order.end(), z.free.begin(), z.free.end());
  lines.push_back("Section 2: the reduced matrix over R = " + z.k.ring().name());
  lines.push_back("  r = " + numeral(r) + ", f = " + numeral(z.free.size()) +
                  ", d = " + to_string(z.d));
  lines.push_back("  J = (d*I | K), with columns for " + unknown_names(order) + ":");
  list_rows(Matrix<R>::identity(z.k.ring(), r).scaled(z.d).beside(z.k), lines);

  lines.emplace_back(
      "Section 3: the V(j) span U and the uj = d*V(j) span M, in the order X1, X2, ...");
  const Matrix<R> u = natural_basis(z);
  for (std::size_t j = 0; j < u.rows(); ++j) {
    lines.push_back("    V(" + numeral(j + 1) + ") = " + fractions_text(u.row_vector(j), z.d));
  }
  list_rows(u, lines, "u");

  lines.push_back("Theorem 5.1: K has rank t = " + numeral(gaps.k_invariants.size()) +
                  " and invariants q = " + tuple_text(gaps.k_invariants));
  lines.push_back("  (5.6): U/S = " + direct_sum(gaps.u_mod_s));
  lines.push_back("  (5.7): S/M = " + direct_sum(gaps.s_mod_m));
  lines.push_back(std::string("Corollary 5.2: ") + (u_equals_s(z) ? "U = S" : "U != S") + " and " +
                  (s_equals_m(z, gaps.k_invariants) ? "S = M" : "S != M"));
}

template <EuclideanRing R>
void explain_sublattice(const Matrix<R>& start, const GrownLattice<R>& grown, Explanation& lines) {
  lines.push_back("A basis of M over R = " + start.ring().name() + ":");
  list_rows(start, lines, "u");
  lines.push_back("(6.8): L/M = " + direct_sum(grown.quotient) +
                  ", so i(M,L) = " + to_string(grown.index));
}

template <EuclideanRing R>
void explain_growth(const std::vector<GrowthStep<R>>& steps, GrowthMethod method,
                    Explanation& lines) {
  lines.emplace_back(heading_of(method));
  if (steps.empty()) lines.emplace_back("  the index is 1, so the basis of M needs no step");
  for (std::size_t k = 0; k < steps.size(); ++k) explain_step(steps[k], k + 1, lines);
}

template <EuclideanRing R>
void explain_prime_modulus(const ReducedMatrix<R>& z, const Matrix<R>& basis, Explanation& lines) {
  const Matrix<R> h = echelon_modulo_d(z);
  lines.push_back("Section 7: modulo d, K has rank s = " + numeral(h.rows()) +
                  " and the echelon form H =");
  list_rows(h, lines);
  lines.emplace_back("Theorem 7.1:");
  const Matrix<R> in_v = basis.select_columns(z.free);
  const auto v = [](std::size_t k) { return "V(" + numeral(k + 1) + ")"; };
  for (std::size_t j = 0; j < basis.rows(); ++j) {
    lines.push_back("    z" + numeral(j + 1) + " = " + sum_text(in_v.row(j), v) + " = " +
                    tuple_text(basis.row(j)));
  }
}

#define LATCERT_INSTANTIATE(R)                                                                 \
  template void explain_reduced_matrix(const ReducedMatrix<R>&, const Distances<R>&,           \
                                       Explanation&);                                          \
  template void explain_sublattice(const Matrix<R>&, const GrownLattice<R>&, Explanation&);    \
  template void explain_growth(const std::vector<GrowthStep<R>>&, GrowthMethod, Explanation&); \
  template void explain_prime_modulus(const ReducedMatrix<R>&, const Matrix<R>&, Explanation&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver::diophantine
