// Tables of rows as people and spreadsheets save them, with their headers, labels and margins.
#include <algorithm>
#include <set>

#include "io/read/grid.hpp"

namespace latcert::io {
namespace {

using Cells = std::vector<std::string_view>;

bool all_distinct(const Cells& cells) {
  return std::set<std::string_view>(cells.begin(), cells.end()).size() == cells.size();
}

bool counts_from(const Cells& cells, std::size_t first) {
  return std::all_of(cells.begin(), cells.end(),
                     [&first](std::string_view cell) { return parse_count(cell) == first++; });
}

Cells first_column(const Grid& grid, std::size_t first_row = 0) {
  Cells cells;
  for (std::size_t i = first_row; i < grid.rows.size(); ++i) {
    cells.push_back(grid.cells[grid.rows[i].first]);
  }
  return cells;
}

// 1. 2. 3. or 1) 2) 3) or 0: 1: 2:
bool is_numbering(Cells cells) {
  const char mark = cells[0].empty() ? ' ' : cells[0].back();
  for (std::string_view& cell : cells) {
    if (!is_one_of(mark, ".):") || !cell.ends_with(mark)) return false;
    cell.remove_suffix(1);
  }
  return cells.size() > 1 && (counts_from(cells, 0) || counts_from(cells, 1));
}

// Words such as `Relations of G` or `Report 2024 final`, which only happen to be one for a column.
bool is_sentence(const Cells& words) {
  const auto is_long = [](std::string_view word) { return word.size() > 1 && is_name(word); };
  const auto is_lower = [](std::string_view word) {
    return !word.empty() && word[0] >= 'a' && word[0] <= 'z';
  };
  if (!is_long(words[0]) || std::none_of(words.begin() + 1, words.end(), is_long)) return false;
  return std::any_of(words.begin(), words.end(), is_digits) ||
         (!is_lower(words[0]) && is_lower(words[1]));
}

// The rows of a grid, and the columns of it that hold entries.
class Sheet {
 public:
  Sheet(Grid grid, const ReadOptions& options, Table& table)
      : grid_(std::move(grid)), options_(options), table_(table), labelled_(options.row_labels) {}

  void read(std::vector<Passage> headings) {
    table_.reserve(grid_.cells.size());
    if (!options_.empty_is_zero) drop_empty_rows();
    if (grid_.rows.empty()) table_.fail(0, "the file holds no matrix");
    take_numeric_header(headings);
    const bool has_gaps = grid_.has_empty_cell();
    if (header_.empty() && !labelled_ && !has_gaps && read_headed(grid_, options_, table_)) {
      note_titles(headings, table_);
      return;
    }
    if (has_gaps && !options_.empty_is_zero) drop_trailing_delimiters();
    const Grid::Row first = grid_.rows.front();
    if (const Grid::Row* ragged = grid_.ragged_row()) {
      table_.fail(ragged->line, ragged_message(ragged->size, first.size, first.line));
    }
    if (header_.empty()) take_header(headings);
    refuse_rows_among(headings);
    note_titles(headings, table_);
    find_labels();
    note_groups();
    fill(entry_columns());
  }

 private:
  [[nodiscard]] std::size_t width() const { return grid_.rows.front().size; }

  void drop_empty_rows() {
    const std::size_t dropped = std::erase_if(grid_.rows, [this](const Grid::Row& row) {
      const auto cells = grid_.cells_of(row);
      return std::all_of(cells.begin(), cells.end(), [](auto cell) { return cell.empty(); });
    });
    if (dropped > 0) note_skipped(counted(dropped, "empty row"));
  }

  void note_skipped(const std::string& what) {
    table_.note("skipped " + what + "; --assume empty-is-zero reads empty cells as 0");
  }

  // Rows may end in more delimiters than others, as long as their entries end in one column.
  void drop_trailing_delimiters() {
    if (grid_.ragged_row() == nullptr) return;
    for (Grid::Row& row : grid_.rows) {
      while (grid_.cells[row.first + row.size - 1].empty()) --row.size;
    }
  }

  // A header of numbers is one if the user says so, or if pandas wrote it: ,0,1,2 above 0, 1, ...
  void take_numeric_header(const std::vector<Passage>& headings) {
    const auto top = grid_.cells_of(grid_.rows.front());
    const bool from_pandas =
        !options_.empty_is_zero && top.size() > 1 && top[0].empty() && grid_.rows.size() > 1 &&
        counts_from({top.begin() + 1, top.end()}, 0) && counts_from(first_column(grid_, 1), 0);
    if (!from_pandas && !(options_.header_row && !ends_with_header(headings))) return;
    header_.assign(top.begin(), top.end());
    if (from_pandas) note_header(grid_.rows.front().line);
    grid_.rows.erase(grid_.rows.begin());
    if (grid_.rows.empty()) table_.fail(0, "the file has a header row and no other");
  }

  [[nodiscard]] Cells heading_cells(Passage heading) const {
    Cells cells;
    split_line(heading.text, grid_.delimiter, cells);
    return cells;
  }

  [[nodiscard]] bool ends_with_header(const std::vector<Passage>& headings) const {
    return !headings.empty() && heading_cells(headings.back()).size() == width();
  }

  void note_header(std::size_t line) {
    table_.note("line " + std::to_string(line) + " is read as a header row");
  }

  void take_header(std::vector<Passage>& headings) {
    // A rule such as |---|---| may stand between the header and the rows.
    while (!headings.empty() &&
           std::none_of(headings.back().text.begin(), headings.back().text.end(), is_letter)) {
      headings.pop_back();
    }
    if (headings.empty() || is_one_of(trimmed(headings.back().text).back(), ":=")) return;
    const Passage line = headings.back();
    if (is_digit(trimmed(line.text).front())) return;
    Cells cells = heading_cells(line);
    const auto is_label = [](std::string_view cell) {
      return cell.empty() ||
             (is_letter(cell[0]) && cell.find_first_of("+^*") == std::string_view::npos);
    };
    const bool all_words = std::all_of(cells.begin(), cells.end(), is_label);
    if (cells.size() + 1 == width() && all_words && (labelled_ || has_index_column(line))) {
      cells.insert(cells.begin(), "");
    }
    if (cells.size() != width()) return;
    Cells named = cells;
    std::erase(named, std::string_view());
    const bool is_padded_title = named.size() == 1 && width() > 2 && !cells[0].empty();
    if (is_padded_title || (grid_.delimiter == ' ' && !options_.header_row && is_sentence(cells)))
      return;
    if (!options_.header_row && !(all_words && all_distinct(named))) {
      table_.fail(line.line, quote(trimmed(line.text)) +
                                 " is neither a row of entries nor a row of different names; "
                                 "--assume header-row skips it, and so does a # before it");
    }
    header_ = std::move(cells);
    note_header(line.line);
    headings.pop_back();
  }

  // R and pandas leave out the corner above their row numbers, but a title can look the same.
  [[nodiscard]] bool has_index_column(Passage line) const {
    const Cells index = first_column(grid_);
    if (std::all_of(index.begin(), index.end(), is_name)) return true;
    if (width() > 2 && index.size() > 1 && (counts_from(index, 0) || counts_from(index, 1))) {
      table_.fail(line.line, quote(trimmed(line.text)) +
                                 " is ambiguous: a title, or a header above numbered rows; put a # "
                                 "before a title, or use --assume row-labels");
    }
    return false;
  }

  // A word followed by numbers alone is a row with a label or a mistake, and no title.
  void refuse_rows_among(const std::vector<Passage>& headings) const {
    for (const Passage& line : headings) {
      Cells cells = heading_cells(line);
      std::erase(cells, std::string_view());
      if (cells.size() > 2 && std::all_of(cells.begin() + 1, cells.end(), is_integer)) {
        table_.fail(line.line, quote(cells[0]) + " is not a number; put a # before a title");
      }
    }
  }

  void find_labels() {
    if (labelled_ || width() < 2) return;
    const Cells labels = first_column(grid_);
    const auto is_word = [this](std::string_view cell) {
      return is_name(cell) && (cell.size() > 1 || !header_.empty());
    };
    const bool under_corner = !header_.empty() && header_[0].empty() && !labels[0].empty();
    const bool named = labels.size() + header_.size() > 1 &&
                       std::all_of(labels.begin(), labels.end(), is_word) && all_distinct(labels);
    // NumPy and Mathematica put a point after every entry.
    const bool numbered =
        is_numbering(labels) && !contains(grid_.cells[grid_.rows[0].first + 1], ".");
    if (!under_corner && !named && !numbered) return;
    // A solver's lines `x#3 1` may leave out zeros, and then their order says nothing.
    for (std::size_t i = 0; i < labels.size(); ++i) {
      const std::size_t hash = labels[i].find('#');
      if (hash != std::string_view::npos && parse_count(labels[i].substr(hash + 1)) != i + 1) {
        table_.fail(grid_.rows[i].line,
                    "expected number " + std::to_string(i + 1) + " but found " + quote(labels[i]));
      }
    }
    labelled_ = true;
    table_.note("the first column is read as labels");
  }

  void note_groups() {
    std::vector<std::size_t> lines;
    for (const Grid::Row& row : grid_.rows) lines.push_back(row.line);
    note_groups_of_rows(lines, table_);
  }

  // All but the labels and the empty margins. Tabs also leave empty columns inside, as spacing.
  Indices entry_columns() {
    Indices columns = index_range(labelled_ ? 1 : 0, width());
    if (options_.empty_is_zero) return columns;
    const auto is_empty = [this](std::size_t j) {
      return (j >= header_.size() || header_[j].empty()) &&
             std::all_of(grid_.rows.begin(), grid_.rows.end(), [this, j](const Grid::Row& row) {
               return grid_.cells[row.first + j].empty();
             });
    };
    const std::size_t before = columns.size();
    if (grid_.delimiter == '\t') std::erase_if(columns, is_empty);
    while (!columns.empty() && is_empty(columns.back())) columns.pop_back();
    columns.erase(columns.begin(), std::find_if_not(columns.begin(), columns.end(), is_empty));
    if (columns.size() < before) note_skipped(counted(before - columns.size(), "empty column"));
    return columns;
  }

  void fill(const Indices& columns) {
    const bool may_be_split =
        options_.format == Format::automatic && is_one_of(grid_.delimiter, " ,");
    for (const Grid::Row& row : grid_.rows) {
      std::string_view left;
      for (const std::size_t j : columns) {
        const std::string_view cell = grid_.cells[row.first + j];
        if (cell.empty() && !options_.empty_is_zero) {
          table_.fail(row.line, "column " + std::to_string(j + 1) +
                                    " is an empty cell; --assume empty-is-zero reads it as 0");
        }
        if (may_be_split && cell.starts_with('0'))
          refuse_split_thousand(left, {cell, row.line}, table_);
        table_.add(cell.empty() ? "0" : cell, row.line);
        left = cell;
      }
    }
    table_.set_shape(grid_.rows.size(), columns.size());
    if (header_.size() != width()) return;
    std::vector<std::string> names;
    for (const std::size_t j : columns) {
      if (header_[j].empty() || !is_letter(header_[j].front())) return;
      names.push_back(printable(header_[j]));
    }
    table_.set_column_names(std::move(names));
  }

  Grid grid_;
  const ReadOptions& options_;
  Table& table_;
  bool labelled_;
  Cells header_;
};

// The last column that a line such as `Columns 1 through 13` or `Column 14:` announces.
std::optional<std::size_t> last_announced_column(std::string_view line, std::size_t first) {
  if (line.ends_with(':')) line.remove_suffix(1);
  const Cells words = words_of(line);
  const bool one = words.size() == 2 && words[0] == "Column" && first > 1;
  const bool many =
      words.size() == 4 && words[0] == "Columns" && has_word("through and to", words[2]);
  if ((!one && !many) || parse_count(words[1]) != first) return std::nullopt;
  return parse_count(words.back());
}

}  // namespace

void read_rows(Passage data, std::vector<Passage> headings, const ReadOptions& options,
               Table& table) {
  refuse_abbreviation(data, table);
  const std::optional<Passage> first = LineCursor(data).next_filled();
  if (first && first->text.ends_with(" *")) {
    table.fail(first->line,
               "MATLAB's display with a common factor has lost digits; print with mat2str(A)");
  }
  Sheet(split_grid(data, options, table), options, table).read(std::move(headings));
}

bool read_column_blocks(Passage data, Table& table) {
  LineCursor lines(data);
  std::optional<Passage> line = lines.next_filled();
  if (!line || !line->text.starts_with("Columns") || !last_announced_column(line->text, 1)) {
    return false;
  }
  std::size_t width = 0;
  std::size_t height = 0;
  while (line) {
    const Passage heading = *line;
    const std::size_t end = last_announced_column(heading.text, width + 1).value_or(0);
    if (end <= width)
      table.fail(heading.line, "expected column " + std::to_string(width + 1) + " next");
    std::size_t row = 0;
    for (; (line = lines.next_filled()) && !line->text.starts_with("Column"); ++row) {
      Cells cells;
      split_line(line->text, ' ', cells);
      if (cells.size() != end - width) {
        table.fail(line->line,
                   "expected " + counted(end - width, "entry") + " under " + quote(heading.text));
      }
      for (std::size_t j = 0; j < cells.size(); ++j) {
        table.add_at({row, width + j, cells[j], line->line, false});
      }
    }
    if (row == 0 || (width > 0 && row != height)) {
      table.fail(heading.line, "this block of columns has " + counted(row, "row"));
    }
    height = row;
    width = end;
  }
  table.set_shape(height, width);
  return true;
}

}  // namespace latcert::io
