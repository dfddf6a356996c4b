// Files that start with their shape, as 4ti2, FLINT and the market split instances do.
#include <algorithm>

#include "io/read/grid.hpp"
#include "latcert/core/error.hpp"
#include "latcert/core/limits.hpp"

namespace latcert::io {
namespace {

bool fills(Shape shape, std::size_t entries) {
  if (shape.columns == 0) return entries == 0;
  return entries % shape.columns == 0 && entries / shape.columns == shape.rows;
}

std::string shape_text(Shape shape) {
  return std::to_string(shape.rows) + "x" + std::to_string(shape.columns);
}

std::optional<Shape> leading_shape(std::span<const std::string_view> cells) {
  if (cells.size() < 2) return std::nullopt;
  const std::optional<std::size_t> rows = parse_count(cells[0]);
  const std::optional<std::size_t> columns = parse_count(cells[1]);
  if (!rows || !columns) return std::nullopt;
  return Shape{*rows, *columns};
}

void limit_declared_shape(Shape shape) {
  try {
    limit_dimension(shape.rows);
    limit_dimension(shape.columns);
    limit_dense_shape(shape.rows, shape.columns);
  } catch (const LimitError& error) {
    throw LimitError(std::string("the first line, read as a shape: ") + error.what());
  }
}

// The first row below the shape that does not have this many entries, or null.
const Grid::Row* row_not_of_width(const Grid& grid, std::size_t width) {
  const auto found = std::find_if(grid.rows.begin() + 1, grid.rows.end(),
                                  [width](const Grid::Row& row) { return row.size != width; });
  return found == grid.rows.end() ? nullptr : &*found;
}

// Whether the rows have one entry more than the shape says, which is then b.
bool has_uncounted_column(const Grid& grid, Shape shape) {
  return shape.rows > 0 && grid.rows.front().size == 2 && grid.rows.size() - 1 == shape.rows &&
         row_not_of_width(grid, shape.columns + 1) == nullptr;
}

// Whether the last word of a file's name is one that 4ti2 gives its results, as in kernel_lat.txt.
bool is_named_after_4ti2(std::string_view name) {
  if (name.ends_with(".txt")) name.remove_suffix(4);
  const std::size_t joint = name.find_last_of("_-");
  return joint != std::string_view::npos &&
         has_word("lat zhom zinhom zfree qhom qfree", name.substr(joint + 1));
}

[[noreturn]] void refuse_misfit(const Grid& grid, Shape shape, bool declared, const Table& table) {
  const Grid::Row& first = grid.rows.front();
  std::string cause = "line " + std::to_string(first.line) + " gives the shape " +
                      shape_text(shape) + " but the file has " +
                      counted(grid.cells.size() - 2, "entry");
  if (has_uncounted_column(grid, shape)) cause += "; use --augmented if the last column is b";
  const Grid::Row* odd = row_not_of_width(grid, shape.columns);
  const Grid::Row* ragged = grid.ragged_row();
  // Rows that mostly agree with the shape show that it is one.
  if (declared || ragged == nullptr || odd != &grid.rows[1]) {
    table.fail((odd == nullptr ? grid.rows.back() : *odd).line, cause);
  }
  table.fail(ragged->line,
             ragged_message(ragged->size, first.size, first.line) + "; read as a header, " + cause);
}

void fill_after_shape(const Grid& grid, Shape shape, Table& table) {
  for (const Grid::Row& row : grid.rows) {
    for (std::size_t k = std::max<std::size_t>(row.first, 2); k < row.first + row.size; ++k) {
      table.add(grid.cells[k], row.line);
    }
  }
  table.set_shape(shape.rows, shape.columns);
}

}  // namespace

bool read_headed(const Grid& grid, const ReadOptions& options, Table& table) {
  const bool forced = options.format == Format::headed || options.format == Format::flint;
  if (!forced && options.format != Format::automatic) return false;
  const Grid::Row& first = grid.rows.front();
  std::optional<Shape> shape = leading_shape(grid.cells_of(first));
  if (!shape && forced) table.fail(first.line, "expected the numbers of rows and of columns");
  if (!shape) return false;

  const bool fits = fills(*shape, grid.cells.size() - 2);
  const bool declared = forced || (format_of_extension(table.source()) == Format::headed &&
                                   (first.size == 2 || fits));
  const bool extra_column =
      has_uncounted_column(grid, *shape) && (options.augmented || table.source().ends_with(".dat"));
  if (!declared && first.size != 2) return false;
  if (!declared && fits && grid.rows.size() == 1 && shape->rows == 0 &&
      is_named_after_4ti2(table.source())) {
    table.note("line " + std::to_string(first.line) + " is read as 4ti2's empty result of shape " +
               shape_text(*shape) + " because of the file's name; --format plain reads a row");
  } else if (!declared && grid.ragged_row() == nullptr) {
    if (fits || extra_column) {
      table.note("line " + std::to_string(first.line) + " is read as a row, not as the shape " +
                 shape_text(*shape) + "; --format headed or --format plain says which it is");
    }
    return false;
  }

  limit_declared_shape(*shape);
  if (extra_column) {
    if (!options.augmented) table.note("the last column is b, which the shape does not count");
    ++shape->columns;
  } else if (!fits) {
    refuse_misfit(grid, *shape, declared, table);
  } else if (!declared && row_not_of_width(grid, shape->columns) != nullptr) {
    table.note("line " + std::to_string(first.line) + " is read as the shape " +
               shape_text(*shape) + ", whatever the lengths of the lines below it");
  }
  fill_after_shape(grid, *shape, table);
  return true;
}

bool read_flint_line(Passage data, Table& table) {
  const std::size_t gap = data.text.find("  ");
  const std::string_view line = trimmed(data.text);
  if (gap == std::string_view::npos || contains(line, "\n")) return false;
  const std::string_view head = data.text.substr(0, gap);
  const std::string_view tail = data.text.substr(gap + 2);
  const std::vector<std::string_view> counts = words_of(head);
  const std::optional<Shape> shape = leading_shape(counts);
  if (counts.size() != 2 || !shape || head.size() != counts[0].size() + counts[1].size() + 1) {
    return false;
  }
  const std::vector<std::string_view> entries = words_of(tail);
  // FLINT ends no line, which tells its empty matrix from two numbers with blanks after them.
  const bool spaced_as_flint = entries.empty()
                                   ? !contains(tail, "\n")
                                   : !is_blank(tail.front()) && !contains(trimmed(tail), "  ");
  if (!spaced_as_flint || !fills(*shape, entries.size())) return false;
  for (const std::string_view entry : entries) table.add(entry, data.line);
  table.set_shape(shape->rows, shape->columns);
  table.note("the two numbers before the double space are read as FLINT's shape " +
             shape_text(*shape) + "; --format flint or --format plain says which they are");
  return true;
}

}  // namespace latcert::io
