#include "latcert/core/euclid.hpp"
#include "solve/diophantine/explain.hpp"
#include "solve/diophantine/notation.hpp"
#include "solve/diophantine/presentation.hpp"
#include "solve/diophantine/quotients.hpp"
#include "solve/diophantine/triangular_basis.hpp"

namespace latcert::solver::diophantine {
namespace {

// As in "w(1,2)", for unknowns that count from 0.
std::string pair_symbol(const char* letter, std::size_t i, std::size_t j) {
  return letter + ("(" + numeral(i + 1)) + "," + numeral(j + 1) + ")";
}

template <EuclideanRing R>
void explain_presentation(const EquationCertificate<R>& c, Explanation& lines) {
  const std::size_t n = c.coefficients.size();
  const std::size_t m = c.set.size();
  const auto a = [&c](std::size_t k) { return "a" + numeral(c.set[k]); };
  lines.push_back("Section 2: M = {" +
                  joined(m, ", ", [&c](std::size_t k) { return numeral(c.set[k]); }) +
                  "} has I_M = R, since " + sum_text(c.bezout, a) + " = 1");
  lines.push_back("  Lemma 2.1: B_M spans S, and has d = " + to_string(pair_count(n, m)) +
                  " vectors v(i,j)");
  lines.push_back("  Theorems 2.2, 2.4: the e = " + to_string(triple_count(n, m)) +
                  " relations (2) define S");
}

template <EuclideanRing R>
void explain_triangular_basis(const EquationCertificate<R>& c, const Indices& order,
                              Explanation& lines) {
  const Vector<R>& a = c.coefficients;
  const std::size_t lead = order.front();
  const auto w = [&](std::size_t k) { return pair_symbol("w", lead, order[k + 1]); };
  lines.push_back("Section 4: with the unknowns in the order " + unknown_names(order) +
                  ", W is spanned by");
  for (std::size_t k = 0; k + 1 < a.size(); ++k) {
    const Element<R> one = c.ring.from_integer(1);
    std::vector<Fraction<Element<R>>> vector(a.size(), {{}, one});
    vector[lead] = lowest_terms(-a[order[k + 1]], a[lead]);
    vector[order[k + 1]].numerator = one;
    lines.push_back("    " + w(k) + " = " + tuple_text(vector));
  }
  lines.push_back("  Theorem 4.1: W/S = " + direct_sum(w_mod_s<R>(a, lead)));
  const Matrix<R> in_w = c.raw_basis.select_columns({order.begin() + 1, order.end()});
  lines.emplace_back(closed_form_coordinates(c.ring, a, order)
                         ? "  (10): the first two coefficients are coprime, and A ="
                         : "  Theorem 4.5: A =");
  list_rows(in_w.transposed(), lines);
  for (std::size_t k = 0; k < in_w.rows(); ++k) {
    lines.push_back("    z" + numeral(k + 2) + " = " + sum_text(in_w.row(k), w) + " = " +
                    tuple_text(c.raw_basis.row(k)));
  }
}

template <EuclideanRing R>
void explain_primitive_spokes(const EquationCertificate<R>& c, const Indices& order,
                              Explanation& lines) {
  const std::string u_i = "U" + numeral(c.unknown);
  const std::size_t i = c.unknown - 1;
  if (c.coefficients[i].is_zero()) {
    lines.push_back("Section 5: a" + numeral(c.unknown) + " = 0, so " + u_i + " = S" +
                    numeral(c.unknown));
    return;
  }
  std::vector<Pair> pairs;
  for (std::size_t k = 1; k < order.size(); ++k) pairs.push_back({i, order[k]});
  const Matrix<R> u = primitive_pair_vectors(c.ring, c.coefficients, pairs);
  lines.push_back("Section 5: " + u_i + " is spanned by");
  for (std::size_t k = 0; k < pairs.size(); ++k) {
    lines.push_back("    " + pair_symbol("u", i, pairs[k][1]) + " = " + tuple_text(u.row(k)));
  }
  lines.emplace_back("  their coordinates in z2, z3, ... are the columns of C = A^-1*D =");
  list_rows(coordinates_in_triangular(u, c.raw_basis, order).transposed(), lines);
  lines.push_back("  (16): (d2, d3, ...) = " + tuple_text(cyclic_orders<R>(c.coefficients, order)));
  lines.push_back("  Theorem 5.4: S/" + u_i + " = " + direct_sum(c.s_mod_ui));
  lines.push_back("  Corollary 5.1: S " +
                  std::string(s_equals_ui(c.ring, c.coefficients, i) ? "= " : "!= ") + u_i);
}

}  // namespace

template <EuclideanRing R>
void explain_equation(const EquationCertificate<R>& c, const Indices& order, Explanation& lines) {
  lines.push_back("Over R = " + c.ring.name() + ", a = " + tuple_text(c.coefficients));
  if (!is_unit(c.common_factor)) lines.back() += " after division by " + to_string(c.common_factor);
  explain_presentation(c, lines);
  lines.push_back("Theorem 3.2: S/S" + numeral(c.unknown) + " = " + direct_sum(c.s_mod_si));
  explain_triangular_basis(c, order, lines);
  explain_primitive_spokes(c, order, lines);
}

#define LATCERT_INSTANTIATE(R) \
  template void explain_equation(const EquationCertificate<R>&, const Indices&, Explanation&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver::diophantine
