#include "latcert/oracle/sample/matrices.hpp"

#include <algorithm>
#include <array>

#include "latcert/core/error.hpp"
#include "oracle/named.hpp"
#include "oracle/sample/elements.hpp"
#include "oracle/sample/recipe.hpp"

namespace latcert::oracle {
namespace {

std::size_t sample_dimension(Dice& dice, Range range) {
  if (range.least > range.most) throw InputError("a generator's range of sizes is empty");
  const std::size_t count = dice.between(range.least, range.most);
  return count > 0 || range.most == 0 || dice.one_in(4) ? count : dice.between(1, range.most);
}

template <class R, class Entry>
Matrix<R> filled(const R& ring, std::size_t rows, std::size_t columns, const Entry& entry) {
  Matrix<R> a(ring, rows, columns);
  for (std::size_t i = 0; i < rows; ++i) {
    for (std::size_t j = 0; j < columns; ++j) a(i, j) = entry(i, j);
  }
  return a;
}

template <class R>
Matrix<R> sample_empty(Dice& dice, const R& ring, const Shape& shape, std::size_t m,
                       std::size_t n) {
  const bool no_rows = shape.allows(0, n);
  if (shape.allows(m, 0) && (!no_rows || dice.one_in(2))) return {ring, m, 0};
  if (no_rows) return {ring, 0, n};
  return shape.allows(0, 0) ? Matrix<R>(ring, 0, 0) : Matrix<R>(ring, m, n);
}

template <class R>
Matrix<R> sample_family(Dice& dice, const R& ring, const Shape& shape, Family family) {
  const auto dimensions = sample_dimensions(dice, shape);
  const std::size_t m = dimensions.first;
  const std::size_t n = dimensions.second;
  const std::size_t most = std::min(m, n);
  const auto small = [&](std::size_t /*i*/, std::size_t /*j*/) {
    return sample_element(dice, ring, shape);
  };
  const std::size_t odds = dice.between(1, 4);
  switch (family) {
    case Family::empty:
      return sample_empty(dice, ring, shape, m, n);
    case Family::planted: {
      const std::size_t rank = dice.one_in(3) ? dice.between(0, most) : most;
      return Recipe<R>::sample(dice, ring, m, n, rank).planted().matrix;
    }
    case Family::rank_deficient: {
      const std::size_t rank = most == 0 ? 0 : std::max(dice.below(most), dice.below(most));
      const Matrix<R> tall = filled(ring, m, rank, small);
      return tall * filled(ring, rank, n, small);
    }
    case Family::sparse:
      return filled(ring, m, n, [&](std::size_t i, std::size_t j) {
        return dice.one_in(odds + 1) ? small(i, j) : Element<R>();
      });
    case Family::triangular:
      return filled(ring, m, n, [&](std::size_t i, std::size_t j) {
        return i == j || (i < j && odds > 2) ? small(i, j) : Element<R>();
      });
    default:
      return filled(ring, m, n, [&](std::size_t /*i*/, std::size_t /*j*/) {
        return sample_element(dice, ring, shape, dice.one_in(odds) ? family : Family::small);
      });
  }
}

// Makes one row zero, or a copy of another.
template <class R>
Matrix<R> with_degenerate_row(Dice& dice, Matrix<R> a) {
  if (a.rows() == 0) return a;
  const std::size_t target = dice.below(a.rows());
  const std::size_t source = dice.one_in(2) ? target : dice.below(a.rows());
  for (std::size_t j = 0; j < a.columns(); ++j) {
    a(target, j) = source == target ? Element<R>() : a(source, j);
  }
  return a;
}

}  // namespace

Family family_named(std::string_view name) {
  const std::string_view* found = &item_named(kFamilyNames, std::identity(), name, "family");
  return static_cast<Family>(found - kFamilyNames.data());
}

std::pair<std::size_t, std::size_t> sample_dimensions(Dice& dice, const Shape& shape) {
  const std::size_t rows = sample_dimension(dice, shape.rows);
  return {rows, shape.square ? rows : sample_dimension(dice, shape.columns)};
}

template <EuclideanRing R>
Matrix<R> sample_matrix(Dice& dice, const R& ring, const Shape& shape, Family family) {
  if (family != Family::mixed) return sample_family(dice, ring, shape, family);
  if (dice.one_in(40)) return sample_family(dice, ring, shape, Family::empty);
  constexpr std::array kMix = {Family::small,          Family::small,      Family::small,
                               Family::sparse,         Family::sparse,     Family::planted,
                               Family::planted,        Family::triangular, Family::rank_deficient,
                               Family::rank_deficient, Family::huge,       Family::word_boundary};
  const Family chosen = kMix.at(dice.below(kMix.size()));
  const Shape varied = shape.with_bits(
      dice.one_in(3) ? dice.between(1, std::max<std::size_t>(shape.bits, 1)) : shape.bits);
  Matrix<R> a = sample_family(dice, ring, varied, chosen);
  if (dice.one_in(12)) a = with_degenerate_row(dice, std::move(a));
  if (dice.one_in(12)) a = with_degenerate_row(dice, a.transposed()).transposed();
  return a;
}

template <EuclideanRing R>
System<R> sample_system(Dice& dice, const R& ring, const Shape& shape, Family family) {
  Matrix<R> a = sample_matrix(dice, ring, shape, family);
  const auto vector = [&](std::size_t length) {
    return sample_family(dice, ring,
                         Shape{{1, 1}, {length, length}, false, shape.bits, shape.degree},
                         Family::small)
        .row_vector(0);
  };
  Vector<R> b = dice.one_in(5) ? vector(a.rows()) : a * vector(a.columns());
  if (!b.empty() && dice.one_in(4)) b[dice.below(b.size())] += ring.from_integer(1);
  return {std::move(a), std::move(b)};
}

#define LATCERT_INSTANTIATE(R)                                             \
  template Matrix<R> sample_matrix(Dice&, const R&, const Shape&, Family); \
  template System<R> sample_system(Dice&, const R&, const Shape&, Family);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::oracle
