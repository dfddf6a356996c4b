// The only file that includes fplll, whose headers are slow to compile.
#include <fplll/bkz.h>
#include <fplll/wrapper.h>

#include <algorithm>
#include <stdexcept>
#include <string>

#include "core/entry_bits.hpp"
#include "latcert/core/error.hpp"
#include "solve/lattice/reduction.hpp"

namespace latcert::solver {
namespace {

using FplllMatrix = fplll::ZZ_mat<mpz_t>;

// The limits on a matrix keep its dimensions inside an int.
int as_int(std::size_t count) { return static_cast<int>(count); }

FplllMatrix to_fplll(const IntegerMatrix& a) {
  FplllMatrix copy(as_int(a.rows()), as_int(a.columns()));
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.columns(); ++j) {
      mpz_set(copy(as_int(i), as_int(j)).get_data(), a(i, j).view());
    }
  }
  return copy;
}

// The change of basis that `reduce(basis, transform)` makes. It returns a status of fplll.
template <class Reduce>
IntegerMatrix change_by(const IntegerMatrix& basis, const Reduce& reduce) {
  IntegerMatrix change = IntegerMatrix::identity({}, basis.rows());
  FplllMatrix rows = to_fplll(basis);
  FplllMatrix transform = to_fplll(change);
  try {
    const int status = reduce(rows, transform);
    if (status != fplll::RED_SUCCESS) throw std::runtime_error(fplll::get_red_status_str(status));
  } catch (const std::runtime_error& error) {
    throw InternalError(std::string("fplll could not reduce the basis: ") + error.what());
  }
  for (std::size_t i = 0; i < change.rows(); ++i) {
    for (std::size_t j = 0; j < change.rows(); ++j) {
      change(i, j) = Integer::from_mpz(transform(as_int(i), as_int(j)).get_data());
    }
  }
  return change;
}

IntegerMatrix lll_change(const IntegerMatrix& basis) {
  return change_by(basis, [](FplllMatrix& rows, FplllMatrix& transform) {
    return fplll::lll_reduction(rows, transform);
  });
}

// BKZ on the leading rows of an LLL-reduced basis. It stops before rows so much longer than the
// first that the doubles of fplll's enumeration could not hold both.
IntegerMatrix bkz_change(const IntegerMatrix& basis, std::size_t block) {
  constexpr std::size_t kLargestGap = 200;
  const std::size_t first = entry_bits(basis.row(0));
  std::size_t count = 0;
  std::size_t gap = 0;
  for (; count < basis.rows() && entry_bits(basis.row(count)) <= first + kLargestGap; ++count) {
    gap = std::max(gap + first, entry_bits(basis.row(count))) - first;
  }
  IntegerMatrix change = IntegerMatrix::identity({}, basis.rows());
  if (count <= kLllBlock) return change;
  // Size reduction needs 1.6 bits for each dimension, and must see short rows beside long ones.
  const int precision = as_int(64 + 2 * count + 2 * gap);
  const IntegerMatrix leading =
      change_by(basis.row_range(0, count), [&](FplllMatrix& rows, FplllMatrix& transform) {
        return fplll::bkz_reduction(rows, transform, as_int(std::min(block, count)),
                                    fplll::BKZ_AUTO_ABORT, fplll::FT_MPFR, precision);
      });
  return (leading * change.row_range(0, count)).above(change.row_range(count, basis.rows()));
}

}  // namespace

IntegerMatrix reducing_transform(const IntegerMatrix& basis, std::size_t block) {
  if (basis.rows() < 2) return IntegerMatrix::identity({}, basis.rows());
  IntegerMatrix change = lll_change(basis);
  if (block == kLllBlock) return change;
  change = bkz_change(change * basis, block) * change;
  return lll_change(change * basis) * change;
}

}  // namespace latcert::solver
