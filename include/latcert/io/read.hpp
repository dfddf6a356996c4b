/// @file
/// Reads a matrix in any format of docs/formats.md. Time and memory are linear in the text.
#pragma once

#include <string>
#include <string_view>

#include "latcert/io/table.hpp"

namespace latcert::io {

/// The layouts that can be read.
enum class Format { automatic, plain, headed };

/// What settles a file that could be read in more than one way.
struct ReadOptions {
  Format format = Format::automatic;
};

/// The table in the bytes of a file that messages call `source`. Throws InputError with the line
/// and the cause, or LimitError past limits().
Table read_table(std::string_view bytes, const std::string& source,
                 const ReadOptions& options = {});

/// The table in a file, or in standard input for `-`.
Table read_table_file(const std::string& path, const ReadOptions& options = {});

/// The matrix in a file, or in standard input for `-`.
template <EuclideanRing R = Integers>
Matrix<R> read_matrix(const std::string& path, const R& ring = {},
                      const ReadOptions& options = {}) {
  return to_matrix(read_table_file(path, options), ring);
}

}  // namespace latcert::io
