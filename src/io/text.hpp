// Characters, words and lines, for the readers and for messages that repeat a user's text.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace latcert::io {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_blank(char c) { return c == ' ' || c == '\t'; }
constexpr bool is_space(char c) { return is_blank(c) || c == '\n' || c == '\r'; }
constexpr bool is_sign(char c) { return c == '+' || c == '-'; }
// Every byte outside ASCII counts, so that names may be in any script.
constexpr bool is_letter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' ||
         static_cast<unsigned char>(c) >= 0x80;
}
constexpr bool is_one_of(char c, std::string_view set) {
  return set.find(c) != std::string_view::npos;
}
constexpr bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

std::string_view trimmed(std::string_view text);
std::string lower_case(std::string_view text);
// The runs of characters between white space.
std::vector<std::string_view> words_of(std::string_view text);
// Whether `word` is one of the words of `list`.
bool has_word(std::string_view list, std::string_view word);
std::string replaced(std::string_view text, std::string_view part, std::string_view replacement);
// The length of the longest prefix whose characters all pass the test.
template <class Test>
std::size_t span_of(std::string_view text, Test test) {
  std::size_t length = 0;
  while (length < text.size() && test(text[length])) ++length;
  return length;
}

// Whether the text is one or more digits.
bool is_digits(std::string_view text);
// Whether the text is digits with an optional sign.
bool is_integer(std::string_view text);
// The value of a run of digits. Values above 10^18 come out as 10^18, which is past every limit.
std::optional<std::size_t> parse_count(std::string_view text);

struct CodePoint {
  char32_t value;
  std::size_t length;  // In bytes; 0 if the text does not start with valid UTF-8.
};
CodePoint first_code_point(std::string_view text);
void append_utf8(std::string& text, char32_t code_point);

// The text with control characters and broken UTF-8 written as \xNN. Safe in XML and on a terminal.
std::string printable(std::string_view text);
// Valid UTF-8, cut to at most `length` bytes of which the last are "...".
std::string abridged(std::string text, std::size_t length);
// A short printable excerpt between quotation marks.
std::string quote(std::string_view text);
// "1 row" or "2 rows"; "entry" has the plural "entries".
std::string counted(std::size_t count, const std::string& noun);

// `source, line N`, or the source alone for line 0.
std::string place_of(const std::string& source, std::size_t line);
// Throws the InputError `source, line N: cause`.
[[noreturn]] void fail_at(const std::string& source, std::size_t line, const std::string& cause);

// A piece of a file: a cell, a line or many lines.
struct Passage {
  std::string_view text;
  std::size_t line;  // Where it starts.

  // What is left after this many bytes.
  [[nodiscard]] Passage after(std::size_t offset) const;
};

// Hands out the lines of a text in turn, without their line ends.
class LineCursor {
 public:
  explicit LineCursor(std::string_view text, std::size_t first_number = 1)
      : rest_(text), number_(first_number) {}
  explicit LineCursor(Passage passage) : LineCursor(passage.text, passage.line) {}

  std::optional<Passage> next();
  // The next line that is not blank, trimmed.
  std::optional<Passage> next_filled();
  // The lines that have not been handed out.
  [[nodiscard]] Passage rest() const { return {rest_, number_}; }

 private:
  std::string_view rest_;
  std::size_t number_;
};

}  // namespace latcert::io
