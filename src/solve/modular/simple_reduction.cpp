#include "solve/modular/simple_reduction.hpp"

#include <algorithm>
#include <utility>

#include "latcert/core/error.hpp"
#include "latcert/core/euclid.hpp"
#include "solve/modular/arithmetic.hpp"
#include "solve/modular/steps.hpp"

namespace latcert::solver {
namespace {

// Lemma 1 on column k from row k down, by the steps (4) from the bottom up. Where the gcd so far
// divides the next entry, the step is one addition and the gcd stays in its row until the end.
void align_column(ResidueMatrix& b, RowOperations& operations, std::size_t k) {
  std::size_t carrier = b.rows() - 1;
  for (std::size_t i = carrier; i-- > k;) {
    const Integer carried = b(carrier, k);
    if (carried.is_zero()) {
      carrier = i;
    } else if (const auto [quotient, rest] = divide(b(i, k), carried); rest.is_zero() && i != k) {
      b.add_row(i, carrier, -quotient, k);
      operations.add_row(i, carrier, -quotient);
    } else {
      const TwoByTwo step = bezout_step(b(i, k), carried);
      b.combine_rows(i, carrier, step, k);
      operations.combine_rows(i, carrier, step);
      carrier = i;
    }
  }
}

// Algorithm A on the columns from k on, in the one-sided form (7) of Lemma 2, which changes column
// k alone. Returns d over its new order. All entries are multiples of `floor`.
Integer raise_order(ResidueMatrix& b, RowOperations& operations, std::size_t k,
                    const Integer& floor) {
  Integer common = b.column_content(k, k);
  for (std::size_t j = k + 1; j < b.columns() && common != floor; ++j) {
    const Integer other = b.column_content(j, k);
    const Integer factor = stabilizer(b.ring(), common, other);
    b.add_column(k, j, factor, k);
    operations.add_row(k, j, factor);
    common = gcd(common, other);
  }
  return common;
}

// The construction (8) to (10) in the proof of Lemma 2.
Bezout<Integer> combine_by_alignment(const Residues& ring, const IntegerVector& a,
                                     const IntegerVector& b) {
  if (a.empty()) return {ring.modulus, 1, 1};
  ResidueMatrix pair(ring, IntegerMatrix({}, {b, a}, a.size()).transposed());
  RowOperations unused(ring, a.size());
  align_column(pair, unused, 0);
  return unit_bezout(ring, pair(0, 1), pair(0, 0));
}

}  // namespace

Alignment align(const Residues& ring, const IntegerVector& a) {
  if (a.empty()) throw InputError("a vector without entries cannot be aligned with the first axis");
  ResidueMatrix column(ring, IntegerMatrix::from_column({}, a));
  RowOperations operations(ring, a.size());
  align_column(column, operations, 0);
  return {std::move(operations), column(0, 0)};
}

IntegerVector maximal_order_combination(const Residues& ring, const IntegerMatrix& a,
                                        std::size_t index) {
  return merge_rows(ring, a, index, [&ring](const IntegerVector& x, const IntegerVector& y) {
    return combine_by_alignment(ring, x, y);
  });
}

SimpleReduction::SimpleReduction(const Residues& ring, const IntegerMatrix& a)
    : ring_(ring), on_generators_(ring, a.rows()), on_coordinates_(ring, a.columns()) {
  ResidueMatrix b(ring, a.transposed());  // The paper's basis matrix.
  for (std::size_t k = 0; k < std::min(b.rows(), b.columns()); ++k) {
    const Integer diagonal = raise_order(b, on_generators_, k, k == 0 ? 1 : sequence_.back());
    if (diagonal == ring.modulus) break;
    align_column(b, on_coordinates_, k);
    // Column k now has one entry and row k is not read again, so these need only be recorded.
    on_generators_.scale_row(k, unit_to_divisor(ring, b(k, k)));
    for (std::size_t j = k + 1; j < b.columns(); ++j) {
      on_generators_.add_row(j, k, -exact_quotient(b(k, j), diagonal));
    }
    sequence_.push_back(diagonal);
  }
}

Integer SimpleReduction::cardinality() const {
  Integer product = 1;
  for (const Integer& entry : sequence_) product *= exact_quotient(ring_.modulus, entry);
  return product;
}

IntegerMatrix SimpleReduction::left() const { return on_generators_.matrix(); }

IntegerMatrix SimpleReduction::left_inverse() const { return on_generators_.inverse(); }

IntegerMatrix SimpleReduction::right() const { return on_coordinates_.matrix().transposed(); }

IntegerMatrix SimpleReduction::free_basis() const { return on_coordinates_.inverse().transposed(); }

IntegerMatrix SimpleReduction::minimal_basis() const {
  return scale_rows(ring_, sequence_,
                    on_coordinates_.inverse_columns(index_range(0, rank())).transposed());
}

SameSpanModulo SimpleReduction::span() const {
  const Indices leading = index_range(0, rank());
  return {on_generators_.inverse_columns(leading), on_generators_.rows(leading)};
}

DiagonalWitness SimpleReduction::witness() const {
  const Indices leading = index_range(0, rank());
  return {on_coordinates_.inverse_columns(leading).transposed(),
          on_coordinates_.rows(leading).transposed(), span()};
}

ModularSmithCertificate smith(const Residues& ring, const IntegerMatrix& a, Transforms transforms) {
  const SimpleReduction reduction(ring, a);
  ModularSmithCertificate c;
  c.ring = ring;
  c.matrix = a;
  c.invariants = reduction.sequence();
  c.rank = reduction.rank();
  if (transforms == Transforms::include) {
    c.left = reduction.left();
    c.right = reduction.right();
    c.left_inverse = reduction.left_inverse();
    c.right_inverse = reduction.free_basis();
  } else {
    c.diagonal = reduction.witness();
  }
  return c;
}

}  // namespace latcert::solver
