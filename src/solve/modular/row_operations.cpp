#include "solve/modular/row_operations.hpp"

#include <utility>

#include "latcert/core/error.hpp"

namespace latcert::solver {

RowOperations::RowOperations(Residues ring, std::size_t size)
    : ring_(std::move(ring)), size_(size) {}

void RowOperations::swap_rows(std::size_t i, std::size_t j) {
  steps_.push_back({Kind::swap, i, j, 0});
}

void RowOperations::scale_row(std::size_t i, const Integer& unit) {
  if (unit != 1) steps_.push_back({Kind::scale, i, i, unit});
}

void RowOperations::add_row(std::size_t target, std::size_t source, const Integer& factor) {
  if (!factor.is_zero()) steps_.push_back({Kind::add, target, source, factor});
}

void RowOperations::combine_rows(std::size_t i, std::size_t j, const TwoByTwo& by) {
  steps_.push_back({Kind::combine, i, j, 0});
  combinations_.push_back(by);
}

IntegerMatrix RowOperations::rows(const Indices& chosen) const {
  return replay_backwards(chosen, Replay::transposed).transposed();
}

IntegerMatrix RowOperations::inverse_columns(const Indices& chosen) const {
  return replay_backwards(chosen, Replay::inverted);
}

IntegerMatrix RowOperations::matrix() const { return rows(index_range(0, size_)); }

IntegerMatrix RowOperations::inverse() const { return inverse_columns(index_range(0, size_)); }

// Transposing and inverting both reverse a product, so either is applied last step first.
IntegerMatrix RowOperations::replay_backwards(const Indices& chosen, Replay how) const {
  ResidueMatrix result(ring_, size_, chosen.size());
  for (std::size_t k = 0; k < chosen.size(); ++k) result.set(chosen[k], k, 1);
  const bool inverted = how == Replay::inverted;
  auto combination = combinations_.rbegin();
  for (std::size_t k = steps_.size(); k-- > 0;) {
    const auto& [kind, target, source, factor] = steps_[k];
    switch (kind) {
      case Kind::swap:
        result.swap_rows(target, source);
        break;
      case Kind::scale: {
        const auto unit = inverted ? inverse_mod(factor, ring_.modulus) : factor;
        if (!unit) throw InternalError("a row was scaled by a residue that is no unit");
        result.scale_row(target, *unit);
        break;
      }
      case Kind::add:
        if (inverted) {
          result.add_row(target, source, -factor);
        } else {
          result.add_row(source, target, factor);  // NOLINT(readability-suspicious-call-argument)
        }
        break;
      case Kind::combine: {
        const auto& [a, b, c, d] = *combination++;
        result.combine_rows(target, source,
                            inverted ? TwoByTwo{d, -b, -c, a} : TwoByTwo{a, c, b, d});
        break;
      }
    }
  }
  return result.lifted();
}

}  // namespace latcert::solver
