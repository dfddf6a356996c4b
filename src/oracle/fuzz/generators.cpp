#include "latcert/oracle/fuzz/generators.hpp"

#include <rapidcheck/Random.h>

#include <algorithm>
#include <functional>
#include <memory>

#include "latcert/core/error.hpp"
#include "latcert/oracle/sample/matrices.hpp"
#include "oracle/sample/elements.hpp"
#include "oracle/sample/recipe.hpp"

namespace latcert::gen {
namespace {

using oracle::Dice;
using oracle::Recipe;

// How values of type T come from seeds of type S, which are what is drawn and shrunk.
template <class S, class T>
struct Source {
  std::function<S(Dice&, const Shape&)> sample;
  std::function<std::vector<S>(const S&)> simpler;
  std::function<T(const S&)> build;
};

// A node of RapidCheck's tree of shrinks, whose children are made when they are asked for.
template <class S, class T>
struct ShrinkNode {
  std::shared_ptr<const Source<S, T>> source;
  S seed;

  struct Children {
    std::shared_ptr<const Source<S, T>> source;
    std::shared_ptr<const std::vector<S>> seeds;
    std::size_t next = 0;

    rc::Maybe<rc::Shrinkable<T>> operator()() {
      if (next == seeds->size()) return rc::Nothing;
      return rc::makeShrinkable<ShrinkNode>(ShrinkNode{source, (*seeds)[next++]});
    }
  };

  [[nodiscard]] T value() const { return source->build(seed); }
  [[nodiscard]] rc::Seq<rc::Shrinkable<T>> shrinks() const {
    return rc::Seq<rc::Shrinkable<T>>(
        Children{source, std::make_shared<const std::vector<S>>(source->simpler(seed))});
  }
};

// Half of each range is open at size 0, and all of it from half the nominal size on.
Shape grown(Shape shape, int size) {
  const auto share = static_cast<std::size_t>(std::clamp(size + 50, 50, 100));
  for (oracle::Range* range : {&shape.rows, &shape.columns}) {
    if (range->least > range->most) continue;
    range->most = range->least + ((range->most - range->least) * share + 99) / 100;
  }
  return shape;
}

template <class S, class T = S>
rc::Gen<T> from_source(const Shape& shape, Source<S, T> parts) {
  const auto source = std::make_shared<const Source<S, T>>(std::move(parts));
  return [shape, source](const rc::Random& random, int size) {
    Dice dice(rc::Random(random).next());
    using Node = ShrinkNode<S, T>;
    return rc::makeShrinkable<Node>(Node{source, source->sample(dice, grown(shape, size))});
  };
}

template <class T>
T itself(const T& value) {
  return value;
}

// Values built from recipes that `promise` holds of, before and after shrinking.
template <class R, class T>
rc::Gen<T> from_recipes(const R& ring, const Shape& shape, bool (*promise)(const Recipe<R>&),
                        T (Recipe<R>::*build)() const) {
  const auto sample = [ring, promise](Dice& dice, const Shape& bounds) {
    while (true) {
      const auto [rows, columns] = oracle::sample_dimensions(dice, bounds);
      const std::size_t most = std::min(rows, columns);
      const std::size_t rank = dice.one_in(2) ? dice.between(0, most) : most;
      Recipe<R> recipe = Recipe<R>::sample(dice, ring, rows, columns, rank);
      if (promise(recipe)) return recipe;
    }
  };
  const auto simpler = [shape, promise](const Recipe<R>& recipe) {
    std::vector<Recipe<R>> recipes = recipe.simpler(shape);
    std::erase_if(recipes, [promise](const Recipe<R>& other) { return !promise(other); });
    return recipes;
  };
  return from_source<Recipe<R>, T>(shape, {sample, simpler, build});
}

template <class R>
bool any_recipe(const Recipe<R>& /*recipe*/) {
  return true;
}

oracle::Range at_least_one(oracle::Range range) {
  return {std::max<std::size_t>(range.least, 1), range.most};
}

}  // namespace

rc::Gen<Integer> integers(const Integer& least, const Integer& most) {
  if (least > most) throw InputError("a generator's range of integers is empty");
  const auto sample = [least, count = most - least + 1](Dice& dice, const Shape& /*shape*/) {
    return least + mod(dice.natural(count.bits() + 16), count);
  };
  const auto simpler = [goal = std::clamp(Integer(), least, most)](const Integer& value) {
    IntegerVector values;
    for (Integer gap = abs(value - goal); !gap.is_zero(); gap = divide(gap, 2).quotient) {
      values.push_back(value > goal ? value - gap : value + gap);
    }
    return values;
  };
  return from_source<Integer>({}, {sample, simpler, itself<Integer>});
}

template <EuclideanRing R>
rc::Gen<Element<R>> elements(const R& ring, const Shape& shape, Family family) {
  const auto sample = [ring, family](Dice& dice, const Shape& bounds) {
    return oracle::sample_element(dice, ring, bounds, family);
  };
  return from_source<Element<R>>(
      shape, {sample, oracle::simpler_elements<Element<R>>, itself<Element<R>>});
}

template <EuclideanRing R>
rc::Gen<Matrix<R>> matrices(const R& ring, const Shape& shape, Family family) {
  const auto sample = [ring, family](Dice& dice, const Shape& bounds) {
    return oracle::sample_matrix(dice, ring, bounds, family);
  };
  const auto simpler = [shape](const Matrix<R>& a) { return oracle::simpler_matrices(a, shape); };
  return from_source<Matrix<R>>(shape, {sample, simpler, itself<Matrix<R>>});
}

template <EuclideanRing R>
rc::Gen<oracle::Unimodular<R>> unimodular_matrices(const R& ring, std::size_t size) {
  return from_recipes(ring, Shape::exactly(size, 0), any_recipe<R>, &Recipe<R>::left_transform);
}

template <EuclideanRing R>
rc::Gen<oracle::Planted<R>> planted_matrices(const R& ring, const Shape& shape) {
  return from_recipes(ring, shape, any_recipe<R>, &Recipe<R>::planted);
}

template <EuclideanRing R>
rc::Gen<oracle::Planted<R>> rank_deficient_matrices(const R& ring, const Shape& shape) {
  const auto deficient = [](const Recipe<R>& recipe) {
    return recipe.factors.size() < std::min(recipe.rows, recipe.columns);
  };
  return from_recipes(ring, {at_least_one(shape.rows), at_least_one(shape.columns), shape.square},
                      +deficient, &Recipe<R>::planted);
}

template <EuclideanRing R>
rc::Gen<oracle::System<R>> systems(const R& ring, const Shape& shape, Family family) {
  using System = oracle::System<R>;
  const auto sample = [ring, family](Dice& dice, const Shape& bounds) {
    return oracle::sample_system(dice, ring, bounds, family);
  };
  const auto simpler = [shape](const System& s) { return oracle::simpler_systems(s, shape); };
  return from_source<System>(shape, {sample, simpler, itself<System>});
}

template <EuclideanRing R>
rc::Gen<oracle::SolvableSystem<R>> solvable_systems(const R& ring, const Shape& shape,
                                                    Family family) {
  // The seed holds the transpose of A beside x, so that x loses the entries of dropped columns.
  using Seed = oracle::System<R>;
  const auto sample = [ring, family](Dice& dice, const Shape& bounds) {
    Seed seed = {oracle::sample_matrix(dice, ring, bounds, family).transposed(), {}};
    seed.rhs.resize(seed.matrix.rows());
    for (Element<R>& entry : seed.rhs) entry = oracle::sample_element(dice, ring, bounds);
    return seed;
  };
  Shape turned = shape;
  if (!shape.square) std::swap(turned.rows, turned.columns);
  const auto simpler = [turned](const Seed& seed) { return oracle::simpler_systems(seed, turned); };
  const auto build = [](const Seed& seed) {
    const Matrix<R> a = seed.matrix.transposed();
    return oracle::SolvableSystem<R>{a, a * seed.rhs, seed.rhs};
  };
  return from_source<Seed, oracle::SolvableSystem<R>>(shape, {sample, simpler, build});
}

template <EuclideanRing R>
rc::Gen<oracle::System<R>> unsolvable_systems(const R& ring, const Shape& shape) {
  const auto unsolvable = [](const Recipe<R>& recipe) { return recipe.has_unsolvable_system(); };
  return from_recipes(ring, {at_least_one(shape.rows), shape.columns, shape.square}, +unsolvable,
                      &Recipe<R>::unsolvable_system);
}

#define LATCERT_INSTANTIATE(R)                                                                  \
  template rc::Gen<Element<R>> elements(const R&, const Shape&, Family);                        \
  template rc::Gen<Matrix<R>> matrices(const R&, const Shape&, Family);                         \
  template rc::Gen<oracle::Unimodular<R>> unimodular_matrices(const R&, std::size_t);           \
  template rc::Gen<oracle::Planted<R>> planted_matrices(const R&, const Shape&);                \
  template rc::Gen<oracle::Planted<R>> rank_deficient_matrices(const R&, const Shape&);         \
  template rc::Gen<oracle::System<R>> systems(const R&, const Shape&, Family);                  \
  template rc::Gen<oracle::SolvableSystem<R>> solvable_systems(const R&, const Shape&, Family); \
  template rc::Gen<oracle::System<R>> unsolvable_systems(const R&, const Shape&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::gen
