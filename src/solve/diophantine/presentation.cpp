#include "solve/diophantine/presentation.hpp"
#include "solve/elements.hpp"

#include <algorithm>
#include <map>

namespace latcert::solver::diophantine {
namespace {

std::vector<bool> membership(const Indices& set, std::size_t n) {
  std::vector<bool> member(n);
  for (const std::size_t i : set) member.at(i) = true;
  return member;
}

Integer choose_two(const Integer& m) { return exact_quotient(m * (m - 1), Integer(2)); }

}  // namespace

template <EuclideanRing R>
Indices minimal_set(const Vector<R>& a) {
  // Only coefficients that lower the gcd are candidates; before[k] is the gcd of the first k.
  Indices candidates;
  Vector<R> before(1);
  for (const std::size_t i : by_increasing_size(a)) {
    if (divides(before.back(), a[i])) continue;
    candidates.push_back(i);
    before.push_back(gcd(before.back(), a[i]));
  }
  Indices set;
  Element<R> kept;
  for (std::size_t k = candidates.size(); k-- > 0;) {
    if (gcd(before[k], kept) == before.back()) continue;
    set.push_back(candidates[k]);
    kept = gcd(kept, a[candidates[k]]);
  }
  std::sort(set.begin(), set.end());
  return set;
}

Integer pair_count(std::size_t n, std::size_t m) { return Integer(m) * (n - m) + choose_two(m); }

Integer triple_count(std::size_t n, std::size_t m) {
  return choose_two(m) * (n - m) + exact_quotient(choose_two(m) * (Integer(m) - 2), Integer(3));
}

std::vector<Pair> pairs_meeting(const Indices& set, std::size_t n) {
  const std::vector<bool> member = membership(set, n);
  std::vector<Pair> pairs;
  for (std::size_t i = 0; i < n; ++i) {
    for (const std::size_t j : index_range(i + 1, n)) {
      if (member[i] || member[j]) pairs.push_back({i, j});
    }
  }
  return pairs;
}

std::vector<Pair> pairs_through(std::size_t i, std::size_t n) {
  std::vector<Pair> pairs;
  for (const std::size_t j : complement({i}, n)) pairs.push_back({i, j});
  return pairs;
}

template <EuclideanRing R>
Matrix<R> pair_vectors(const R& ring, const Vector<R>& a, const std::vector<Pair>& pairs) {
  Matrix<R> vectors(ring, pairs.size(), a.size());
  std::size_t row = 0;
  for (const auto& [i, j] : pairs) {
    vectors(row, i) = -a[j];
    vectors(row++, j) = a[i];
  }
  return vectors;
}

template <EuclideanRing R>
Matrix<R> primitive_pair_vectors(const R& ring, const Vector<R>& a,
                                 const std::vector<Pair>& pairs) {
  Matrix<R> vectors = pair_vectors(ring, a, pairs);
  for (std::size_t k = 0; k < pairs.size(); ++k) {
    divide_exactly(vectors.row(k), gcd(a[pairs[k][0]], a[pairs[k][1]]));
  }
  return vectors;
}

template <EuclideanRing R>
Matrix<R> triple_relations(const R& ring, const Vector<R>& a, const Indices& set) {
  const std::vector<Pair> pairs = pairs_meeting(set, a.size());
  std::map<Pair, std::size_t> column;
  for (const Pair& pair : pairs) column.emplace(pair, column.size());
  const auto count = static_cast<std::size_t>(triple_count(a.size(), set.size()).word());
  Matrix<R> relations(ring, count, pairs.size());
  std::size_t row = 0;
  // Two members of a triple lie in M exactly if all three of its pairs meet M.
  for (const auto& [i, j] : pairs) {
    for (std::size_t k = j + 1; k < a.size(); ++k) {
      if (!column.contains({i, k}) || !column.contains({j, k})) continue;
      relations(row, column[{i, j}]) = a[k];
      relations(row, column[{i, k}]) = -a[j];
      relations(row++, column[{j, k}]) = a[i];
    }
  }
  return relations;
}

#define LATCERT_INSTANTIATE(R)                                                                     \
  template Indices minimal_set<R>(const Vector<R>&);                                               \
  template Matrix<R> pair_vectors(const R&, const Vector<R>&, const std::vector<Pair>&);           \
  template Matrix<R> primitive_pair_vectors(const R&, const Vector<R>&, const std::vector<Pair>&); \
  template Matrix<R> triple_relations(const R&, const Vector<R>&, const Indices&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver::diophantine
