// A normal form and its transforms, printed together without names.
#include <algorithm>
#include <map>

#include "io/text.hpp"
#include "latcert/core/error.hpp"
#include "oracle/claim/parts.hpp"

namespace latcert::oracle {
namespace {

bool is_pari_matrix(std::string_view item) {
  return item.starts_with("Mat(") || item.starts_with("matrix(") ||
         (item.starts_with('[') && io::contains(item, ";"));
}

bool is_python_matrix(std::string_view item) {
  if (item.starts_with("array(")) item.remove_prefix(6);
  return item.starts_with("Matrix(") ||
         (item.starts_with('[') && io::trimmed(item.substr(1)).starts_with('['));
}

// Rows in brackets, without commas.
bool is_sage_matrix(std::string_view item) {
  return item.starts_with('[') && item.ends_with(']') && !io::contains(item, ",");
}

// At its prompt, Sage sets the matrices of a tuple next to one another, with commas in the last
// line, and goes on below a blank line when they are too wide. The rows of one matrix start in one
// column.
std::vector<std::string> side_by_side(std::string_view inside) {
  std::map<std::pair<std::size_t, std::size_t>, std::string> by_place;
  std::size_t band = 0;
  io::LineCursor lines(inside);
  while (const std::optional<io::Passage> line = lines.next()) {
    std::string_view rest = line->text;
    if (io::trimmed(rest).empty()) ++band;
    while (rest.find_first_not_of(" ,") != std::string_view::npos) {
      rest.remove_prefix(rest.find_first_not_of(" ,"));
      const std::string_view row = rest.substr(0, rest.find(']') + 1);
      if (!is_sage_matrix(row)) return {};
      by_place[{band, line->text.size() - rest.size()}].append(row).push_back('\n');
      rest.remove_prefix(row.size());
    }
  }
  std::vector<std::string> matrices;
  matrices.reserve(by_place.size());
  for (auto& placed : by_place) matrices.push_back(std::move(placed.second));
  return matrices;
}

// None unless the text is a tuple of matrices.
std::vector<std::string> python_tuple(std::string_view inside, const Convention& convention) {
  const std::vector<std::string_view> items = split_outside_brackets(inside, ',');
  if (items.size() < 2) return {};
  if (std::all_of(items.begin(), items.end(), is_python_matrix))
    return {items.begin(), items.end()};
  if (!std::all_of(items.begin(), items.end(), is_sage_matrix)) return {};
  if (inside.starts_with('\n')) {
    std::vector<std::string> matrices = side_by_side(inside);
    if (matrices.size() == items.size()) return matrices;
  }
  // Single rows could as well be the rows of one matrix.
  const auto has_rows = [](std::string_view item) { return io::contains(item, "\n"); };
  if (convention.name != "sage" && std::none_of(items.begin(), items.end(), has_rows)) return {};
  return {items.begin(), items.end()};
}

ClaimParts under_keys(std::string_view key_list, const std::vector<std::string>& items) {
  const std::vector<std::string_view> keys = io::words_of(key_list);
  if (items.size() != keys.size()) {
    throw InputError("expected " + io::replaced(key_list, " ", ", ") + " but found " +
                     io::counted(items.size(), "item"));
  }
  ClaimParts parts;
  for (std::size_t k = 0; k < keys.size(); ++k) parts.push_back({std::string(keys[k]), items[k]});
  return parts;
}

}  // namespace

std::optional<ClaimParts> tuple_parts(Task task, const Convention& convention,
                                      std::string_view text) {
  if (text.size() < 2 || (task != Task::hnf && task != Task::snf && task != Task::solve)) {
    return std::nullopt;
  }
  const std::string_view inside = text.substr(1, text.size() - 2);
  if (text.starts_with('[') && text.ends_with(']')) {
    // In such a vector gp ends a line only at the terminal's width, even inside a number.
    const std::string line = io::replaced(inside, "\n", convention.name == "pari" ? "" : "\n");
    const std::vector<std::string_view> items = split_outside_brackets(line, ',');
    if (std::none_of(items.begin(), items.end(), is_pari_matrix)) return std::nullopt;
    const char* keys = task == Task::snf ? "U V form" : "solution basis";
    return under_keys(task == Task::hnf ? "H U" : keys, {items.begin(), items.end()});
  }
  if (task == Task::solve || !text.starts_with('(') || !text.ends_with(')')) return std::nullopt;
  const std::vector<std::string> matrices = python_tuple(inside, convention);
  if (matrices.empty()) return std::nullopt;
  if (task == Task::hnf) return under_keys("H U", matrices);
  if (convention.name == "sage" || convention.name == "sympy") {
    return under_keys("form U V", matrices);
  }
  throw InputError(
      "systems order the matrices of a Smith form differently; give them the keys form, U and V, "
      "or for that order add --convention sage or sympy");
}

}  // namespace latcert::oracle
