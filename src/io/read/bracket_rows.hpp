// The rows that one list in brackets spells.
#pragma once

#include <cstdint>
#include <vector>

#include "io/read/bracket_tree.hpp"

namespace latcert::io {

// A row of cells, or a range of GAP's, which is written out only once the whole shape is known.
struct BracketRow {
  std::size_t line = 0;
  std::vector<Passage> cells = {};
  std::int64_t range_start = 0;
  std::int64_t range_step = 0;
  std::size_t range_size = 0;

  [[nodiscard]] std::size_t size() const { return cells.size() + range_size; }
};

// The rows of a list of words. Semicolons end rows, and so do line breaks if `lines_are_rows`.
std::vector<BracketRow> flat_rows(const BracketList& list, bool lines_are_rows,
                                  const ReadOptions& options, const Table& table);

}  // namespace latcert::io
