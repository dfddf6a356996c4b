#include "oracle/claim/parts.hpp"

#include <algorithm>

#include "io/text.hpp"
#include "latcert/core/error.hpp"

namespace latcert::oracle {
namespace {

using ClaimParts = std::vector<ClaimPart>;

ClaimParts json_parts(std::string_view text) {
  ClaimParts parts;
  const Json object = Json::parse(text);
  for (const auto& [key, value] : object.object()) {
    parts.push_back({key, value.is_string() ? value.string() : value.dump()});
  }
  return parts;
}

// The length of the key if the line is `key:` or `key: value`, and otherwise 0.
std::size_t label_length(std::string_view line) {
  const std::size_t length = io::span_of(line, io::is_letter);
  return line.substr(length).starts_with(':') ? length : 0;
}

// A part runs up to the next label that is indented no deeper than the first.
ClaimParts labelled_parts(std::string_view text) {
  ClaimParts parts;
  std::size_t margin = std::string_view::npos;
  io::LineCursor lines(io::Passage{text, 1});
  while (const std::optional<io::Passage> line = lines.next()) {
    const std::size_t indent = io::span_of(line->text, io::is_blank);
    const std::string_view words = line->text.substr(indent);
    const std::size_t length = indent <= margin ? label_length(words) : 0;
    if (length > 0) {
      margin = indent;
      parts.push_back(
          {std::string(words.substr(0, length)), std::string(words.substr(length + 1))});
    } else if (!parts.empty()) {
      parts.back().text.append("\n").append(line->text);
    }
  }
  return parts;
}

// The factors rowC, rowQ, colC and colQ of the transforms, and signdet, are passed over.
ClaimParts record_parts(Task task, std::string_view fields) {
  ClaimParts parts;
  for (const std::string_view field : split_outside_brackets(fields, ',')) {
    const std::size_t sign = field.find(":=");
    if (sign == std::string_view::npos) throw InputError("a field of the record has no :=");
    std::string key(io::trimmed(field.substr(0, sign)));
    if (io::has_word("rowC rowQ colC colQ signdet", key)) continue;
    if (key == "normal") key = task == Task::snf ? "form" : "H";
    if (key == "rowtrans") key = "U";
    if (key == "coltrans") key = "V";
    parts.push_back({key, std::string(field.substr(sign + 2))});
  }
  return parts;
}

bool is_pari_matrix(std::string_view item) {
  return item.starts_with("Mat(") || item.starts_with("matrix(") ||
         (item.starts_with('[') && io::contains(item, ";"));
}

std::optional<ClaimParts> pari_parts(Task task, std::string_view inside) {
  const std::vector<std::string_view> items = split_outside_brackets(inside, ',');
  if (std::none_of(items.begin(), items.end(), is_pari_matrix)) return std::nullopt;
  std::vector<const char*> keys = {"H", "U"};
  if (task == Task::snf) keys = {"U", "V", "form"};
  if (task == Task::solve) keys = {"solution", "basis"};
  if (items.size() != keys.size()) {
    throw InputError("expected a vector of " + std::to_string(keys.size()) + " matrices");
  }
  ClaimParts parts;
  for (std::size_t k = 0; k < keys.size(); ++k) parts.push_back({keys[k], std::string(items[k])});
  return parts;
}

}  // namespace

std::optional<ClaimParts> named_parts(Task task, std::string_view text) {
  const std::string_view filled = io::trimmed(text);
  if (filled.starts_with('{') && io::contains(filled, ":")) return json_parts(filled);
  if (filled.starts_with("rec(") && filled.ends_with(')')) {
    return record_parts(task, filled.substr(4, filled.size() - 5));
  }
  if (filled.starts_with('[') && filled.ends_with(']')) {
    return pari_parts(task, filled.substr(1, filled.size() - 2));
  }
  if (label_length(filled) > 0) return labelled_parts(text);
  return std::nullopt;
}

std::vector<std::string_view> split_outside_brackets(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  std::ptrdiff_t depth = 0;
  std::size_t start = 0;
  for (std::size_t k = 0; k < text.size(); ++k) {
    if (io::is_one_of(text[k], "([{")) ++depth;
    if (io::is_one_of(text[k], ")]}")) --depth;
    if (depth != 0 || text[k] != separator) continue;
    pieces.push_back(io::trimmed(text.substr(start, k - start)));
    start = k + 1;
  }
  pieces.push_back(io::trimmed(text.substr(start)));
  return pieces;
}

std::optional<std::string> first_non_integer(std::string_view text) {
  std::string spaced(text);
  std::replace_if(
      spaced.begin(), spaced.end(), [](char c) { return io::is_one_of(c, "[](){},;\"~"); }, ' ');
  for (const std::string_view word : io::words_of(spaced)) {
    const std::size_t mark = word.find_first_of("./");
    if (mark == std::string_view::npos) continue;
    const std::string_view before = word.substr(0, mark);
    const std::string_view after = word.substr(mark + 1);
    if (!io::is_integer(before) || !io::is_digits(after)) continue;
    const Integer below = Integer::parse(after);
    if (!below.is_zero() && (word[mark] == '.' || !divides(below, Integer::parse(before)))) {
      return io::abridged(std::string(word), 60);
    }
  }
  return std::nullopt;
}

}  // namespace latcert::oracle
