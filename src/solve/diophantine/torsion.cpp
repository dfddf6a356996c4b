#include "solve/diophantine/torsion.hpp"

#include <array>
#include <optional>

#include "latcert/core/error.hpp"
#include "solve/diophantine/arithmetic.hpp"

namespace latcert::solver::diophantine {
namespace {

// Works on [B | I] modulo q, so that the right part records the row operations.
template <EuclideanRing R>
class DiagonalisationModulo {
 public:
  DiagonalisationModulo(const Matrix<R>& basis, Element<R> q)
      : q_(std::move(q)),
        width_(basis.columns()),
        work_(basis.beside(Matrix<R>::identity(basis.ring(), basis.rows()))) {
    shorten(work_.entries(), q_);
  }

  // Moves a smallest non-zero entry of the block from (k, k) on to its corner, if there is one.
  bool choose_pivot(std::size_t k) {
    std::optional<Place> best;
    Integer least;
    for (std::size_t i = k; i < work_.rows() && least != 1; ++i) {
      for (std::size_t j = k; j < width_; ++j) {
        if (work_(i, j).is_zero()) continue;
        Integer size = euclidean_size(work_(i, j));
        if (best && size >= least) continue;
        best = Place{i, j};
        least = std::move(size);
      }
    }
    if (!best) return false;
    work_.swap_rows(k, (*best)[0]);
    work_.swap_columns(k, (*best)[1]);
    return true;
  }

  // Clears the column under the pivot, and returns a divisor of q that divides the whole block.
  // Each further round replaces that divisor by a proper factor.
  Element<R> isolate(std::size_t k) {
    while (true) {
      Element<R> divisor = clear_column(k);
      const std::optional<Place> stray = first_non_multiple(k, divisor);
      if (!stray) return divisor;
      const auto [i, j] = *stray;
      if (i != k) add_row(k, work_.ring().from_integer(1), i);
      const GcdStep step(work_(k, k), work_(k, j));
      for (std::size_t row = k; row < work_.rows(); ++row) {
        step.apply(work_(row, k), work_(row, j));
        shorten(work_.row(row), q_);
      }
    }
  }

  [[nodiscard]] Vector<R> combination(std::size_t k) const {
    const auto part = work_.row(k).subspan(width_);
    return {part.begin(), part.end()};
  }

 private:
  using Place = std::array<std::size_t, 2>;

  void add_row(std::size_t target, const Element<R>& factor, std::size_t source) {
    add_multiple(work_.row(target), factor, work_.row(source));
    shorten(work_.row(target), q_);
  }

  Element<R> clear_column(std::size_t k) {
    Bezout<Element<R>> pivot = bezout(work_(k, k), q_);
    for (std::size_t i = k + 1; i < work_.rows(); ++i) {
      if (work_(i, k).is_zero()) continue;
      if (divides(pivot.gcd, work_(i, k))) {
        add_row(i, short_remainder(-exact_quotient(work_(i, k), pivot.gcd) * pivot.s, q_), k);
        continue;
      }
      const GcdStep step(work_(k, k), work_(i, k));
      for (std::size_t j = k; j < work_.columns(); ++j) step.apply(work_(k, j), work_(i, j));
      shorten(work_.row(k), q_);
      shorten(work_.row(i), q_);
      pivot = bezout(work_(k, k), q_);
    }
    return pivot.gcd;
  }

  [[nodiscard]] std::optional<Place> first_non_multiple(std::size_t k,
                                                        const Element<R>& divisor) const {
    if (is_unit(divisor)) return std::nullopt;
    for (std::size_t i = k; i < work_.rows(); ++i) {
      for (std::size_t j = k + 1; j < width_; ++j) {
        if (!divides(divisor, work_(i, j))) return Place{i, j};
      }
    }
    return std::nullopt;
  }

  Element<R> q_;
  std::size_t width_;
  Matrix<R> work_;
};

}  // namespace

template <EuclideanRing R>
std::vector<TorsionVector<R>> torsion_vectors(const Matrix<R>& basis, const Element<R>& q) {
  if (q.is_zero()) throw InputError("the modulus of torsion vectors must not be zero");
  DiagonalisationModulo<R> diagonalisation(basis, q);
  std::vector<TorsionVector<R>> vectors;
  bool pivots_remain = true;
  for (std::size_t k = 0; k < basis.rows(); ++k) {
    pivots_remain = pivots_remain && diagonalisation.choose_pivot(k);
    Element<R> order = pivots_remain ? diagonalisation.isolate(k) : canonical_associate(q);
    if (is_unit(order)) continue;
    Vector<R> numerators = diagonalisation.combination(k);
    shorten(numerators, order);
    vectors.push_back({std::move(numerators), std::move(order)});
  }
  return vectors;
}

#define LATCERT_INSTANTIATE(R) \
  template std::vector<TorsionVector<R>> torsion_vectors(const Matrix<R>&, const Element<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver::diophantine
