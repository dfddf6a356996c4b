#include "latcert/io/read.hpp"

#include <algorithm>
#include <charconv>

#include "latcert/io/file.hpp"

namespace latcert::io {
namespace {

struct Row {
  std::size_t line;
  std::vector<std::string_view> cells;
};

// Rows end at line ends, or at `]` and `;` in a file with brackets.
std::vector<Row> split_rows(std::string_view text) {
  const bool bracketed = text.find('[') != std::string_view::npos;
  const std::string_view separators =
      text.find(',') == std::string_view::npos ? " \t\r\n[];\"" : ",\r\n[];\"";
  std::vector<Row> rows;
  bool open = false;
  std::size_t line = 1;
  for (std::size_t at = 0; at < text.size();) {
    const char c = text[at];
    if (c == '#') {
      at = text.find('\n', at);
    } else if (c == ' ' || separators.find(c) != std::string_view::npos) {
      if (c == '\n') ++line;
      if (bracketed ? c == ']' || c == ';' : c == '\n') open = false;
      ++at;
    } else {
      const std::size_t end = std::min(text.find_first_of(separators, at), text.size());
      if (!open) rows.push_back({line, {}});
      open = true;
      const std::string_view cell = text.substr(at, end - at);
      rows.back().cells.push_back(cell.substr(0, cell.find_last_not_of(' ') + 1));
      at = end;
    }
  }
  return rows;
}

bool read_count(std::string_view text, std::size_t& count) {
  const auto result = std::from_chars(text.begin(), text.end(), count);
  return result.ec == std::errc() && result.ptr == text.end();
}

}  // namespace

Table read_table(std::string_view bytes, const std::string& source, const ReadOptions& options) {
  Table table(source);
  const std::vector<Row> rows = split_rows(bytes);
  if (rows.empty()) table.fail(0, "the file holds no matrix");
  const auto ragged = std::find_if(rows.begin(), rows.end(), [&rows](const Row& row) {
    return row.cells.size() != rows[0].cells.size();
  });
  std::size_t height = 0;
  std::size_t width = 0;
  const bool headed = options.format != Format::plain &&
                      (options.format == Format::headed || ragged != rows.end() ||
                       source.ends_with(".mat") || source.ends_with(".chk")) &&
                      rows[0].cells.size() == 2 && read_count(rows[0].cells[0], height) &&
                      read_count(rows[0].cells[1], width);
  if (!headed && ragged != rows.end()) table.fail(ragged->line, "rows of unequal length");
  for (std::size_t i = headed ? 1 : 0; i < rows.size(); ++i) {
    for (const std::string_view cell : rows[i].cells) table.add(cell, rows[i].line);
  }
  table.set_shape(headed ? height : rows.size(), headed ? width : rows[0].cells.size());
  return table;
}

Table read_table_file(const std::string& path, const ReadOptions& options) {
  return read_table(read_file(path), display_name(path), options);
}

}  // namespace latcert::io
