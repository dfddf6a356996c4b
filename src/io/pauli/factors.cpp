#include "io/pauli/factors.hpp"

#include "latcert/core/limits.hpp"

namespace latcert::io::pauli {
namespace {

constexpr std::string_view kTensor = "\xE2\x8A\x97";
constexpr std::string_view kDagger = "\xE2\x80\xA0";
constexpr std::string_view kOmega = "\xCF\x89";

class OperatorParser {
 public:
  OperatorParser(const Passage& line, const std::string& source, bool parentheses_hold_qudits)
      : rest_(trimmed(line.text)),
        source_(source),
        parentheses_hold_qudits_(parentheses_hold_qudits),
        result_{line.line} {}

  Operator parse() && {
    skip_phase();
    term(Joint::gap);
    while (!rest_.empty()) term(joint());
    return std::move(result_);
  }

 private:
  [[noreturn]] void expected(const std::string& what) const {
    fail_at(source_, result_.line,
            "expected " + what + " but found " + (rest_.empty() ? "the end" : quote(rest_)));
  }
  bool take(std::string_view token) {
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }
  void demand(std::string_view token) {
    if (!take(token)) expected(quote(token));
  }
  bool skip_blanks() {
    const std::size_t before = rest_.size();
    while (!rest_.empty() && is_blank(rest_.front())) rest_.remove_prefix(1);
    return rest_.size() != before;
  }
  [[nodiscard]] bool digit_at(std::size_t offset) const {
    return offset < rest_.size() && is_digit(rest_[offset]);
  }
  std::string_view digits() {
    const std::size_t length = span_of(rest_, is_digit);
    if (length == 0) expected("a number");
    limit_digits(length);
    const std::string_view run = rest_.substr(0, length);
    rest_.remove_prefix(length);
    return run;
  }
  Integer signed_number() {
    const bool negative = take("-");
    if (!negative) take("+");
    const Integer value = Integer::parse(digits());
    return negative ? -value : value;
  }
  // After a caret: 2, -1, {2}, (2) or a dagger.
  Integer power() {
    if (take(kDagger)) return -1;
    const std::string_view closing = take("{") ? "}" : take("(") ? ")" : "";
    Integer value = signed_number();
    demand(closing);
    return value;
  }

  // A sign, then 1, i, 1j or a power of omega.
  void skip_phase() {
    result_.has_phase = take("-");
    if (!result_.has_phase) take("+");
    skip_blanks();
    const bool one = !digit_at(1) && take("1");
    const bool imaginary = take("i") || take("j");
    const bool root = take("w") || take(kOmega);
    if (root && take("^")) power();
    skip_blanks();
    if (one || imaginary || root) take("*");
    skip_blanks();
    result_.has_phase = result_.has_phase || imaginary || root;
  }

  Joint joint() {
    const bool blank = skip_blanks();
    const Joint found = take("*")                  ? Joint::product
                        : (take(kTensor) || blank) ? Joint::gap
                                                   : Joint::nothing;
    skip_blanks();
    return found;
  }

  // A factor, or the factors of one qudit in parentheses.
  void term(Joint before) {
    if (!take("(")) return factor(before);
    skip_blanks();
    factor(before == Joint::nothing ? Joint::gap : before);
    for (skip_blanks(); !take(")"); skip_blanks()) {
      if (take("*")) skip_blanks();
      factor(Joint::product);
    }
    after_group_ = true;
  }

  void factor(Joint before) {
    if (rest_.empty() || !is_one_of(rest_.front(), "IXYZ_")) expected("I, X, Y or Z");
    if (after_group_ && before == Joint::nothing) before = Joint::gap;
    after_group_ = false;
    Factor found{rest_.front() == '_' ? 'I' : rest_.front(), 1, {}, before};
    rest_.remove_prefix(1);
    qudit_or_argument(found);
    if (take("^")) {
      found.exponent *= power();
    } else if (take(kDagger)) {
      found.exponent = -found.exponent;
    }
    result_.factors.push_back(std::move(found));
  }

  void qudit_or_argument(Factor& found) {
    std::string_view closing;
    if (take("_{")) {
      closing = "}";
    } else if (take("(q(")) {
      closing = "))";
    } else if (rest_.starts_with('(') && rest_.size() > 1 && !is_one_of(rest_[1], "IXYZ_ ")) {
      rest_.remove_prefix(1);
      if (!parentheses_hold_qudits_) return argument(found);
      closing = ")";
    } else if (!digit_at(0) && !(digit_at(1) && take("_"))) {
      return;
    }
    found.qudit = parse_count(digits());
    demand(closing);
  }

  void argument(Factor& found) {
    found.exponent = signed_number();
    demand(")");
  }

  std::string_view rest_;
  const std::string& source_;
  bool parentheses_hold_qudits_;
  bool after_group_ = false;
  Operator result_;
};

// The strings of a list such as ["XX", 'ZZ'], which may run over several lines.
std::vector<Passage> quoted_items(const std::vector<Passage>& lines, const std::string& source) {
  std::vector<Passage> items;
  char last = ' ';
  for (const Passage& line : lines) {
    for (std::string_view rest = line.text; !rest.empty(); rest = trimmed(rest)) {
      const char next = is_one_of(rest.front(), "'\"") ? '"' : rest.front();
      const std::string_view allowed = last == ' '   ? "["
                                       : last == '"' ? ",]"
                                       : last == ']' ? ""
                                                     : "\"]";
      const std::size_t end = next == '"' ? rest.find(rest.front(), 1) : 0;
      if (!is_one_of(next, allowed) || end == std::string_view::npos) {
        fail_at(source, line.line,
                "expected one list of quoted operators but found " + quote(rest));
      }
      if (next == '"') items.push_back({rest.substr(1, end - 1), line.line});
      rest.remove_prefix(end + 1);
      last = next;
    }
  }
  if (last != ']') fail_at(source, lines.back().line, "the list is not closed");
  return items;
}

}  // namespace

std::vector<Passage> content_lines(std::string_view text) {
  std::vector<Passage> lines;
  LineCursor cursor(text);
  while (const std::optional<Passage> line = cursor.next_filled()) {
    const std::string_view content = trimmed(line->text.substr(0, line->text.find('#')));
    if (!content.empty()) lines.push_back({content, line->line});
  }
  return lines;
}

std::vector<Operator> read_operators(std::string_view text, const std::string& source,
                                     bool parentheses_hold_qudits) {
  std::vector<Passage> lines = content_lines(text);
  if (!lines.empty() && lines.front().text.starts_with('[')) lines = quoted_items(lines, source);
  std::vector<Operator> operators;
  operators.reserve(lines.size());
  for (const Passage& line : lines) {
    operators.push_back(OperatorParser(line, source, parentheses_hold_qudits).parse());
  }
  return operators;
}

}  // namespace latcert::io::pauli
