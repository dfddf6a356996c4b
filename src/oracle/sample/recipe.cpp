#include "oracle/sample/recipe.hpp"

#include <algorithm>

#include "latcert/core/euclid.hpp"
#include "oracle/sample/elements.hpp"

namespace latcert::oracle {
namespace {

template <class R>
using Steps = std::vector<RowStep<R>>;

template <class R>
Steps<R> sample_steps(Dice& dice, const R& ring, std::size_t size) {
  using Kind = typename RowStep<R>::Kind;
  Steps<R> steps;
  if (size == 0) return steps;
  for (std::size_t count = dice.between(size, 3 * size); count > 0; --count) {
    const std::size_t target = dice.below(size);
    const std::size_t source = dice.below(size);
    if (target == source) {
      steps.push_back({Kind::scale, target, source, sample_unit(dice, ring)});
    } else if (dice.one_in(6)) {
      steps.push_back({Kind::swap, target, source, {}});
    } else {
      const Shape tiny = Shape().with_bits(2).with_degree(dice.one_in(3) ? 1 : 0);
      steps.push_back({Kind::add, target, source, sample_element(dice, ring, tiny)});
    }
  }
  return steps;
}

template <class R>
void apply_step(const RowStep<R>& step, Matrix<R>& a) {
  using Kind = typename RowStep<R>::Kind;
  if (step.kind == Kind::swap) return a.swap_rows(step.target, step.source);
  for (std::size_t j = 0; j < a.columns(); ++j) {
    const Element<R> multiple = step.factor * a(step.source, j);
    a(step.target, j) = step.kind == Kind::add ? a(step.target, j) + multiple : multiple;
  }
}

template <class R>
Matrix<R> after_steps(const Steps<R>& steps, Matrix<R> a) {
  for (const RowStep<R>& step : steps) apply_step(step, a);
  return a;
}

template <class R>
Steps<R> steps_without_row(Steps<R> steps, std::size_t row) {
  std::erase_if(steps,
                [row](const auto& step) { return step.target == row || step.source == row; });
  for (RowStep<R>& step : steps) {
    if (step.target > row) --step.target;
    if (step.source > row) --step.source;
  }
  return steps;
}

template <class T>
std::vector<T> without_items(std::vector<T> items, std::size_t first, std::size_t count) {
  const auto start = items.begin() + static_cast<std::ptrdiff_t>(first);
  items.erase(start, start + static_cast<std::ptrdiff_t>(count));
  return items;
}

template <class R>
std::vector<Steps<R>> simpler_steps(const Steps<R>& steps) {
  std::vector<Steps<R>> simpler;
  for (std::size_t count = steps.size(); count > 0; count /= 2) {
    for (std::size_t first = 0; first + count <= steps.size(); first += count) {
      simpler.push_back(without_items(steps, first, count));
    }
  }
  for (std::size_t k = 0; k < steps.size(); ++k) {
    if (steps[k].kind != RowStep<R>::Kind::add) continue;
    for (Element<R>& factor : simpler_elements(steps[k].factor)) {
      simpler.emplace_back(steps)[k].factor = std::move(factor);
    }
  }
  return simpler;
}

// Removes row k, column k or both, and with either the invariant that stands there.
template <class R>
Recipe<R> without_line(Recipe<R> recipe, std::size_t k, bool row, bool column) {
  if (row) {
    recipe.left = steps_without_row(std::move(recipe.left), k);
    --recipe.rows;
  }
  if (column) {
    recipe.right = steps_without_row(std::move(recipe.right), k);
    --recipe.columns;
  }
  if (k < recipe.factors.size()) recipe.factors = without_items(std::move(recipe.factors), k, 1);
  return recipe;
}

template <class R>
bool has_torsion(const Recipe<R>& recipe) {
  return std::any_of(recipe.factors.begin(), recipe.factors.end(),
                     [](const Element<R>& factor) { return !is_unit(factor); });
}

}  // namespace

template <EuclideanRing R>
Recipe<R> Recipe<R>::sample(Dice& dice, const R& ring, std::size_t rows, std::size_t columns,
                            std::size_t rank) {
  Vector<R> factors;
  for (std::size_t k = 0; k < rank; ++k) {
    factors.push_back(dice.one_in(2) ? ring.from_integer(1) : sample_factor(dice, ring));
  }
  return {ring,
          rows,
          columns,
          std::move(factors),
          sample_steps(dice, ring, rows),
          sample_steps(dice, ring, columns)};
}

template <EuclideanRing R>
Unimodular<R> Recipe<R>::left_transform() const {
  const Matrix<R> identity = Matrix<R>::identity(ring, rows);
  Steps<R> undoing(left.rbegin(), left.rend());
  for (RowStep<R>& step : undoing) {
    step.factor = step.kind == RowStep<R>::Kind::scale
                      ? exact_quotient(ring.from_integer(1), step.factor)
                      : -step.factor;
  }
  return {after_steps(left, identity), after_steps(undoing, identity)};
}

template <EuclideanRing R>
Planted<R> Recipe<R>::planted() const {
  Vector<R> invariants;
  for (const Element<R>& factor : factors) {
    invariants.push_back(
        canonical_associate(invariants.empty() ? factor : invariants.back() * factor));
  }
  const Matrix<R> form = Matrix<R>::diagonal(ring, invariants, rows, columns);
  return {after_steps(left, after_steps(right, form.transposed()).transposed()),
          std::move(invariants)};
}

template <EuclideanRing R>
bool Recipe<R>::has_unsolvable_system() const {
  return has_torsion(*this) || factors.size() < rows;
}

template <EuclideanRing R>
System<R> Recipe<R>::unsolvable_system() const {
  // U⁻¹·b is a unit vector plus a combination of the columns of D, so that b looks solvable.
  Matrix<R> a = planted().matrix;
  Vector<R> b = a * Vector<R>(columns, ring.from_integer(1));
  const Matrix<R> u = left_transform().matrix;
  const std::size_t failing = (has_torsion(*this) ? factors.size() : rows) - 1;
  for (std::size_t i = 0; i < rows; ++i) b[i] += u(i, failing);
  return {std::move(a), std::move(b)};
}

template <EuclideanRing R>
std::vector<Recipe<R>> Recipe<R>::simpler(const Shape& shape) const {
  std::vector<Recipe> recipes;
  for (std::size_t k = std::max(rows, columns); k-- > 0;) {
    if (k < rows && k < columns && shape.allows(rows - 1, columns - 1)) {
      recipes.push_back(without_line(*this, k, true, true));
    }
    if (k < rows && shape.allows(rows - 1, columns)) {
      recipes.push_back(without_line(*this, k, true, false));
    }
    if (k < columns && shape.allows(rows, columns - 1)) {
      recipes.push_back(without_line(*this, k, false, true));
    }
  }
  for (Steps<R>& steps : simpler_steps(left)) recipes.emplace_back(*this).left = std::move(steps);
  for (Steps<R>& steps : simpler_steps(right)) recipes.emplace_back(*this).right = std::move(steps);
  for (std::size_t k = 0; k < factors.size(); ++k) {
    recipes.emplace_back(*this).factors = without_items(factors, k, 1);
    for (Element<R>& factor : simpler_elements(factors[k])) {
      if (!factor.is_zero()) recipes.emplace_back(*this).factors[k] = std::move(factor);
    }
  }
  return recipes;
}

#define LATCERT_INSTANTIATE(R) template struct Recipe<R>;
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::oracle
