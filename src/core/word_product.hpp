// Exact products of matrices of small integers, held in doubles for the vector units.
#pragma once

#include <cstddef>
#include <vector>

namespace latcert {

// Integers up to 2^kExactBits in magnitude are exact in a double.
constexpr std::size_t kExactBits = 53;

// The instruction sets that word_product() can use.
enum class VectorUnit { portable, avx2, avx512 };

// The units that this processor has, the fastest last.
const std::vector<VectorUnit>& available_vector_units();

// The dimensions of the product of a rows×inner and an inner×columns matrix.
struct ProductShape {
  std::size_t rows;
  std::size_t inner;
  std::size_t columns;
};

// Sets c = a·b, all stored row by row.
//
// The entries must be integers with inner·max|a|·max|b| ≤ 2^kExactBits. Then every product and
// partial sum is an integer that a double holds, so no operation rounds, whatever their order.
void word_product(ProductShape shape, const double* a, const double* b, double* c,
                  VectorUnit unit = available_vector_units().back());

}  // namespace latcert
