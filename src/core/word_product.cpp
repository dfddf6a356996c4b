#include "core/word_product.hpp"

#include <algorithm>
#include <array>
#include <cstring>

#include "latcert/core/parallel.hpp"

namespace latcert {
namespace {

// A tile of kTileRows rows and two vectors' width of the product stays in registers.
constexpr std::size_t kTileRows = 6;
constexpr std::size_t kInnerBlock = 256;

using TwoDoubles = double __attribute__((vector_size(16)));
using FourDoubles = double __attribute__((vector_size(32)));
using EightDoubles = double __attribute__((vector_size(64)));

template <class Lanes>
[[gnu::always_inline]] inline void add_vector(const Lanes& term, double* out) {
  Lanes total;
  std::memcpy(&total, out, sizeof(Lanes));
  total += term;
  std::memcpy(out, &total, sizeof(Lanes));
}

// Adds the product of a strip of a and a packed panel of b to the tile's corner of c.
template <class Lanes>
[[gnu::always_inline]] inline void add_tile(ProductShape whole, ProductShape tile, const double* a,
                                            const double* panel, double* c) {
  constexpr std::size_t kLanes = sizeof(Lanes) / sizeof(double);
  std::array<const double*, kTileRows> row{};
  for (std::size_t i = 0; i < kTileRows; ++i) row[i] = a + std::min(i, tile.rows - 1) * whole.inner;
  Lanes sums[kTileRows][2] = {};  // NOLINT(modernize-avoid-c-arrays): keeps the vector attribute.
  for (std::size_t k = 0; k < tile.inner; ++k) {
    Lanes low;
    Lanes high;
    std::memcpy(&low, panel + 2 * k * kLanes, sizeof(Lanes));
    std::memcpy(&high, panel + (2 * k + 1) * kLanes, sizeof(Lanes));
#pragma GCC unroll 6
    for (std::size_t i = 0; i < kTileRows; ++i) {
      sums[i][0] += row[i][k] * low;
      sums[i][1] += row[i][k] * high;
    }
  }
#pragma GCC unroll 6
  for (std::size_t i = 0; i < kTileRows; ++i) {
    if (i >= tile.rows) break;
    double* out = c + i * whole.columns;
    if (tile.columns == 2 * kLanes) {
      add_vector(sums[i][0], out);
      add_vector(sums[i][1], out + kLanes);
    } else {
      std::array<double, 2 * kLanes> sum{};
      add_vector(sums[i][0], sum.data());
      add_vector(sums[i][1], sum.data() + kLanes);
      for (std::size_t j = 0; j < tile.columns; ++j) out[j] += sum[j];
    }
  }
}

template <class Lanes>
[[gnu::always_inline]] inline void add_blocked(ProductShape shape, const double* a, const double* b,
                                               double* c) {
  constexpr std::size_t kWidth = 2 * sizeof(Lanes) / sizeof(double);
  alignas(Lanes) std::array<double, kInnerBlock * kWidth> panel{};
  for (std::size_t k = 0; k < shape.inner; k += kInnerBlock) {
    const std::size_t depth = std::min(kInnerBlock, shape.inner - k);
    for (std::size_t j = 0; j < shape.columns; j += kWidth) {
      const std::size_t width = std::min(kWidth, shape.columns - j);
      for (std::size_t d = 0; d < depth; ++d) {
        const double* from = b + (k + d) * shape.columns + j;
        double* to = &panel[d * kWidth];
        if (width == kWidth) {
          // A copy of constant size is a few vector moves; one of any size is slow to start.
          std::memcpy(to, from, kWidth * sizeof(double));
        } else {
          std::copy_n(from, width, to);
        }
      }
      for (std::size_t i = 0; i < shape.rows; i += kTileRows) {
        add_tile<Lanes>(shape, {std::min(kTileRows, shape.rows - i), depth, width},
                        a + i * shape.inner + k, panel.data(), c + i * shape.columns + j);
      }
    }
  }
}

#ifdef __x86_64__
[[gnu::target("avx512f")]] void add_avx512(ProductShape shape, const double* a, const double* b,
                                           double* c) {
  add_blocked<EightDoubles>(shape, a, b, c);
}

[[gnu::target("avx2,fma")]] void add_avx2(ProductShape shape, const double* a, const double* b,
                                          double* c) {
  add_blocked<FourDoubles>(shape, a, b, c);
}
#endif

void add_with(VectorUnit unit, ProductShape shape, const double* a, const double* b, double* c) {
#ifdef __x86_64__
  if (unit == VectorUnit::avx512) return add_avx512(shape, a, b, c);
  if (unit == VectorUnit::avx2) return add_avx2(shape, a, b, c);
#else
  static_cast<void>(unit);
#endif
  add_blocked<TwoDoubles>(shape, a, b, c);
}

}  // namespace

const std::vector<VectorUnit>& available_vector_units() {
  static const std::vector<VectorUnit> units = [] {
    std::vector<VectorUnit> found{VectorUnit::portable};
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
      found.push_back(VectorUnit::avx2);
    }
    if (__builtin_cpu_supports("avx512f")) found.push_back(VectorUnit::avx512);
#endif
    return found;
  }();
  return units;
}

void word_product(ProductShape shape, const double* a, const double* b, double* c,
                  VectorUnit unit) {
  std::fill_n(c, shape.rows * shape.columns, 0.0);
  // A thread pays from a few million multiplications on; a row block of `a` fits the cache.
  constexpr std::size_t kWorkPerThread = std::size_t{1} << 22;
  constexpr std::size_t kRowBlock = 40 * kTileRows;
  const std::size_t grain = kWorkPerThread / (shape.inner * shape.columns + 1) + 1;
  parallel_ranges(shape.rows, grain, [&](std::size_t first, std::size_t last) {
    for (std::size_t i = first; i < last; i += kRowBlock) {
      add_with(unit, {std::min(kRowBlock, last - i), shape.inner, shape.columns},
               a + i * shape.inner, b, c + i * shape.columns);
    }
  });
}

}  // namespace latcert
