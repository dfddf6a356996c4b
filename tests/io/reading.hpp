// Expectations about what a text is read as.
#pragma once

#include <string>
#include <string_view>

#include "latcert/core/error.hpp"
#include "latcert/io/read.hpp"
#include "support/catch.hpp"

namespace latcert::testing {

inline io::ReadOptions in_format(std::string_view name) { return {io::format_named(name)}; }

inline io::ReadOptions assuming(std::string_view what) {
  io::ReadOptions options;
  options.assume(what);
  return options;
}

// "1 2; 3 4", or the shape of a matrix without entries.
template <EuclideanRing R = Integers>
std::string reading(std::string_view text, const io::ReadOptions& options = {},
                    const std::string& name = "A.txt") {
  const Matrix<R> matrix = io::to_matrix(io::read_table(text, name, options), R{});
  if (matrix.entries().empty()) return matrix.shape();
  std::string rows;
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    for (std::size_t j = 0; j < matrix.columns(); ++j) {
      if (i + j > 0) rows += j == 0 ? "; " : " ";
      rows += to_string(matrix(i, j));
    }
  }
  return rows;
}

// The message with which a text is refused, or what it was read as.
template <EuclideanRing R = Integers, class Refusal = InputError>
std::string refusal(std::string_view text, const io::ReadOptions& options = {},
                    const std::string& name = "A.txt") {
  try {
    return "read as " + reading<R>(text, options, name);
  } catch (const Refusal& error) {
    return error.what();
  }
}

inline std::string notes_on(std::string_view text, const io::ReadOptions& options = {}) {
  std::string notes;
  const io::Table table = io::read_table(text, "A.txt", options);
  for (const std::string& note : table.notes()) notes += note + "\n";
  return notes;
}

template <EuclideanRing R = Integers>
void expect_read(std::string_view text, const std::string& rows,
                 const io::ReadOptions& options = {}) {
  INFO(text);
  CHECK(refusal<R>(text, options) == "read as " + rows);
}

template <EuclideanRing R = Integers>
void expect_refused(std::string_view text, const std::string& part,
                    const io::ReadOptions& options = {}) {
  INFO(text);
  const std::string message = refusal<R>(text, options);
  CHECK_THAT(message, has_text("A.txt") && has_text(part));
}

}  // namespace latcert::testing
