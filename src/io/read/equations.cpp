// Linear equations as text, such as 3x + 6y + z = 3.
#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "io/read/readers.hpp"

namespace latcert::io {
namespace {

// A sum of integers, or one element of any ring that stood in parentheses.
struct Coefficient {
  Integer sum;
  std::string_view element;
  bool element_negated = false;
  std::size_t line = 0;
};

// By unknown; the constant on the right has the empty name.
using Equation = std::map<std::string_view, Coefficient>;

// The length of a name such as x, x_1, x[1] or x#1 at the start of the text.
std::size_t unknown_length(std::string_view text) {
  std::size_t length = 0;
  while (length < text.size()) {
    const CodePoint next = first_code_point(text.substr(length));
    const bool is_symbol = (next.value >= 0x80 && next.value < 0xC0) || next.value == 0xF7 ||
                           (next.value >= 0x2100 && next.value < 0x2C00);
    const bool continues = length > 0 && (is_digit(text[length]) || text[length] == '#');
    if (next.length == 0 || is_symbol || !(is_letter(text[length]) || continues)) break;
    length += next.length;
  }
  if (length == 0 || !text.substr(length).starts_with('[')) return length;
  const std::size_t digits = span_of(text.substr(length + 1), is_digit);
  return digits > 0 && text.substr(length + 1 + digits).starts_with(']') ? length + digits + 2
                                                                         : length;
}

// The length of `eq1:` or `1)` before an equation, or 0.
std::size_t tag_length(std::string_view text) {
  const std::size_t digits = span_of(text, is_digit);
  const std::size_t end = digits > 0 ? digits : unknown_length(text);
  const std::string_view rest = text.substr(end);
  const bool tagged =
      (digits > 0 && rest.starts_with(')')) || (rest.starts_with(':') && !rest.starts_with(":="));
  return end > 0 && tagged ? end + 1 : 0;
}

struct Numbering {
  std::size_t number = 0;
  std::size_t length = 0;
};

// `(1) ` or `1. ` before an equation, which could also be its first coefficient.
Numbering numbering_of(std::string_view text) {
  const std::size_t open = text.starts_with('(') ? 1 : 0;
  const std::size_t digits = span_of(text.substr(open), is_digit);
  const std::string_view rest = text.substr(open + digits);
  if (digits == 0 || rest.size() < 2 || rest[0] != (open == 1 ? ')' : '.') || !is_blank(rest[1])) {
    return {};
  }
  return {parse_count(text.substr(open, digits)).value_or(0), open + digits + 1};
}

// Whether the lines start with increasing numbers, and no other coefficient is written as they are.
bool has_numbered_lines(Passage passage) {
  std::size_t count = 0;
  std::size_t last = 0;
  bool goes_on = false;
  LineCursor lines(passage);
  while (const std::optional<Passage> line = lines.next_filled()) {
    if (std::exchange(goes_on, is_one_of(line->text.back(), "+-="))) continue;
    const Numbering numbering = numbering_of(line->text);
    if (numbering.number <= std::exchange(last, numbering.number)) return false;
    const std::string_view rest = line->text.substr(numbering.length);
    const bool has_floats = contains(rest, ". ") || (contains(rest, "==") && contains(rest, "."));
    if (is_digit(line->text.front()) ? has_floats : contains(rest, ") ")) return false;
    ++count;
  }
  return count > 1 || last == 1;
}

// Digits and points, and the groups of three digits that follow them after a comma or a blank.
std::size_t number_length(std::string_view text) {
  const auto in_number = [](char c) { return is_digit(c) || c == '.'; };
  std::size_t length = span_of(text, in_number);
  while (length < text.size() && is_one_of(text[length], ", ") &&
         span_of(text.substr(length + 1, 4), is_digit) == 3) {
    length += 1 + span_of(text.substr(length + 1), in_number);
  }
  return length;
}

class EquationParser {
 public:
  EquationParser(Passage passage, const ReadOptions& options, const Table& table)
      : rest_(passage), options_(options), table_(table) {}

  std::vector<Equation> parse(bool numbered) {
    std::vector<Equation> equations;
    while (true) {
      const std::size_t line_before = rest_.line;
      advance(span_of(rest_.text, [](char c) { return is_space(c) || c == ',' || c == ';'; }));
      if (rest_.text.empty()) return equations;
      const bool starts_line = equations.empty() || rest_.line > line_before;
      advance(numbered && starts_line ? numbering_of(rest_.text).length : tag_length(rest_.text));
      Equation& equation = equations.emplace_back();
      read_side(equation, false);
      if (!take("==") && !take("=")) refuse("an = sign");
      read_side(equation, true);
      if (!rest_.text.empty() && !is_one_of(rest_.text.front(), "\n,;"))
        refuse("+, - or a new line");
    }
  }

  // In the order in which they first appear.
  [[nodiscard]] const std::vector<std::string_view>& unknowns() const { return unknowns_; }

 private:
  void advance(std::size_t length) {
    rest_ = rest_.after(length);
    rest_ = rest_.after(span_of(rest_.text, is_blank));
  }

  bool take(std::string_view sign) {
    if (!rest_.text.starts_with(sign)) return false;
    advance(sign.size());
    return true;
  }

  [[noreturn]] void refuse(const std::string& expected) const {
    const std::string_view found = rest_.text.substr(0, rest_.text.find('\n'));
    std::string advice;
    if (!found.empty() && is_one_of(found.front(), "<>!")) {
      advice = "; inequalities are unsupported";
    } else if (contains(found, "mod")) {
      advice = "; a modulus is given with --mod";
    } else if (!found.empty() && (is_one_of(found.front(), "^*/(") || is_letter(found.front()))) {
      advice = "; a term is a whole number times one unknown";
    }
    table_.fail(rest_.line, "expected " + expected + " but found " +
                                (found.empty() ? "the end of the line" : quote(found)) + advice);
  }

  void read_side(Equation& equation, bool on_right) {
    do {
      bool negative = on_right;
      // A line that ends in an operator goes on below.
      while (!rest_.text.empty() && is_one_of(rest_.text.front(), "+-\n")) {
        negative = negative != (rest_.text.front() == '-');
        advance(1);
      }
      read_term(equation, negative);
    } while (!rest_.text.empty() && is_sign(rest_.text.front()));
  }

  std::optional<Integer> take_number() {
    if (rest_.text.empty() || !is_digit(rest_.text.front())) return std::nullopt;
    const std::size_t length = number_length(rest_.text);
    const Passage number{rest_.text.substr(0, length), rest_.line};
    const std::string_view next = rest_.text.substr(length, 3);
    if (next.size() > 1 && is_one_of(next[0], "eE") &&
        (is_digit(next[1]) || (contains(number.text, ".") && is_sign(next[1])))) {
      table_.fail(rest_.line,
                  quote(rest_.text.substr(0, length + 2)) +
                      " is ambiguous; write a number out in full, or a * before an unknown");
    }
    const std::string digits = whole_number(number, options_, table_);
    if (!is_integer(digits)) table_.fail(rest_.line, quote(number.text) + " is not an integer");
    advance(length);
    return Integer::parse(digits);
  }

  std::string_view take_element() {
    if (!rest_.text.starts_with('(')) return {};
    const std::size_t close = rest_.text.find_first_of("()\n", 1);
    if (close == std::string_view::npos || rest_.text[close] != ')')
      refuse("a coefficient in parentheses");
    const std::string_view element = trimmed(rest_.text.substr(1, close - 1));
    if (element.empty() || contains(element, "mod")) refuse("a coefficient in parentheses");
    advance(close + 1);
    return element;
  }

  // `negative` is the term's sign once it is on the left.
  void read_term(Equation& equation, bool negative) {
    const std::size_t line = rest_.line;
    const std::string_view element = take_element();
    std::optional<Integer> number = element.empty() ? take_number() : std::nullopt;
    const bool has_factor = number || !element.empty();
    const bool starred = has_factor && take("*");
    const std::string_view name = rest_.text.substr(0, unknown_length(rest_.text));
    if (name.empty() && (starred || !has_factor)) refuse(starred ? "an unknown" : "a term");
    if (name == "mod") refuse("an unknown");
    advance(name.size());
    if (!has_factor && take("*")) {
      number = take_number();
      if (!number) refuse("a number");
    }
    if (!name.empty() && seen_.insert(name).second) unknowns_.push_back(name);

    Coefficient& coefficient = equation[name];
    if (!coefficient.element.empty() || (!element.empty() && !coefficient.sum.is_zero())) {
      table_.fail(line, "a coefficient in parentheses must be the only one of its unknown");
    }
    const bool negated = negative != name.empty();
    coefficient.line = line;
    coefficient.element = element;
    coefficient.element_negated = negated;
    if (element.empty()) coefficient.sum += negated ? -number.value_or(1) : number.value_or(1);
  }

  Passage rest_;
  const ReadOptions& options_;
  const Table& table_;
  std::set<std::string_view> seen_;
  std::vector<std::string_view> unknowns_;
};

// x1, x2, ..., x10 go by their numbers, whichever comes first in the text.
void sort_numbered(std::vector<std::string_view>& names) {
  const auto stem = [](std::string_view name) {
    return name.substr(0, name.find_first_of("0123456789"));
  };
  const auto number = [&stem](std::string_view name) {
    name.remove_prefix(stem(name).size());
    return parse_count(name.substr(0, name.find(']')));
  };
  const auto is_numbered = [&](std::string_view name) {
    return stem(name) == stem(names[0]) && number(name);
  };
  if (!std::all_of(names.begin(), names.end(), is_numbered)) return;
  std::stable_sort(names.begin(), names.end(),
                   [&number](auto a, auto b) { return number(a) < number(b); });
}

}  // namespace

void read_equations(Passage passage, const ReadOptions& options, Table& table) {
  const std::string_view text = trimmed(passage.text);
  if ((text.starts_with('{') && text.ends_with('}')) ||
      (text.starts_with('[') && text.ends_with(']'))) {
    passage = passage.after(span_of(passage.text, is_space) + 1);
    passage.text = passage.text.substr(0, text.size() - 2);
  }
  EquationParser parser(passage, options, table);
  const bool numbered = has_numbered_lines(passage);
  if (numbered) {
    table.note(
        "the number that starts each line is read as the equation's; write 2*x for a coefficient");
  }
  const std::vector<Equation> equations = parser.parse(numbered);
  if (equations.empty()) table.fail(0, "the file holds no equation");
  std::vector<std::string_view> unknowns = parser.unknowns();
  sort_numbered(unknowns);
  std::map<std::string_view, std::size_t> columns{{"", unknowns.size()}};
  for (std::size_t j = 0; j < unknowns.size(); ++j) columns[unknowns[j]] = j;

  for (std::size_t i = 0; i < equations.size(); ++i) {
    for (const auto& [name, coefficient] : equations[i]) {
      if (name.size() == 2 && columns.contains(name.substr(0, 1)) &&
          columns.contains(name.substr(1))) {
        table.fail(coefficient.line,
                   quote(name) + " looks like a product of unknowns, which is not linear");
      }
      if (!coefficient.element.empty()) {
        table.add_at(
            {i, columns[name], coefficient.element, coefficient.line, coefficient.element_negated});
      } else if (!coefficient.sum.is_zero()) {
        table.add_at({i, columns[name], to_string(coefficient.sum), coefficient.line, false});
      }
    }
  }
  table.set_shape(equations.size(), unknowns.size() + 1);
  table.set_column_names({unknowns.begin(), unknowns.end()});
  table.set_equations();
}

}  // namespace latcert::io
