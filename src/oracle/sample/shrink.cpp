#include <algorithm>

#include "latcert/oracle/sample/matrices.hpp"
#include "oracle/sample/elements.hpp"

namespace latcert::oracle {
namespace {

// All candidates of a step are held at once, so a large matrix gets only the boldest.
constexpr std::size_t kCandidateEntries = 200'000;

Indices indices_without(std::size_t size, std::size_t first, std::size_t count) {
  Indices kept = index_range(0, size);
  std::erase_if(kept, [=](std::size_t i) { return first <= i && i < first + count; });
  return kept;
}

// Shrinks a matrix whose last `attached` columns stay and do not count towards its shape.
template <class R>
class MatrixShrinker {
 public:
  MatrixShrinker(const Matrix<R>& a, const Shape& shape, std::size_t attached)
      : a_(a), shape_(shape), m_(a.rows()), n_(a.columns() - attached) {}

  std::vector<Matrix<R>> candidates() && {
    drop_lines();
    clear_rows();
    shrink_entries();
    reduce_rows(a_, m_, false);
    reduce_rows(a_.transposed(), n_, true);
    return std::move(found_);
  }

 private:
  [[nodiscard]] bool full() const {
    return found_.size() > 64 && found_.size() * a_.entries().size() > kCandidateEntries;
  }

  void drop(std::size_t row, std::size_t rows, std::size_t column, std::size_t columns) {
    if (full() || !shape_.allows(m_ - rows, n_ - columns)) return;
    found_.push_back(a_.select_rows(indices_without(m_, row, rows))
                         .select_columns(indices_without(a_.columns(), column, columns)));
  }

  void drop_lines() {
    for (std::size_t count = std::max<std::size_t>(std::max(m_, n_) / 2, 1); count > 0;
         count /= 2) {
      for (std::size_t k = 0; k + count <= std::max(m_, n_); k += count) {
        if (k + count <= std::min(m_, n_)) drop(k, count, k, count);
        if (k + count <= m_) drop(k, count, 0, 0);
        if (k + count <= n_) drop(0, 0, k, count);
      }
    }
    for (std::size_t i = 0; i < m_; ++i) {
      for (std::size_t j = 0; j < n_; ++j) {
        if (i != j) drop(i, 1, j, 1);
      }
    }
  }

  void clear_rows() {
    for (std::size_t i = 0; i < m_ && !full(); ++i) {
      const auto row = a_.row(i);
      if (std::count_if(row.begin(), row.end(), [](const auto& e) { return !e.is_zero(); }) > 1) {
        for (Element<R>& entry : found_.emplace_back(a_).row(i)) entry = {};
      }
    }
  }

  // Every entry's boldest guess comes before any entry's second.
  void shrink_entries() {
    std::vector<Vector<R>> options;
    std::size_t rounds = 0;
    for (const Element<R>& entry : a_.entries()) {
      rounds = std::max(rounds, options.emplace_back(simpler_elements(entry)).size());
    }
    for (std::size_t round = 0; round < rounds; ++round) {
      for (std::size_t k = 0; k < options.size() && !full(); ++k) {
        if (round < options[k].size()) found_.emplace_back(a_).entries()[k] = options[k][round];
      }
    }
  }

  // Elementary operations keep the invariants, which no change of a single entry does.
  void reduce_rows(const Matrix<R>& a, std::size_t sources, bool transposed) {
    for (std::size_t source = 0; source < sources; ++source) {
      const std::size_t pivot = a.pivot_column(source);
      if (pivot == a.columns()) continue;
      for (std::size_t target = 0; target < a.rows() && !full(); ++target) {
        if (target == source) continue;
        const Element<R> quotient = divide(a(target, pivot), a(source, pivot)).quotient;
        Matrix<R> reduced = a;
        Integer before;
        Integer after;
        for (std::size_t j = 0; j < a.columns(); ++j) {
          reduced(target, j).subtract_product(quotient, a(source, j));
          before += weight(a(target, j));
          after += weight(reduced(target, j));
        }
        // A gain of a fixed share keeps the number of such steps logarithmic.
        if (after * 8 < before * 7) found_.push_back(transposed ? reduced.transposed() : reduced);
      }
    }
  }

  const Matrix<R>& a_;
  const Shape& shape_;
  std::size_t m_;
  std::size_t n_;
  std::vector<Matrix<R>> found_;
};

}  // namespace

template <EuclideanRing R>
std::vector<Matrix<R>> simpler_matrices(const Matrix<R>& a, const Shape& shape) {
  return MatrixShrinker<R>(a, shape, 0).candidates();
}

template <EuclideanRing R>
std::vector<System<R>> simpler_systems(const System<R>& system, const Shape& shape) {
  const Matrix<R> joined =
      system.matrix.beside(Matrix<R>::from_column(system.matrix.ring(), system.rhs));
  std::vector<System<R>> systems;
  for (const Matrix<R>& simpler : MatrixShrinker<R>(joined, shape, 1).candidates()) {
    const std::size_t n = simpler.columns() - 1;
    systems.push_back({simpler.column_range(0, n), simpler.column_vector(n)});
  }
  return systems;
}

#define LATCERT_INSTANTIATE(R)                                                      \
  template std::vector<Matrix<R>> simpler_matrices(const Matrix<R>&, const Shape&); \
  template std::vector<System<R>> simpler_systems(const System<R>&, const Shape&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::oracle
