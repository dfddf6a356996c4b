// Every submodule of a small space, classified by brute force on its set of vectors.
#include <array>
#include <numeric>
#include <unordered_set>

#include "latcert/api/symplectic.hpp"
#include "support/catch.hpp"
#include "support/certificates.hpp"

namespace latcert::testing {
namespace {

// A subset of the space, by the numbers of its vectors.
using VectorSet = std::vector<bool>;
using Digits = std::vector<int>;

// (Z/d)^size in machine integers. It shares no code with the solvers.
class SmallSpace {
 public:
  SmallSpace(int d, std::size_t size) : d_(d), size_(size) {
    for (Digits v(size); vectors_.empty() || number(v) != 0;) {
      vectors_.push_back(v);
      for (std::size_t i = size; i-- > 0 && (v[i] = (v[i] + 1) % d) == 0;) {
      }
    }
  }

  // Calls `visit(generators, vectors)` once for each submodule. The lattice of a submodule has one
  // Hermite basis, which is built from its last row up.
  template <class Visit>
  void for_each_submodule(const Visit& visit) const {
    VectorSet zero(vectors_.size());
    zero[0] = true;
    std::vector<Digits> rows;
    extend(rows, zero, visit);
  }

  [[nodiscard]] VectorSet orthogonal(const std::vector<Digits>& rows) const {
    VectorSet result(vectors_.size());
    for (std::size_t k = 0; k < result.size(); ++k) {
      result[k] = std::all_of(rows.begin(), rows.end(),
                              [&](const Digits& row) { return omega(row, vectors_[k]) == 0; });
    }
    return result;
  }

  // The orbits of the diagonal submodules under the transvections along the vectors of one or two
  // ones, which generate the symplectic group.
  [[nodiscard]] std::unordered_set<VectorSet> diagonal_orbits() const {
    std::vector<Indices> moves;
    for (const Digits& axis : vectors_) {
      const int ones = static_cast<int>(std::count(axis.begin(), axis.end(), 1));
      if (ones == 0 || ones > 2 || std::accumulate(axis.begin(), axis.end(), 0) != ones) continue;
      Indices& move = moves.emplace_back();
      for (const Digits& v : vectors_) move.push_back(number(sum(v, omega(v, axis), axis)));
    }
    std::unordered_set<VectorSet> seen;
    std::vector<const VectorSet*> pending;
    const auto reach = [&](VectorSet set) {
      const auto inserted = seen.insert(std::move(set));
      if (inserted.second) pending.push_back(&*inserted.first);
    };
    for (const Digits& diagonal : vectors_) reach(diagonal_module(diagonal));
    while (!pending.empty()) {
      const Indices members = members_of(*pending.back());
      pending.pop_back();
      for (const Indices& move : moves) {
        VectorSet image(vectors_.size());
        for (const std::size_t k : members) image[move[k]] = true;
        reach(std::move(image));
      }
    }
    return seen;
  }

  static Indices members_of(const VectorSet& set) {
    Indices members;
    for (std::size_t k = 0; k < set.size(); ++k) {
      if (set[k]) members.push_back(k);
    }
    return members;
  }

 private:
  [[nodiscard]] std::size_t number(const Digits& v) const {
    int k = 0;
    for (const int digit : v) k = k * d_ + digit;
    return static_cast<std::size_t>(k);
  }
  [[nodiscard]] Digits sum(Digits v, int factor, const Digits& w) const {
    for (std::size_t i = 0; i < size_; ++i) v[i] = (v[i] + factor * w[i]) % d_;
    return v;
  }
  [[nodiscard]] int omega(const Digits& v, const Digits& w) const {
    int total = 0;
    for (std::size_t i = 0; i < size_; i += 2) total += v[i] * w[i + 1] + (d_ - v[i + 1]) * w[i];
    return total % d_;
  }
  [[nodiscard]] VectorSet with(const VectorSet& set, const Digits& row, int order) const {
    VectorSet larger = set;
    for (const std::size_t k : members_of(set)) {
      for (int t = 1; t < order; ++t) larger[number(sum(vectors_[k], t, row))] = true;
    }
    return larger;
  }
  [[nodiscard]] VectorSet diagonal_module(const Digits& diagonal) const {
    VectorSet set(vectors_.size());
    set[0] = true;
    for (std::size_t i = 0; i < size_; ++i) {
      if (diagonal[i] == 0 || d_ % diagonal[i] != 0) continue;
      Digits row(size_);
      row[i] = diagonal[i];
      set = with(set, row, d_ / diagonal[i]);
    }
    return set;
  }

  // `rows` are the last rows of the basis, the very last first; the pivot d is held as a zero row.
  template <class Visit>
  void extend(std::vector<Digits>& rows, const VectorSet& set, const Visit& visit) const {
    if (rows.size() == size_) return visit(rows, set);
    const std::size_t column = size_ - 1 - rows.size();
    Digits last(size_, d_ - 1);
    std::fill_n(last.begin(), column, 0);
    for (std::size_t k = 0; k <= number(last); ++k) {
      const Digits& row = vectors_[k];
      if (k > 0 && (row[column] == 0 || d_ % row[column] != 0)) continue;
      const int order = k == 0 ? 1 : d_ / row[column];
      bool fits = true;
      for (std::size_t j = column + 1; j < size_; ++j) {
        const int pivot = rows[size_ - 1 - j][j];
        fits = fits && (pivot == 0 || row[j] < pivot);
      }
      if (!fits || !set[number(sum(Digits(size_), order, row))]) continue;
      rows.push_back(row);
      extend(rows, with(set, row, order), visit);
      rows.pop_back();
    }
  }

  int d_;
  std::size_t size_;
  std::vector<Digits> vectors_;
};

// The numbers of all, isotropic, Lagrangian, symplectic and nearly symplectic submodules.
using CensusRow = std::array<std::size_t, 5>;

// Compares every verdict with brute force, and counts latcert's.
CensusRow census(int d, std::size_t size) {
  const SmallSpace space(d, size);
  const std::unordered_set<VectorSet> orbits = space.diagonal_orbits();
  CensusRow counts{};
  space.for_each_submodule([&](const std::vector<Digits>& rows, const VectorSet& set) {
    IntegerMatrix generators({}, size, size);
    for (std::size_t i = 0; i < size; ++i) {
      std::copy(rows[i].begin(), rows[i].end(), generators.row(i).begin());
    }
    const VectorSet orthogonal = space.orthogonal(rows);
    const Indices members = SmallSpace::members_of(set);
    const std::size_t commuting = SmallSpace::members_of(orthogonal).size();
    std::size_t common = 0;
    for (const std::size_t k : members) common += orthogonal[k] ? 1U : 0U;

    const ClassificationCertificate c = symplectic_classify({{d}, generators});
    const std::array verdicts{c.isotropic, c.coisotropic, c.lagrangian, c.symplectic,
                              c.nearly_symplectic};
    const std::array truths{common == members.size(), common == commuting, set == orthogonal,
                            common == 1, orbits.contains(set)};
    if (verdicts != truths) FAIL("a verdict is wrong in " + to_json(c).dump());
    if (c.isotropic && c.code_dimension * c.code_dimension * members.size() != commuting) {
      FAIL("the code dimension is wrong in " + to_json(c).dump());
    }
    if (counts[0] % 8 == 0) expect_accepted(c);
    const std::array counted{true, c.isotropic, c.lagrangian, c.symplectic, c.nearly_symplectic};
    for (std::size_t k = 0; k < counts.size(); ++k) counts[k] += counted[k] ? 1U : 0U;
  });
  return counts;
}

TEST_CASE("The census of two qudits of dimension 2, 3 and 4", "[volume]") {
  CHECK(census(2, 4) == CensusRow{67, 31, 15, 22, 67});
  CHECK(census(3, 4) == CensusRow{212, 81, 40, 92, 212});
  CHECK(census(4, 4) == CensusRow{1983, 517, 151, 322, 1863});
}

TEST_CASE("The census of three qubits", "[volume]") {
  CHECK(census(2, 6) == CensusRow{2825, 514, 135, 674, 2825});
}

TEST_CASE("The census of two qudits of dimension 8", "[.long]") {
  CHECK(census(8, 4) == CensusRow{43339, 6667, 1335, 5122, 36979});
}

TEST_CASE("The census of two qudits of dimension 9", "[.long]") {
  CHECK(census(9, 4) == CensusRow{24033, 3932, 1201, 7292, 21873});
}

TEST_CASE("The census for dimension 6 is the product of those for 2 and 3", "[.long]") {
  CHECK(census(6, 4) == CensusRow{14204, 2511, 600, 2024, 14204});
}

}  // namespace
}  // namespace latcert::testing
