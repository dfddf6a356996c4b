/// @file
/// Judges another solver's answer. Any correct answer passes, not only the canonical one.
///
/// A verdict rests on latcert's own answer, whose certificate has passed its checker, and on
/// products. It costs about as much as solving the problem once.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "latcert/core/error.hpp"
#include "latcert/oracle/claim.hpp"
#include "latcert/oracle/convention.hpp"

namespace latcert::oracle {

/// Whether a claim is correct, and why.
struct [[nodiscard]] Judgement {
  bool correct = false;
  std::string reason;  ///< One line. It counts rows and columns from 1, as the claim has them.
  /// Builds a checked certificate of kind `refutation`. It is empty for a correct claim, and for a
  /// wrong one that no statement of that kind fits, such as a rank or a symplectic verdict.
  std::function<Json()> refutation = {};
  bool misshapen = false;  ///< Whether the claim is wrong by its shape alone.
  /// The rules that settled an ambiguity in the claim's text, for the user to see.
  std::vector<std::string> notes = {};

  explicit operator bool() const { return correct; }
};

/// Judges a claim in memory. Throws InputError if the problem is not well posed, or if the claim
/// lacks the answer to its task.
template <EuclideanRing R>
Judgement judge(const Problem<R>& problem, const Claim<R>& claim,
                const Convention& convention = {});

/// Judges a claim as a solver printed it. Throws InputError also if it cannot be read.
Judgement judge_text(const AnyProblem& problem, const ClaimText& claim,
                     const Convention& convention = {});

/// A sentence that names the other conventions in which the claim is correct; empty if none.
std::string convention_hint(const AnyProblem& problem, const ClaimText& claim,
                            const Convention& convention);

/// Whether `h` is the Hermite form of `a`, with or without its zero rows.
template <EuclideanRing R>
Judgement judge_hnf(const Matrix<R>& a, const Matrix<R>& h) {
  return judge<R>({Task::hnf, a}, {.matrix = h});
}

/// Whether these are the Smith invariants of `a`, up to units.
template <EuclideanRing R>
Judgement judge_snf(const Matrix<R>& a, const Vector<R>& invariants) {
  return judge<R>({Task::snf, a}, {.vector = invariants});
}

/// Whether the rows of `basis` are a basis of all x with a·x = 0.
template <EuclideanRing R>
Judgement judge_kernel(const Matrix<R>& a, const Matrix<R>& basis) {
  return judge<R>({Task::kernel, a}, {.matrix = basis});
}

/// Whether `x` solves a·x = b or, without `x`, whether nothing does.
template <EuclideanRing R>
Judgement judge_solve(const Matrix<R>& a, const Vector<R>& b, const std::optional<Vector<R>>& x) {
  return judge<R>({Task::solve, a, b}, {.vector = x, .solvable = x.has_value()});
}

/// Whether `value` is the determinant of `a`.
template <EuclideanRing R>
Judgement judge_det(const Matrix<R>& a, const Element<R>& value) {
  return judge<R>({Task::det, a}, {.determinant = value});
}

}  // namespace latcert::oracle
