/// @file
/// Another solver's answer, as it gave it, and how one is read from text.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "latcert/core/error.hpp"
#include "latcert/core/euclid.hpp"
#include "latcert/io/format.hpp"
#include "latcert/oracle/convention.hpp"

namespace latcert::oracle {

/// Each member that is present is judged. A 0×0 matrix stands for any matrix without entries.
template <EuclideanRing R>
struct Claim {
  /// H, the Smith form, or a basis of the kernel.
  std::optional<Matrix<R>> matrix = {};
  /// The invariants, a solution, or the orders of cyclic factors with 0 for a free one.
  std::optional<Vector<R>> vector = {};
  std::optional<Element<R>> determinant = {};
  std::optional<Matrix<R>> left = {};   ///< U, of a Hermite or Smith form.
  std::optional<Matrix<R>> right = {};  ///< V, of a Smith form.
  std::optional<std::size_t> rank = {};
  std::optional<bool> solvable = {};
  std::optional<std::vector<Fraction<Element<R>>>> farkas = {};
  std::optional<std::size_t> free_rank = {};  ///< Free factors after those in `vector`.
  std::optional<Matrix<R>> generators = {};
  std::optional<Matrix<R>> map = {};
  std::optional<Json> verdicts = {};  ///< An object with keys of `symplectic classify --json`.
  std::string reading = {};           ///< How an ambiguous text was taken, for the verdict to say.
};

/// The text of a claim, and how to take it.
struct ClaimText {
  std::string_view text;
  std::string source = "the claim";  ///< What messages call it.
  io::Format format = io::Format::automatic;
};

/// A claim that is readable but holds a number outside the ring, such as 2.5 over Z, and so is
/// false.
class NumberOutsideRing : public InputError {
 public:
  using InputError::InputError;
};

/// The claims that a text may be, the likeliest first. There are two if its first line could be
/// either a row or a shape. Throws InputError if there is none.
template <EuclideanRing R>
std::vector<Claim<R>> read_claims(const Problem<R>& problem, const ClaimText& claim,
                                  const Convention& convention);

}  // namespace latcert::oracle
