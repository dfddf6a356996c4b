// What systems print in place of a matrix's entries: a shape alone, a summary, or a layout of their
// own whose numbers would pass for other entries.
#include <algorithm>
#include <array>
#include <utility>

#include "io/read/readers.hpp"

namespace latcert::io {
namespace {

// Takes `2x3`, or MATLAB's spelling of it with a multiplication sign, off the front of the text.
std::optional<Shape> take_shape(std::string_view& text) {
  const std::size_t cross = span_of(text, is_digit);
  if (cross == text.size() || !is_one_of(text[cross], "x*")) return std::nullopt;
  const std::size_t digits = span_of(text.substr(cross + 1), is_digit);
  const std::optional<std::size_t> rows = parse_count(text.substr(0, cross));
  const std::optional<std::size_t> columns = parse_count(text.substr(cross + 1, digits));
  if (!rows || !columns) return std::nullopt;
  text.remove_prefix(cross + 1 + digits);
  return Shape{*rows, *columns};
}

// (2,3) 7 in MATLAB and SciPy, or (2, 3) -> 7 in Octave.
bool is_position_and_value(std::string_view line) {
  const std::size_t close = line.find(')');
  if (!line.starts_with('(') || close == std::string_view::npos) return false;
  const std::size_t comma = std::min(line.find(','), close);
  const std::string_view value = trimmed(line.substr(close + 1));
  return comma < close && is_digits(line.substr(1, comma - 1)) &&
         is_digits(trimmed(line.substr(comma + 1, close - comma - 1))) &&
         (value.starts_with("->") || is_integer(value.substr(0, value.find('.'))));
}

// As `(5)` and `[(5), (x + 1)]` do.
bool lists_only_parentheses(std::string_view line) {
  for (std::size_t open = 0; (open = line.find_first_not_of("[], \t")) != std::string_view::npos;) {
    const std::size_t close = line.find_first_of("()[],", open + 1);
    if (line[open] != '(' || close == std::string_view::npos || line[close] != ')') return false;
    line.remove_prefix(close + 1);
    if (line.starts_with('(')) return false;
  }
  return true;
}

}  // namespace

std::optional<Shape> commented_shape(std::string_view text) {
  text = trimmed(text);
  const std::string_view last = text.substr(text.rfind('\n') + 1);
  if (last.empty() || !is_one_of(last.front(), "#%(")) return std::nullopt;
  std::vector<std::string_view> words = words_of(last);
  if (words.size() < 3 || words[1] != "shape") return std::nullopt;
  const std::optional<Shape> shape = take_shape(words[2]);
  return words[2].empty() ? shape : std::nullopt;
}

bool starts_with_shape_and_word(std::string_view line) {
  return take_shape(line) && span_of(trimmed(line), is_letter) > 2;
}

std::optional<Shape> displayed_empty_shape(std::string_view text) {
  text = trimmed(text);
  const std::size_t name = span_of(text, [](char c) { return is_letter(c) || is_digit(c); });
  if (const std::string_view rest = trimmed(text.substr(name)); rest.starts_with('=')) {
    text = trimmed(rest.substr(1));
  }
  const bool from_octave = text.starts_with("[](");
  if (from_octave) text.remove_prefix(3);
  const std::optional<Shape> shape = take_shape(text);
  const bool ends_so =
      from_octave ? text == ")" : text.starts_with(" empty ") && !contains(text, "\n");
  return shape && ends_so && (shape->rows == 0 || shape->columns == 0) ? shape : std::nullopt;
}

void refuse_unsupported_display(Passage line, const Table& table) {
  constexpr std::array kStarts{
      std::pair{"rec(", "a record of GAP is unsupported; print one of its matrices"},
      std::pair{"[,1]", "R's display is unsupported; save the matrix with write.csv"},
      std::pair{"SparseArray[", "Mathematica's SparseArray is unsupported; print Normal[A]"}};
  for (const auto& [start, message] : kStarts) {
    if (line.text.starts_with(start)) table.fail(line.line, message);
  }
  if (is_digit(line.text.front()) && contains(line.text, " matrix over ")) {
    table.fail(line.line, "Sage's summary of a matrix has no entries; print A.str()");
  }
  if (is_position_and_value(line.text)) {
    table.fail(line.line,
               "a sparse matrix as MATLAB or SciPy displays it is unsupported; print it in full, "
               "or save it as Matrix Market");
  }
}

std::string with_bracketed_vectors(std::string_view text) {
  std::string result(text);
  LineCursor lines(text);
  while (const std::optional<Passage> line = lines.next_filled()) {
    if (!lists_only_parentheses(line->text)) continue;
    result.replace(static_cast<std::size_t>(line->text.data() - text.data()), line->text.size(),
                   replaced(replaced(line->text, "(", "["), ")", "]"));
  }
  return result;
}

void refuse_octave_variables(std::string_view text, const Table& table) {
  constexpr std::string_view kName = "# name: ";
  constexpr std::string_view kType = "# type: ";
  if (!contains(text, kType)) return;
  bool after_name = false;
  bool seen = false;
  LineCursor lines(text);
  while (const std::optional<Passage> line = lines.next_filled()) {
    if (std::exchange(after_name, line->text.starts_with(kName)) && line->text.starts_with(kType)) {
      if (std::exchange(seen, true)) table.fail(line->line, kSeveralMatrices);
      const std::string_view type = line->text.substr(kType.size());
      // The others store positions, a diagonal, or the columns one after another.
      const bool has_rows =
          (type == "matrix" && lines.rest().text.starts_with("# rows: ")) || type == "scalar";
      const bool is_octaves = type.ends_with("matrix") || type.ends_with("range");
      if (has_rows || !is_octaves) continue;
      table.fail(line->line, "Octave's file for this " + quote(type) +
                                 " is unsupported; save it with dlmwrite(file, full(A))");
    }
  }
}

}  // namespace latcert::io
