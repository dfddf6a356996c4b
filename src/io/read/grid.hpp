// Lines cut into cells at blanks, commas, semicolons, tabs or bars.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "io/read/readers.hpp"

namespace latcert::io {

// Rows of any lengths. Cells are trimmed, have lost their quotation marks, and may be empty.
struct Grid {
  struct Row {
    std::size_t first;  // Its first cell's index.
    std::size_t size;
    std::size_t line;
  };

  char delimiter = ' ';
  std::vector<std::string_view> cells;
  std::vector<Row> rows;

  [[nodiscard]] std::span<const std::string_view> cells_of(const Row& row) const {
    return {cells.data() + row.first, row.size};
  }
  // The first row whose length is not that of the first row, or null.
  [[nodiscard]] const Row* ragged_row() const;
  [[nodiscard]] bool has_empty_cell() const;
};

// Whether a word is an operator that joins its neighbours into one entry, as in `x + 1`.
bool is_joining_operator(std::string_view word);

// Appends the cells of a line; a delimiter of ' ' stands for runs of blanks.
void split_line(std::string_view line, char delimiter, std::vector<std::string_view>& cells);

// Finds the delimiter and cuts every line that is not blank.
Grid split_grid(Passage data, const ReadOptions& options, Table& table);

// Fills a table from a grid whose first row is a shape, if it is one by the rule of
// docs/formats.md. Otherwise returns false, with a note if that reading would have fitted.
bool read_headed(const Grid& grid, const ReadOptions& options, Table& table);

// "this row has 2 entries but the row on line 1 has 3"
std::string ragged_message(std::size_t size, std::size_t expected, std::size_t expected_line);

}  // namespace latcert::io
