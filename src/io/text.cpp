#include "io/text.hpp"

#include <algorithm>
#include <array>

#include "latcert/core/error.hpp"

namespace latcert::io {

std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

std::vector<std::string_view> words_of(std::string_view text) {
  std::vector<std::string_view> words;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::size_t start = at;
    while (at < text.size() && !is_space(text[at])) ++at;
    if (at > start) words.push_back(text.substr(start, at - start));
  }
  return words;
}

bool has_word(std::string_view list, std::string_view word) {
  const std::vector<std::string_view> words = words_of(list);
  return std::find(words.begin(), words.end(), word) != words.end();
}

std::string replaced(std::string_view text, std::string_view part, std::string_view replacement) {
  std::string result;
  for (std::size_t at = text.find(part); at != std::string_view::npos; at = text.find(part)) {
    result.append(text.substr(0, at)).append(replacement);
    text.remove_prefix(at + part.size());
  }
  return result.append(text);
}

bool is_digits(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), [](char c) { return is_digit(c); });
}

bool is_integer(std::string_view text) {
  if (!text.empty() && is_sign(text.front())) text.remove_prefix(1);
  return is_digits(text);
}

std::optional<std::size_t> parse_count(std::string_view text) {
  constexpr std::size_t kCeiling = 1'000'000'000'000'000'000;
  if (!is_digits(text)) return std::nullopt;
  std::size_t count = 0;
  for (const char c : text) {
    count = std::min(count * 10 + static_cast<std::size_t>(c - '0'), kCeiling);
  }
  return count;
}

CodePoint first_code_point(std::string_view text) {
  constexpr CodePoint kInvalid{0, 0};
  constexpr std::array<char32_t, 5> kSmallest{0, 0, 0x80, 0x800, 0x10000};
  if (text.empty()) return kInvalid;
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {lead, 1};
  if (lead < 0xC0 || lead > 0xF4) return kInvalid;
  const std::size_t length = 2U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
  if (text.size() < length) return kInvalid;
  char32_t value = lead & (0x7FU >> length);
  for (std::size_t k = 1; k < length; ++k) {
    const auto byte = static_cast<unsigned char>(text[k]);
    if ((byte & 0xC0U) != 0x80) return kInvalid;
    value = value << 6U | (byte & 0x3FU);
  }
  const bool surrogate = value >= 0xD800 && value <= 0xDFFF;
  if (value < kSmallest.at(length) || value > 0x10FFFF || surrogate) return kInvalid;
  return {value, length};
}

void append_utf8(std::string& text, char32_t code_point) {
  if (code_point < 0x80) {
    text += static_cast<char>(code_point);
    return;
  }
  unsigned trailing = 1U + (code_point >= 0x800 ? 1U : 0U) + (code_point >= 0x10000 ? 1U : 0U);
  text += static_cast<char>((0xFF80U >> trailing & 0xFFU) | code_point >> (6 * trailing));
  while (trailing-- > 0) text += static_cast<char>(0x80U | (code_point >> (6 * trailing) & 0x3FU));
}

std::string printable(std::string_view text) {
  constexpr std::string_view kHex = "0123456789ABCDEF";
  std::string result;
  while (!text.empty()) {
    const CodePoint next = first_code_point(text);
    const bool control = next.value < 0x20 || (next.value >= 0x7F && next.value < 0xA0) ||
                         next.value == 0xFFFE || next.value == 0xFFFF;
    if (control) {
      const auto byte = static_cast<unsigned char>(text[0]);
      result += {'\\', 'x', kHex[byte >> 4U], kHex[byte & 15U]};
    } else {
      result += text.substr(0, next.length);
    }
    text.remove_prefix(control ? 1 : next.length);
  }
  return result;
}

std::string abridged(std::string text, std::size_t length) {
  if (text.size() <= length) return text;
  std::size_t end = length - 3;
  while (end > 0 && (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80) --end;
  text.resize(end);
  return text + "...";
}

std::string quote(std::string_view text) {
  constexpr std::size_t kExcerpt = 40;
  return "\"" + abridged(printable(text.substr(0, 2 * kExcerpt)), kExcerpt) + "\"";
}

std::string counted(std::size_t count, const std::string& noun) {
  const std::string plural = noun == "entry" ? "entries" : noun + "s";
  return std::to_string(count) + " " + (count == 1 ? noun : plural);
}

std::string place_of(const std::string& source, std::size_t line) {
  return line == 0 ? source : source + ", line " + std::to_string(line);
}

void fail_at(const std::string& source, std::size_t line, const std::string& cause) {
  throw InputError(place_of(source, line) + ": " + cause);
}

Passage Passage::after(std::size_t offset) const {
  const std::string_view passed = text.substr(0, offset);
  return {text.substr(passed.size()),
          line + static_cast<std::size_t>(std::count(passed.begin(), passed.end(), '\n'))};
}

std::optional<Passage> LineCursor::next() {
  if (rest_.empty()) return std::nullopt;
  const std::size_t end = std::min(rest_.find('\n'), rest_.size());
  const Passage line{rest_.substr(0, end), number_++};
  rest_.remove_prefix(std::min(end + 1, rest_.size()));
  return line;
}

std::optional<Passage> LineCursor::next_filled() {
  while (const std::optional<Passage> line = next()) {
    const std::string_view text = trimmed(line->text);
    if (!text.empty()) return Passage{text, line->line};
  }
  return std::nullopt;
}

}  // namespace latcert::io
