#include <algorithm>
#include <optional>
#include <utility>

#include "io/read/readers.hpp"
#include "latcert/core/limits.hpp"
#include "latcert/io/lp.hpp"

namespace latcert::io {
namespace {

// Solvers call a value integral if it is within the inverse of this of an integer.
constexpr int kInverseTolerance = 100'000;
// No double has a longer exponent.
constexpr std::size_t kLargestExponent = 400;

// The number digits·10^(up - down).
struct SolverNumber {
  Integer digits;
  std::size_t up = 0;
  std::size_t down = 0;
};

std::optional<SolverNumber> solver_number(std::string_view word) {
  SolverNumber number;
  const std::size_t e = word.find_first_of("eE");
  if (e != std::string_view::npos) {
    const std::string_view exponent = word.substr(e + 1);
    if (!is_integer(exponent)) return std::nullopt;
    const std::size_t size = parse_count(exponent.substr(is_sign(exponent[0]) ? 1 : 0)).value();
    if (size > kLargestExponent) return std::nullopt;
    (exponent[0] == '-' ? number.down : number.up) = size;
  }
  std::string digits(word.substr(0, e));
  const std::size_t point = digits.find('.');
  if (point != std::string::npos) {
    if (!is_integer(digits.substr(0, point))) return std::nullopt;
    digits.erase(point, 1);
    number.down += digits.size() - point;
  }
  if (!is_integer(digits)) return std::nullopt;
  number.digits = Integer::parse(digits);
  return number;
}

class SolutionReader {
 public:
  SolutionReader(std::string source, std::size_t count)
      : source_(std::move(source)), count_(count), values_(std::max<std::size_t>(count, 1)) {}

  IntegerVector read(std::string_view text) {
    LineCursor lines(text);
    while (const std::optional<Passage> line = lines.next_filled()) {
      line_ = line->line;
      if (line->text.front() != '#') read_line(*line);
    }
    if (!named_ && !numbered_) return bare_list();
    IntegerVector z;
    for (std::size_t i = 0; i < count_; ++i) {
      if (numbered_ && !values_[i]) fail("the value of z" + std::to_string(i + 1) + " is missing");
      z.push_back(values_[i].value_or(0));
    }
    return z;
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const { fail_at(source_, line_, cause); }

  void read_line(const Passage& line) {
    const std::vector<std::string_view> words = words_of(line.text);
    if (words[0] == "s" && words.size() >= 5) {
      if (words[1] != "mip") fail("this solves the relaxation, not the integer program");
      if (words[4] != "o" && words[4] != "f") fail("the solver found no solution");
      numbered_ = true;
    } else if (numbered_) {
      if (words[0] == "j" && words.size() == 3) set(words[1], words[2]);
    } else if (words[0] != "c") {
      read_status(line.text);
      read_named(words);
      lines_.push_back(line);
    }
  }

  void read_status(std::string_view text) {
    const std::string lower = lower_case(text);
    if (contains(lower, "infeasible") || contains(lower, "integer empty") ||
        contains(lower, "undefined") || contains(lower, "unbounded") ||
        contains(lower, "no integer solution")) {
      fail("the solver found no solution");
    }
    // CBC lists no variable at all if they are all zero.
    named_ = named_ || lower.starts_with("optimal");
  }

  void read_named(const std::vector<std::string_view>& words) {
    const auto name = std::find_if(words.begin(), words.end(), [](std::string_view word) {
      return word.starts_with('z') && is_digits(word.substr(1));
    });
    if (name == words.end()) return;
    const auto value = std::find_if(
        name + 1, words.end(), [](std::string_view word) { return word != "*" && word != "="; });
    if (value == words.end()) fail(quote(*name) + " has no value");
    set(name->substr(1), *value);
    named_ = true;
  }

  void set(std::string_view number, std::string_view word) {
    const std::size_t position = parse_count(number).value_or(0);
    if (position == 0 || position > values_.size()) {
      fail("there is no variable number " + quote(number) + " in a program with " +
           counted(count_, "variable"));
    }
    if (values_[position - 1]) fail("z" + std::to_string(position) + " has two values");
    values_[position - 1] = whole_value(word);
  }

  [[nodiscard]] Integer whole_value(std::string_view word) const {
    limit_digits(word.size());
    const std::optional<SolverNumber> number = solver_number(word);
    if (!number) fail(quote(word) + " is not a number");
    if (number->up > number->down) {
      fail(quote(word) +
           " has lost its last digits; have the solver print more, as glpsol -w does");
    }
    const Integer scale = power(10, number->down - number->up);
    const Integer error = balanced_mod(number->digits, scale);
    if (abs(error) * kInverseTolerance > scale) fail(quote(word) + " is not an integer");
    return divide(number->digits - error, scale).quotient;
  }

  IntegerVector bare_list() {
    IntegerVector z;
    for (const Passage& line : lines_) {
      line_ = line.line;
      for (const std::string_view word : words_of(line.text)) z.push_back(whole_value(word));
    }
    if (z.size() != count_) {
      fail("found " + counted(z.size(), "value") + " for " + counted(count_, "variable"));
    }
    return z;
  }

  std::string source_;
  std::size_t count_;
  std::vector<std::optional<Integer>> values_;  // A program without variables has a dummy one.
  std::vector<Passage> lines_;
  std::size_t line_ = 1;
  bool named_ = false;
  bool numbered_ = false;  // As in GLPK's plain format.
};

}  // namespace

IntegerVector read_lp_solution(std::string_view text, const std::string& source,
                               std::size_t count) {
  return SolutionReader(source, count).read(decoded_text(text, Table(source)));
}

}  // namespace latcert::io
