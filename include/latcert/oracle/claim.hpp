/// @file
/// Another solver's answer, as it gave it.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "latcert/certificate/json.hpp"
#include "latcert/core/euclid.hpp"
#include "latcert/core/matrix.hpp"
#include "latcert/io/read.hpp"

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
};

/// The text of a claim, and how to take it.
struct ClaimText {
  std::string_view text;             ///< The bytes, in any encoding that io::read_table() takes.
  std::string source = "the claim";  ///< What messages call it.
  io::ReadOptions options = {};      ///< Its format applies to a bare claim only.
};

}  // namespace latcert::oracle
