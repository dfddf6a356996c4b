#include "oracle/claim/spelling.hpp"

#include <algorithm>

#include "io/text.hpp"
#include "latcert/core/euclid.hpp"

namespace latcert::oracle {
namespace {

// Rewrites each `start value, tail)` as its value. `tail` is empty for a call with one argument.
std::string unwrap_calls(std::string_view text, std::string_view start, std::string_view tail) {
  std::string result;
  for (std::size_t at = 0; (at = text.find(start)) != std::string_view::npos;) {
    const std::size_t close = text.find(')', at);
    if (close == std::string_view::npos) break;
    const std::string_view inside = text.substr(at + start.size(), close - at - start.size());
    const std::size_t comma = inside.find(',');
    if (tail == (comma == std::string_view::npos ? "" : io::trimmed(inside.substr(comma + 1)))) {
      result.append(text.substr(0, at)).append(io::trimmed(inside.substr(0, comma)));
    } else {
      result.append(text.substr(0, close + 1));
    }
    text.remove_prefix(close + 1);
  }
  return result.append(text);
}

std::string respelled_summand(std::string_view word) {
  if (io::has_word("x * \xE2\x8A\x95", word)) return "+";
  for (const std::string_view start : {"C", "Z_", "Z/"}) {
    if (!word.starts_with(start)) continue;
    std::string_view order = word.substr(start.size());
    if (start == "Z/" && order.ends_with('Z')) order.remove_suffix(1);
    if (io::is_digits(order)) return "Z/" + std::string(order);
  }
  return std::string(word);
}

bool is_non_integer(std::string_view word) {
  const std::size_t slash = word.find('/');
  if (slash != std::string_view::npos) {
    const std::string_view above = word.substr(0, slash);
    const std::string_view below = word.substr(slash + 1);
    return io::is_integer(above) && io::is_digits(below) && !Integer::parse(below).is_zero() &&
           !divides(Integer::parse(below), Integer::parse(above));
  }
  const std::size_t letter = std::min(word.find_first_of("eE"), word.size());
  const std::string_view exponent = letter < word.size() ? word.substr(letter + 1) : "0";
  const std::size_t point = std::min(word.find('.'), letter);
  const std::string_view fraction =
      point < letter ? word.substr(point + 1, letter - point - 1) : "";
  const std::string digits = std::string(word.substr(0, point)).append(fraction);
  const std::size_t last = digits.find_last_of("123456789");
  if (!io::is_integer(digits) || !io::is_integer(exponent) || last == std::string::npos) {
    return false;
  }
  const std::size_t zeros = digits.size() - 1 - last;
  const std::size_t shift =
      io::parse_count(exponent.substr(io::span_of(exponent, io::is_sign))).value_or(0);
  return exponent.starts_with('-') ? zeros < fraction.size() + shift
                                   : zeros + shift < fraction.size();
}

}  // namespace

std::optional<bool> truth_named(std::string_view text) {
  std::string word = io::lower_case(io::trimmed(text));
  if (word.size() > 2 && io::is_one_of(word.front(), "\"'") && word.back() == word.front()) {
    word = word.substr(1, word.size() - 2);
  }
  if (io::has_word("true yes", word)) return true;
  if (io::has_word("false no none fail null", word) || word == "no solution") return false;
  return std::nullopt;
}

std::string_view without_label(std::string_view text) {
  text = io::trimmed(text);
  const std::size_t name =
      io::span_of(text, [](char c) { return io::is_letter(c) || io::is_digit(c) || c == '%'; });
  const bool is_cell = text.starts_with("Out[");
  const std::string_view rest = io::trimmed(text.substr(is_cell ? text.find(']') + 1 : name));
  for (const std::string_view sign : {":=", "=", is_cell ? ":" : "="}) {
    if (name == 0 || io::is_digit(text.front()) || !rest.starts_with(sign)) continue;
    text = io::trimmed(rest.substr(sign.size()));
    break;
  }
  // In rows without brackets, a semicolon is a separator.
  const std::string_view closed = text.substr(0, text.find_last_not_of(';') + 1);
  const bool is_one_value =
      closed.find_first_of(";\n") == std::string_view::npos || io::is_one_of(closed.back(), ")]}");
  return is_one_value ? io::trimmed(closed) : text;
}

std::string unwrapped_lines(std::string_view text) {
  constexpr std::size_t kNarrowestTerminal = 40;
  std::string joined = io::replaced(text, "\\\n", "");
  const std::size_t width = joined.find('\n');
  if (width == std::string::npos || width < kNarrowestTerminal) return joined;
  io::LineCursor lines(joined);
  while (const std::optional<io::Passage> line = lines.next()) {
    if (line->text.size() != width && !lines.rest().text.empty()) return joined;
  }
  const std::string number = io::replaced(joined, "\n", "");
  return io::is_integer(number) ? number : joined;
}

std::string without_wrappers(std::string text, const Integer& modulus) {
  for (const char* start : {"np.int64(", "np.float64("}) text = unwrap_calls(text, start, "");
  if (modulus.is_zero()) return text;
  for (const char* start : {"Mod(", "ZmodnZObj("}) {
    text = unwrap_calls(text, start, to_string(modulus));
  }
  return text;
}

std::string respelled_group(std::string_view text) {
  if (io::replaced(io::lower_case(text), " abelian", "") == "trivial group") return "[]";
  for (const std::string_view phrase : {"group isomorphic to ", "Integer Ring with invariants "}) {
    const std::size_t at = text.find(phrase);
    if (at == std::string_view::npos || io::contains(text, "\n")) continue;
    text.remove_prefix(at + phrase.size());
    if (text.starts_with('(') && text.ends_with(')')) {
      return '[' + std::string(text.substr(1, text.size() - 2)) + ']';
    }
  }
  std::string sum;
  for (const std::string_view word : io::words_of(text)) sum += respelled_summand(word) + ' ';
  return sum.starts_with('Z') && !io::contains(text, "\n") ? sum : std::string(text);
}

std::optional<std::string> non_integer_in(std::string_view text, std::string_view message) {
  std::string spaced(text);
  std::replace_if(
      spaced.begin(), spaced.end(), [](char c) { return io::is_one_of(c, "[](){},;:=\"'~"); }, ' ');
  for (const std::string_view word : io::words_of(spaced)) {
    if (io::contains(message, '\'' + std::string(word.substr(0, 12))) && is_non_integer(word)) {
      return io::abridged(std::string(word), 60);
    }
  }
  return std::nullopt;
}

}  // namespace latcert::oracle
