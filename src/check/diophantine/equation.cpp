// Quinlan, Shau and Szechtman's v(i,j), their relations (2), S_i and U_i, from the definitions.
// That the vectors span and the relations define is their Lemma 2.1 and Theorem 2.2, which Coq
// proves, so it needs no witness beyond one Bezout identity.
#include <algorithm>
#include <functional>

#include "check/diophantine/quotient.hpp"

namespace latcert {
namespace {

using UnknownPair = std::array<std::size_t, 2>;

bool is_set_of_unknowns(const Indices& set, std::size_t n) {
  return std::adjacent_find(set.begin(), set.end(), std::greater_equal<>()) == set.end() &&
         (set.empty() || (set.front() >= 1 && set.back() <= n));
}

template <EuclideanRing R>
bool is_bezout(const EquationCertificate<R>& c) {
  Element<R> sum;
  for (std::size_t k = 0; k < c.set.size(); ++k) {
    sum.add_product(c.bezout[k], c.coefficients[c.set[k] - 1]);
  }
  return sum == c.ring.from_integer(1);
}

std::size_t count_in(const Indices& set, std::initializer_list<std::size_t> unknowns) {
  std::size_t count = 0;
  for (const std::size_t i : unknowns) count += std::binary_search(set.begin(), set.end(), i);
  return count;
}

std::vector<UnknownPair> pairs_meeting(const Indices& set, std::size_t n) {
  std::vector<UnknownPair> pairs;
  for (std::size_t i = 1; i <= n; ++i) {
    for (std::size_t j = i + 1; j <= n; ++j) {
      if (count_in(set, {i, j}) >= 1) pairs.push_back({i, j});
    }
  }
  return pairs;
}

// Row k is v(i,j) for pair k: -a_j in place i and a_i in place j.
template <EuclideanRing R>
Matrix<R> pair_vectors(const EquationCertificate<R>& c, const std::vector<UnknownPair>& pairs) {
  Matrix<R> rows(c.ring, pairs.size(), c.coefficients.size());
  for (std::size_t k = 0; k < pairs.size(); ++k) {
    const auto [i, j] = pairs[k];
    rows(k, i - 1) = -c.coefficients[j - 1];
    rows(k, j - 1) = c.coefficients[i - 1];
  }
  return rows;
}

// The rows a_k x(i,j) - a_j x(i,k) + a_i x(j,k), for the triples with two members in M.
template <EuclideanRing R>
bool are_triple_relations(const EquationCertificate<R>& c, const Matrix<R>& relations) {
  const auto& pairs = *c.pairs;
  const auto place = [&pairs](std::size_t i, std::size_t j) {
    const auto found = std::lower_bound(pairs.begin(), pairs.end(), UnknownPair{i, j});
    return static_cast<std::size_t>(found - pairs.begin());
  };
  std::size_t row = 0;
  for (const auto& [i, j] : pairs) {
    for (std::size_t k = j + 1; k <= c.coefficients.size(); ++k) {
      if (count_in(c.set, {i, j, k}) < 2) continue;
      Vector<R> expected(pairs.size());
      expected[place(i, j)] = c.coefficients[k - 1];
      expected[place(i, k)] = -c.coefficients[j - 1];
      expected[place(j, k)] = c.coefficients[i - 1];
      if (row == relations.rows() || relations.row_vector(row++) != expected) return false;
    }
  }
  return row == relations.rows() && relations.columns() == pairs.size();
}

template <EuclideanRing R>
void require_is_presentation(const EquationCertificate<R>& c) {
  require(c.pairs.has_value() == c.generators.has_value() && (c.pairs || !c.relations),
          "listed_together", "pairs and generators need each other, and relations need both");
  if (!c.pairs) return;
  const std::size_t n = c.coefficients.size();
  require(*c.pairs == pairs_meeting(c.set, n), "are_pairs", "these are not the pairs that meet M");
  require(c.generators->rows() == c.pairs->size() && c.generators->columns() == n &&
              *c.generators == pair_vectors(c, *c.pairs),
          "are_pair_vectors", "the generators are not the vectors v(i,j)");
  require(!c.relations || are_triple_relations(c, *c.relations), "are_triple_relations",
          "the relations are not those of the triples with two members in M");
}

template <EuclideanRing R>
bool are_cofactors(const R& ring, const Element<R>& a, const Element<R>& b, const Cofactors<R>& w) {
  return a == w.gcd * w.x && b == w.gcd * w.y &&
         (w.gcd.is_zero() ? w.x.is_zero() && w.y.is_zero()
                          : w.s * w.x + w.t * w.y == ring.from_integer(1));
}

template <EuclideanRing R>
void require_has_quotients(const EquationCertificate<R>& c) {
  const std::size_t n = c.coefficients.size();
  const std::size_t i = c.unknown;
  require(i >= 1 && i <= n, "is_unknown", "the unknown is not a number from 1 to n");
  require(c.cofactors.size() == n - 1, "are_cofactors", "each other unknown needs one item");
  const Element<R>& a_i = c.coefficients[i - 1];
  std::vector<UnknownPair> pairs;
  Matrix<R> u(c.ring, n - 1, n);
  for (std::size_t k = 0; k + 1 < n; ++k) {
    const std::size_t j = k + 1 < i ? k + 1 : k + 2;
    require(are_cofactors(c.ring, a_i, c.coefficients[j - 1], c.cofactors[k]), "are_cofactors",
            [k] { return "cofactors: " + entry_name(k); });
    pairs.push_back({i, j});
    u(k, i - 1) = -c.cofactors[k].y;
    u(k, j - 1) = c.cofactors[k].x;
  }
  const Matrix<R> v = pair_vectors(c, pairs);
  require_has_quotient("S/S_i", c.basis, v, c.s_mod_si, c.s_mod_si_witness);
  require_has_quotient("S/U_i", c.basis, u, c.s_mod_ui, c.s_mod_ui_witness);
  const bool has_w = !a_i.is_zero();
  require(c.w_mod_s.has_value() == has_w && c.w_mod_s_witness.has_value() == has_w,
          "witness_matches_answer", "W/S is stated exactly if coefficient i is not zero");
  if (!has_w) return;
  require_has_quotient("W/S", v, c.basis.scaled(a_i), *c.w_mod_s, *c.w_mod_s_witness);
}

}  // namespace

template <EuclideanRing R>
void require_valid(const EquationCertificate<R>& c) {
  const Matrix<R> a = Matrix<R>::from_row(c.ring, c.coefficients);
  require_is_canonical("common_factor", c.common_factor);
  require(a.scaled(c.common_factor).row_vector(0) == c.equation, "equals",
          "a is not common_factor times the coefficients");
  require(is_set_of_unknowns(c.set, a.columns()), "is_set_of_unknowns",
          "M must list unknowns in increasing order");
  require_has_size("bezout", c.bezout.size(), c.set.size());
  require(is_bezout(c), "is_bezout", "the coefficients in M do not combine to 1");
  require_is_hermite_basis("basis", c.basis);
  // From here on the file is known to hold n*(n - 1) entries, which bounds the lists of pairs.
  require_is_kernel_basis("basis", a, c.basis, c.kernel);
  require_is_basis_of(c.raw_basis, c.basis, c.raw_span);
  require_is_presentation(c);
  require_has_quotients(c);
}

#define LATCERT_INSTANTIATE(R) template void require_valid(const EquationCertificate<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert
