#include "solve/diophantine/growth.hpp"

#include <algorithm>

#include "latcert/core/error.hpp"
#include "solve/diophantine/arithmetic.hpp"
#include "solve/diophantine/factor.hpp"

namespace latcert::solver::diophantine {
namespace {

// Generators u_1, ..., u_f, v with their one relation (6.10). Vectors that wait for later steps
// are kept as combinations of the generators, so one search modulo q serves many steps.
template <EuclideanRing R>
class GrowingBasis {
 public:
  GrowingBasis(const Matrix<R>& basis, std::vector<GrowthStep<R>>* steps)
      : ring_(basis.ring()), width_(basis.columns()), steps_(steps) {
    for (std::size_t i = 0; i < basis.rows(); ++i) generators_.push_back(basis.row_vector(i));
  }

  [[nodiscard]] Matrix<R> basis() const { return {ring_, generators_, width_}; }

  // Adjoins independent vectors, those of the largest order first.
  void adjoin_all(std::vector<TorsionVector<R>> vectors, Completion completion) {
    waiting_ = std::move(vectors);
    while (!waiting_.empty()) {
      TorsionVector<R> v = std::move(waiting_.back());
      waiting_.pop_back();
      adjoin_one(std::move(v), completion);
    }
  }

 private:
  void adjoin_one(TorsionVector<R> v, Completion completion) {
    step_ = {};
    step_.completion = completion;
    const bool exchanging = completion == Completion::exchange;
    if (exchanging) step_.dropped = scale_to_one(v);
    append(v);
    if (exchanging) {
      clear_relation_by(step_.dropped);
      swap_generators(step_.dropped, relation_.size() - 1);
      remove(relation_.size() - 1);
    } else {
      step_.dropped = completion == Completion::unimodular ? complete_by_q() : complete_by_euclid();
      remove(step_.dropped);
    }
    if (steps_ == nullptr) return;
    step_.fraction = std::move(v);
    step_.basis = basis();
    steps_->push_back(std::move(step_));
  }

  // Replaces v by x*v + y*u_i, where x*a_i + y*order = 1, and returns i.
  std::size_t scale_to_one(TorsionVector<R>& v) const {
    Vector<R>& a = v.numerators;
    const auto found = std::find_if(
        a.begin(), a.end(), [&v](const Element<R>& entry) { return is_unit(gcd(entry, v.order)); });
    if (found == a.end()) throw InputError("no numerator is prime to the order of the vector");
    const Element<R> x = bezout(*found, v.order).s;
    for (auto& entry : a) entry = short_remainder(entry * x, v.order);
    *found = ring_.from_integer(1);
    return static_cast<std::size_t>(found - a.begin());
  }

  void append(const TorsionVector<R>& v) {
    Vector<R> sum(width_);
    for (std::size_t i = 0; i < generators_.size(); ++i) {
      add_multiple(sum, v.numerators[i], generators_[i]);
    }
    for (auto& entry : sum) {
      Division<Element<R>> division = divide(entry, v.order);
      if (!division.remainder.is_zero()) throw InputError("the vector to adjoin is not integral");
      entry = std::move(division.quotient);
    }
    generators_.push_back(sum);
    step_.vector = std::move(sum);
    relation_ = v.numerators;
    relation_.push_back(-v.order);
    for (auto& other : waiting_) other.numerators.emplace_back();
    if (steps_ == nullptr) return;
    step_.relations.push_back(relation_);
    if (step_.completion == Completion::unimodular) {
      step_.q = Matrix<R>::identity(ring_, relation_.size());
    }
  }

  // Removes a generator that the relation shows to be zero.
  void remove(std::size_t i) {
    if (!is_unit(relation_[i])) throw InputError("the vector has a smaller order than it states");
    const auto offset = static_cast<std::ptrdiff_t>(i);
    generators_.erase(generators_.begin() + offset);
    for (auto& other : waiting_) {
      other.numerators.erase(other.numerators.begin() + offset);
      shorten(other.numerators, other.order);
    }
  }

  // Changes coefficients i and j in everything that is written in terms of the generators.
  void recombine(std::size_t i, std::size_t j, const auto& change) {
    change(relation_[i], relation_[j]);
    for (auto& other : waiting_) change(other.numerators[i], other.numerators[j]);
    for (std::size_t k = 0; k < step_.q.rows(); ++k) change(step_.q(k, i), step_.q(k, j));
  }

  void swap_generators(std::size_t i, std::size_t j) {
    if (i == j) return;
    std::swap(generators_[i], generators_[j]);
    recombine(i, j, [](Element<R>& x, Element<R>& y) { std::swap(x, y); });
  }

  // Replaces a_j by its remainder modulo a_i, which adds a multiple of u_j to u_i.
  void divide_coefficient(std::size_t j, std::size_t i) {
    const Element<R> quotient = divide(relation_[j], relation_[i]).quotient;
    add_multiple(generators_[i], quotient, generators_[j]);
    recombine(i, j, [&quotient](const Element<R>& x, Element<R>& y) {
      if (!x.is_zero()) y.subtract_product(quotient, x);
    });
  }

  // Divides all other coefficients by a_i, and says whether that left only zeros.
  bool clear_relation_by(std::size_t i) {
    bool cleared = true;
    for (std::size_t j = 0; j < relation_.size(); ++j) {
      if (j == i || relation_[j].is_zero()) continue;
      divide_coefficient(j, i);
      cleared = cleared && relation_[j].is_zero();
    }
    return cleared;
  }

  [[nodiscard]] std::size_t smallest_coefficient() const {
    std::size_t best = relation_.size();
    for (std::size_t i = 0; i < relation_.size(); ++i) {
      if (relation_[i].is_zero()) continue;
      if (best == relation_.size() ||
          euclidean_size(relation_[i]) < euclidean_size(relation_[best])) {
        best = i;
      }
    }
    return best;
  }

  // Q is a product of 2x2 Bezout matrices. Starting from a small coefficient keeps it small.
  std::size_t complete_by_q() {
    swap_generators(0, smallest_coefficient());
    for (std::size_t j = 1; j < relation_.size(); ++j) {
      if (relation_[j].is_zero()) continue;
      if (divides(relation_[0], relation_[j])) {
        divide_coefficient(j, 0);
        continue;
      }
      const GcdStep step(relation_[0], relation_[j]);
      for (std::size_t k = 0; k < width_; ++k)
        step.apply_dual(generators_[0][k], generators_[j][k]);
      recombine(0, j, [&step](Element<R>& x, Element<R>& y) { step.apply(x, y); });
    }
    const Element<R> unit = normalizing_unit(relation_[0]);
    for (std::size_t k = 0; k < step_.q.rows(); ++k) step_.q(k, 0) = step_.q(k, 0) * unit;
    return 0;
  }

  std::size_t complete_by_euclid() {
    while (true) {
      const std::size_t i = smallest_coefficient();
      if (clear_relation_by(i)) return i;
      if (steps_ != nullptr) step_.relations.push_back(relation_);
    }
  }

  R ring_;
  std::size_t width_;
  std::vector<GrowthStep<R>>* steps_;
  std::vector<Vector<R>> generators_;
  Vector<R> relation_;
  std::vector<TorsionVector<R>> waiting_;
  GrowthStep<R> step_;
};

}  // namespace

template <EuclideanRing R>
GrowthStep<R> adjoin(const Matrix<R>& basis, const TorsionVector<R>& v, Completion completion) {
  if (v.numerators.size() != basis.rows() || v.order.is_zero()) {
    throw InputError("the vector needs a numerator for each basis vector, and a non-zero order");
  }
  std::vector<GrowthStep<R>> steps;
  GrowingBasis<R>(basis, &steps).adjoin_all({v}, completion);
  return std::move(steps.front());
}

template <EuclideanRing R>
Matrix<R> grown_basis(const Matrix<R>& basis, const Vector<R>& invariants, GrowthMethod method,
                      std::vector<GrowthStep<R>>* steps) {
  if (method == GrowthMethod::prime_modulus) {
    throw InputError("the method prime-modulus applies only to the kernel of a matrix");
  }
  if (invariants.empty()) return basis;
  GrowingBasis<R> growing(basis, steps);
  const auto adjoin_torsion = [&growing](const Element<R>& q, Completion completion) {
    growing.adjoin_all(torsion_vectors(growing.basis(), q), completion);
  };
  if (method == GrowthMethod::unimodular_completion) {
    adjoin_torsion(invariants.back(), Completion::unimodular);
  } else if (method == GrowthMethod::euclidean_completion) {
    adjoin_torsion(invariants.back(), Completion::euclidean);
  } else {
    // The largest invariant factor has the same primes as the index, and is easier to factor.
    for (const Factor<R>& part : prime_factors(basis.ring(), invariants.back())) {
      Element<R> power = basis.ring().from_integer(1);
      for (std::size_t e = 0; e < part.exponent; ++e) {
        if (method == GrowthMethod::prime_steps) adjoin_torsion(part.prime, Completion::exchange);
        power = power * part.prime;
      }
      if (method == GrowthMethod::elementary_divisors) adjoin_torsion(power, Completion::exchange);
    }
  }
  return growing.basis();
}

#define LATCERT_INSTANTIATE(R)                                                          \
  template GrowthStep<R> adjoin(const Matrix<R>&, const TorsionVector<R>&, Completion); \
  template Matrix<R> grown_basis(const Matrix<R>&, const Vector<R>&, GrowthMethod,      \
                                 std::vector<GrowthStep<R>>*);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver::diophantine
