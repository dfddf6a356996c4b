#include "cli/lattice/values.hpp"

#include <algorithm>

#include "io/read/readers.hpp"
#include "io/text.hpp"
#include "latcert/core/error.hpp"
#include "latcert/io/file.hpp"

namespace latcert::cli {
namespace {

// A value as the user wrote it, and where.
struct ValueWord {
  std::string text;
  std::string place;

  [[noreturn]] void refuse(const std::string& expected) const {
    throw InputError(place + ": expected " + expected + " but found " + io::quote(text));
  }
};

bool is_infinity(std::string_view word) {
  return word == "none" || word == "inf" || word == "+inf" || word == "-inf";
}

bool looks_like_value(std::string_view word) {
  return is_infinity(word) || (word.find_first_not_of("+-./0123456789") == std::string_view::npos &&
                               (io::is_digit(word[0]) || io::is_sign(word[0])));
}

std::vector<ValueWord> value_words(std::string_view text, const std::string& place) {
  std::string spaced(text);
  std::replace_if(
      spaced.begin(), spaced.end(), [](char c) { return io::is_one_of(c, ",[]"); }, ' ');
  std::vector<ValueWord> words;
  for (const std::string_view word : io::words_of(spaced)) {
    words.push_back({std::string(word), place});
  }
  return words;
}

std::vector<ValueWord> words_in_file(const std::string& path) {
  const std::string source = io::display_name(path);
  const std::string content = io::decoded_text(io::read_file(path), io::Table(source));
  std::vector<ValueWord> words;
  io::LineCursor lines(content);
  while (const auto line = lines.next_filled()) {
    const std::string place = io::place_of(source, line->line);
    const auto more = value_words(line->text.substr(0, line->text.find('#')), place);
    words.insert(words.end(), more.begin(), more.end());
  }
  return words;
}

template <class Parse>
auto values_of(const std::string& option, const std::string& given, std::size_t count,
               const Parse& parse) {
  std::vector<ValueWord> words = value_words(given, option);
  const bool listed = given != "-" && !words.empty() && looks_like_value(words[0].text);
  if (!listed) words = words_in_file(given);
  if (listed && words.size() == 1) words.resize(count, ValueWord(words[0]));
  if (words.size() != count) {
    throw InputError((listed ? option : io::display_name(given)) + ": found " +
                     io::counted(words.size(), "value") + " for " +
                     io::counted(count, "coordinate"));
  }
  std::vector<decltype(parse(words[0]))> values;
  values.reserve(count);
  for (const ValueWord& word : words) values.push_back(parse(word));
  return values;
}

Integer integer_word(const ValueWord& word) {
  if (!io::is_integer(word.text)) word.refuse("an integer");
  return Integer::parse(word.text);
}

Fraction<Integer> size_word(const ValueWord& word) {
  const std::size_t mark = word.text.find_first_of("./");
  const std::string before = word.text.substr(0, mark);
  const std::string after = mark == std::string::npos ? "1" : word.text.substr(mark + 1);
  if (!io::is_digits(before) || !io::is_digits(after)) {
    word.refuse("a number that is not negative, such as 3, 5/2 or 2.5,");
  }
  if (mark != std::string::npos && word.text[mark] == '.') {
    return lowest_terms(Integer::parse(before + after), power(10, after.size()));
  }
  if (Integer::parse(after).is_zero()) word.refuse("a denominator other than 0");
  return lowest_terms(Integer::parse(before), Integer::parse(after));
}

}  // namespace

Fraction<Integer> option_size(const Invocation& call, const std::string& option) {
  return size_word({call.value(option), option});
}

std::vector<Fraction<Integer>> option_sizes(const Invocation& call, const std::string& option,
                                            std::size_t count) {
  return values_of(option, call.value(option), count, size_word);
}

IntegerVector option_integers(const Invocation& call, const std::string& option,
                              const std::string& fallback, std::size_t count) {
  return values_of(option, call.value_or(option, fallback), count, integer_word);
}

std::vector<Bound> option_bounds(const Invocation& call, const std::string& option,
                                 const std::string& fallback, std::size_t count) {
  const bool lower = option == "--lower";
  return values_of(option, call.value_or(option, fallback), count, [lower](const ValueWord& word) {
    if (!is_infinity(word.text)) return Bound{integer_word(word)};
    if (word.text != "none" && (word.text == "-inf") != lower) {
      word.refuse(lower ? "an integer, none or -inf" : "an integer, none or inf");
    }
    return Bound{};
  });
}

}  // namespace latcert::cli
