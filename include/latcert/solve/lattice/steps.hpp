/// @file
/// The steps of an algorithm in its paper's notation. No checker reads them.
#pragma once

#include <string>
#include <vector>

#include "latcert/core/matrix.hpp"

namespace latcert {

/// Lines of text. A function that takes a pointer to them writes none if it is null.
using Steps = std::vector<std::string>;

namespace solver {

/// A vector as in `(1, -2, 3)`.
template <EuclideanElement T>
std::string tuple_text(const std::vector<T>& entries);

/// A matrix on one line, as in `[1, 0; -1, 1]`.
template <EuclideanRing R>
std::string bracket_text(const Matrix<R>& a);

/// Appends the line that `line()` builds, and does not call it if nobody listens.
template <class Line>
void add_step(Steps* steps, const Line& line) {
  if (steps != nullptr) steps->emplace_back(line());
}

}  // namespace solver
}  // namespace latcert
