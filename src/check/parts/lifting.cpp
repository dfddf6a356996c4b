#include <algorithm>

#include "check/parts.hpp"

namespace latcert {
namespace {

// (minuend - subtrahend) / modulus, which must be exact.
IntegerMatrix lifted_residue(const std::string& what, IntegerMatrix minuend,
                             const IntegerMatrix& subtrahend, const Integer& modulus) {
  for (std::size_t i = 0; i < minuend.rows(); ++i) {
    for (std::size_t j = 0; j < minuend.columns(); ++j) {
      Division<Integer> division = divide(minuend(i, j) -= subtrahend(i, j), modulus);
      require(division.remainder.is_zero(), "lifts_to_inverse",
              [&] { return what + ": the modulus does not divide " + entry_name(i, j); });
      minuend(i, j) = std::move(division.quotient);
    }
  }
  return minuend;
}

IntegerMatrix balanced_entries(IntegerMatrix a, const Integer& modulus) {
  for (Integer& entry : a.entries()) entry = balanced_mod(entry, modulus);
  return a;
}

bool all_entries_below(const IntegerMatrix& a, const Integer& bound) {
  const Integer lower = -bound;
  return std::all_of(a.entries().begin(), a.entries().end(),
                     [&](const Integer& entry) { return lower < entry && entry < bound; });
}

}  // namespace

// Each step keeps I = W·B + c·R true for some integer B and c, so R = 0 gives W an inverse.
void require_lifts_to_inverse(std::string_view what, const IntegerMatrix& w,
                              const Lifting& lifting) {
  constexpr const char* kName = "lifts_to_inverse";
  const std::string subject(what);
  const Integer& modulus = lifting.modulus;
  const std::size_t size = w.rows();
  require_has_shape(subject, w, size, size);
  require_has_shape(subject + ", modular inverse", lifting.inverse, size, size);
  require(modulus >= 2, kName, subject + ": the modulus is below 2");
  require(lifting.steps <= kMaxLiftingSteps, kName, subject + ": too many steps");

  IntegerMatrix residue =
      lifted_residue(subject, IntegerMatrix::identity({}, size), w * lifting.inverse, modulus);
  for (std::size_t step = 0; step < lifting.steps && !residue.is_zero(); ++step) {
    require(all_entries_below(residue, modulus), kName, subject + ": the residue is too large");
    IntegerMatrix square = residue * residue;
    // Reducing the square first leaves the correction as it is and shortens the product.
    const IntegerMatrix correction =
        balanced_entries(lifting.inverse * balanced_entries(square, modulus), modulus);
    residue = lifted_residue(subject, std::move(square), w * correction, modulus);
  }
  require(residue.is_zero(), kName, subject + ": the residue does not reach zero");
}

}  // namespace latcert
