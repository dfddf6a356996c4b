// What the lists in brackets mean: JSON arrays, fplll, and the output of algebra systems.
#include <algorithm>

#include "io/read/bracket_rows.hpp"
#include "io/read/grid.hpp"
#include "latcert/core/error.hpp"
#include "latcert/core/limits.hpp"

namespace latcert::io {
namespace {

// A matrix whose rows are all of one length. Without rows, it is the zero matrix of its shape.
struct Block {
  std::vector<BracketRow> rows;
  Shape shape;
  bool is_flat = false;  // Whether it was one list of entries.
};

// The arguments of a call such as matrix(ZZ, 2, 3, [...], sparse=True).
struct Arguments {
  const BracketList* data = nullptr;
  std::vector<std::size_t> counts;
  std::string_view ring;
};

// It recurses no deeper than parse_brackets() allows.
class BracketReader {
 public:
  BracketReader(const ReadOptions& options, Table& table) : options_(options), table_(table) {}

  void read(Passage passage) {
    const BracketList top = parse_brackets(passage, table_);
    for (const BracketItem& item : top.items) {
      if (item.list) continue;
      table_.fail(item.source.line, "unexpected " + quote(item.source.text) +
                                        " after the matrix; a file holds one matrix");
    }
    if (top.items.empty()) table_.fail(passage.line, "the file holds no matrix");
    const Block block = top.items.size() == 1 ? whole(*top.items[0].list) : stacked(top);
    limit_dimension(block.shape.rows);
    limit_dimension(block.shape.columns);
    if (!block.rows.empty()) {
      limit_dense_shape(block.shape.rows, block.shape.columns);
      table_.reserve(block.shape.rows * block.shape.columns);
    }
    for (const BracketRow& row : block.rows) {
      for (const Passage& cell : row.cells) table_.add(cell.text, cell.line);
      for (std::size_t k = 0; k < row.range_size; ++k) {
        table_.add(std::to_string(row.range_start + static_cast<std::int64_t>(k) * row.range_step),
                   row.line);
      }
    }
    table_.set_shape(block.shape.rows, block.shape.columns);
  }

 private:
  static bool is_nested(const BracketList& list) {
    return !list.items.empty() && list.items[0].list;
  }

  Block block_of(std::vector<BracketRow> rows) const {
    const std::size_t width = rows.empty() ? 0 : rows[0].size();
    for (const BracketRow& row : rows) {
      if (row.size() == width) continue;
      table_.fail(row.line, ragged_message(row.size(), width, rows[0].line) + ragged_advice_);
    }
    const Shape shape{rows.size(), width};
    return {std::move(rows), shape};
  }

  // The one list of a file. Only here can a line break end a row, as it does in MATLAB.
  Block whole(const BracketList& list) {
    const bool may_be_matlab =
        options_.format == Format::automatic || options_.format == Format::matlab;
    if (!may_be_matlab || list.opener != '[' || !list.constructor.empty() || is_nested(list) ||
        list.is_column) {
      return value(list);
    }
    std::vector<BracketRow> rows = flat_rows(list, true, options_, table_);
    if (options_.format == Format::automatic && could_be_numpy_vector(list, rows)) {
      const bool is_vector = rows.back().size() < rows[0].size();
      table_.note(std::string("the lines are read as ") +
                  (is_vector ? "one vector that NumPy wrapped" : "rows") +
                  "; --format numpy or --format matlab says which they are");
      if (is_vector) return value(list);
    }
    return block_of(std::move(rows));
  }

  // NumPy fills lines of up to 75 characters equally, and the last takes what is left.
  static bool could_be_numpy_vector(const BracketList& list, const std::vector<BracketRow>& rows) {
    const std::size_t width = list.inside.text.find('\n');
    if (list.has_comma || list.has_semicolon || rows.size() < 2 || width < 50 || width > 75) {
      return false;
    }
    return std::all_of(rows.begin(), rows.end() - 1,
                       [&rows](const BracketRow& row) { return row.size() == rows[0].size(); });
  }

  Block value(const BracketList& list) {
    if (!list.constructor.empty()) return call(list);
    if (is_nested(list)) return nested(list);
    Block block = block_of(flat_rows(list, false, options_, table_));
    block.is_flat = !list.has_semicolon;
    return list.is_column ? as_column(std::move(block), list) : std::move(block);
  }

  Block as_column(Block block, const BracketList& list) const {
    if (!block.is_flat) table_.fail(list.inside.line, "only a vector can be marked as a column");
    block.shape = {block.shape.columns, 1};
    block.is_flat = false;
    return block;
  }

  // One row of a matrix. SymPy lists vectors as matrices with one column.
  BracketRow row_of(const BracketItem& item) {
    const std::size_t line = item.source.line;
    if (!item.list) table_.fail(line, "entries and lists are mixed at " + quote(item.source.text));
    const BracketList& list = *item.list;
    if (list.constructor.empty() && (is_nested(list) || list.has_semicolon || list.is_column)) {
      table_.fail(line, kSeveralMatrices);
    }
    Block block = value(list);
    if (block.is_flat) return block.rows.empty() ? BracketRow{line} : std::move(block.rows[0]);
    BracketRow row{line};
    for (const BracketRow& part : block.rows) {
      row.cells.insert(row.cells.end(), part.cells.begin(), part.cells.end());
    }
    if (block.shape.columns != 1 || row.size() != block.shape.rows)
      table_.fail(line, kSeveralMatrices);
    return row;
  }

  // Sage prints the matrices of a tuple side by side, with a comma only after their last rows.
  void refuse_mixed_gaps(const BracketList& list, Gap strong) const {
    for (std::size_t k = 2; k < list.items.size(); ++k) {
      if ((list.items[k].gap < strong) == (list.items[1].gap < strong)) continue;
      table_.fail(list.items[k].source.line,
                  "the rows are not all separated alike, so they may belong to more than one "
                  "matrix; keep one in the file");
    }
  }

  Block nested(const BracketList& list) {
    if (list.is_column) table_.fail(list.inside.line, "only a vector can be marked as a column");
    if (options_.format == Format::matlab) {
      table_.fail(list.inside.line, "MATLAB's concatenation of blocks is unsupported");
    }
    refuse_mixed_gaps(list, Gap::comma);
    std::vector<BracketRow> rows;
    for (const BracketItem& item : list.items) rows.push_back(row_of(item));
    return block_of(std::move(rows));
  }

  // Sage draws a rule as wide as the rows. A lone dash may as well stand for -1 or a missing entry.
  bool is_subdivision(const BracketList& row, const BracketList& top) {
    const std::string_view text = row.inside.text;
    if (!contains(text, "-") || text.find_first_not_of("-+") != std::string_view::npos ||
        text.size() != top.items.front().list->inside.text.size()) {
      return false;
    }
    if (text == "-" && options_.format != Format::sage) {
      table_.fail(row.inside.line,
                  "a lone dash is ambiguous; --format sage skips it as a subdivision");
    }
    return true;
  }

  // Rows in brackets of their own with none round them all, as gp, Sage and SymPy display them.
  Block stacked(const BracketList& top) {
    refuse_mixed_gaps(top, Gap::comma);
    refuse_mixed_gaps(top, Gap::line_break);
    std::vector<BracketRow> rows;
    std::vector<std::size_t> lines;
    for (const BracketItem& item : top.items) {
      const BracketList& list = *item.list;
      lines.push_back(item.source.line);
      if (!list.constructor.empty()) table_.fail(item.source.line, kSeveralMatrices);
      for (const BracketItem& word : list.items) {
        if (word.gap != Gap::tight_line_break || &word == list.items.data()) continue;
        table_.fail(word.source.line,
                    "this line may start inside an entry; --format gp joins it to the line above");
      }
      if (!is_subdivision(list, top)) rows.push_back(row_of(item));
    }
    note_groups_of_rows(lines, table_);
    // SymPy leaves an empty row between any two.
    bool spaced = rows.size() % 2 == 1;
    for (std::size_t i = 0; spaced && i < rows.size(); ++i)
      spaced = (rows[i].size() == 0) == (i % 2 == 1);
    if (spaced) std::erase_if(rows, [](const BracketRow& row) { return row.size() == 0; });
    return block_of(std::move(rows));
  }

  static void append_counts(std::string_view text, std::vector<std::size_t>& counts) {
    const std::string spaced = replaced(replaced(replaced(text, ",", " "), "(", " "), ")", " ");
    for (const std::string_view word : words_of(spaced)) {
      if (const std::optional<std::size_t> count = parse_count(word)) counts.push_back(*count);
    }
  }

  Arguments arguments_of(const BracketList& list) const {
    Arguments arguments;
    for (const BracketItem& item : list.items) {
      const std::string_view text = item.source.text;
      const bool first = &item == list.items.data();
      const std::string_view keyword = contains(text, "=") ? text.substr(0, text.find('=')) : "";
      if (item.list && item.list->opener == '{' && list.opener == '(') {
        table_.fail(item.source.line,
                    "a table of entries in braces, as in Maple's sparse Matrix, is unsupported");
      } else if (item.list ? list.constructor == "zeros"
                           : keyword == "shape" || (is_digits(text) && arguments.data == nullptr)) {
        append_counts(text, arguments.counts);
      } else if (item.list && arguments.data == nullptr) {
        arguments.data = item.list.get();
      } else if (first && is_letter(text.front()) && keyword.empty()) {
        arguments.ring = text;
      } else if (item.list || !has_word("dtype sparse immutable", keyword)) {
        table_.fail(item.source.line, "the argument " + quote(text) + " of " +
                                          std::string(list.constructor) + " is unsupported");
      }
    }
    return arguments;
  }

  Block call(const BracketList& list) {
    const std::string_view name = list.constructor;
    const std::size_t line = list.inside.line;
    if (list.is_column) table_.fail(line, "only a vector can be marked as a column");
    if (name == "Mat" && !is_nested(list) && !list.has_comma) {
      return block_of(flat_rows(list, false, options_, table_));
    }
    const Arguments arguments = arguments_of(list);
    if (!arguments.ring.empty() && !has_word("ZZ QQ Integers()", arguments.ring)) {
      table_.note("the ring " + quote(arguments.ring) + " is ignored; --ring or --mod sets it");
    }
    if (arguments.data == nullptr) {
      if (arguments.counts.size() != 2)
        table_.fail(line, "expected entries or a shape in " + std::string(name));
      return {{}, {arguments.counts[0], arguments.counts[1]}};
    }
    if (name == "Matrix")
      ragged_advice_ = "; Maple's Matrix, which pads short rows, is unsupported";
    Block block = value(*arguments.data);
    if (!arguments.counts.empty()) return reshaped(std::move(block), arguments.counts, line);
    const bool from_sympy =
        name.ends_with("Matrix") && arguments.ring.empty() && options_.format != Format::sage;
    if (name != "Col" && !(from_sympy && block.is_flat && block.shape.columns > 1)) return block;
    if (from_sympy && options_.format != Format::sympy && !noted_column_) {
      noted_column_ = true;
      table_.note("Matrix([...]) is read as a column, as in SymPy; --format sage reads a row");
    }
    return as_column(std::move(block), list);
  }

  // With a number of rows and perhaps of columns, a flat list fills the matrix row by row.
  Block reshaped(Block block, const std::vector<std::size_t>& counts, std::size_t line) const {
    for (const std::size_t count : counts) limit_dimension(count);
    limit_dense_shape(block.shape.rows, block.shape.columns);
    const std::size_t entries = block.shape.rows * block.shape.columns;
    const std::size_t rows = counts[0];
    const Shape shape{rows,
                      counts.size() > 1 ? counts[1] : entries / std::max<std::size_t>(rows, 1)};
    limit_dense_shape(shape.rows, shape.columns);
    if (counts.size() > 2 || shape.rows * shape.columns != entries ||
        (!block.is_flat && entries > 0 && shape.rows != block.shape.rows)) {
      table_.fail(line, "the entries do not have the shape that is given with them");
    }
    return {std::move(block.rows), shape};
  }

  const ReadOptions& options_;
  Table& table_;
  const char* ragged_advice_ = "";
  bool noted_column_ = false;
};

bool reads_as_it_stands(Passage passage, const ReadOptions& options) {
  Table trial("");
  try {
    BracketReader(options, trial).read(passage);
    respell_entries(options, trial);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

void read_brackets(Passage passage, const ReadOptions& options, Table& table) {
  const Format format = options.format;
  std::string text = without_continuations(passage.text, format == Format::matlab ? "..." : "\\");
  const auto current = [&] { return Passage{text, passage.line}; };
  refuse_abbreviation(current(), table);
  if (format == Format::automatic || format == Format::sympy) {
    if (std::optional<std::string> joined = without_column_blocks(text)) text = std::move(*joined);
    refuse_raised_exponents(current(), table);
  }
  if (format == Format::gp) {
    text = without_line_wraps(text);
  } else if (format == Format::automatic && looks_line_wrapped(text)) {
    if (reads_as_it_stands(current(), options)) {
      table.fail(passage.line,
                 "the line breaks are ambiguous; --format matlab reads them as the ends of rows, "
                 "and --format gp joins the lines");
    }
    text = without_line_wraps(text);
    table.note("lines of equal width are joined, as PARI/GP's linewrap breaks them inside numbers");
  }
  BracketReader(options, table).read(current());
}

}  // namespace latcert::io
