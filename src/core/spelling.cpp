#include "core/spelling.hpp"

#include <limits>
#include <optional>

#include "core/quote.hpp"
#include "latcert/core/error.hpp"
#include "latcert/core/limits.hpp"

namespace latcert {
namespace {

class TermReader {
 public:
  TermReader(std::string_view text, std::string_view symbols, const std::string& ring)
      : text_(text), rest_(text), symbols_(symbols), ring_(ring) {}

  std::vector<SpelledTerm> sum() {
    std::vector<SpelledTerm> terms;
    do {
      const bool negative = take("-");
      if (!negative && !take("+") && !terms.empty()) fail();
      terms.push_back(term());
      if (negative) terms.back().numerator = -terms.back().numerator;
      skip_blanks();
    } while (!rest_.empty());
    return terms;
  }

 private:
  SpelledTerm term() {
    const std::optional<Integer> coefficient = number();
    SpelledTerm result{coefficient.value_or(1), coefficient ? denominator() : 1, 0};
    const bool symbol_must_follow = !coefficient || take("*");
    if (take_symbol()) {
      result.exponent = take("^") || take("**") ? exponent() : 1;
      result.denominator *= denominator();
    } else if (symbol_must_follow) {
      fail();
    }
    return result;
  }

  Integer denominator() {
    if (!take("/")) return 1;
    const std::optional<Integer> value = number();
    if (!value || value->is_zero()) fail();
    return *value;
  }

  std::size_t exponent() {
    const std::optional<Integer> value = number();
    if (!value) fail();
    const std::size_t degree = value->is_word() ? static_cast<std::size_t>(value->word())
                                                : std::numeric_limits<std::size_t>::max();
    limit_degree(degree);
    return degree;
  }

  std::optional<Integer> number() {
    skip_blanks();
    const std::string_view digits = rest_.substr(0, rest_.find_first_not_of("0123456789"));
    if (digits.empty()) return std::nullopt;
    rest_.remove_prefix(digits.size());
    return Integer::parse(digits);
  }

  bool take_symbol() {
    for (std::size_t i = 0; i < symbols_.size(); ++i) {
      if (take(symbols_.substr(i, 1))) return true;
    }
    return false;
  }

  bool take(std::string_view token) {
    skip_blanks();
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  void skip_blanks() {
    while (rest_.starts_with(' ') || rest_.starts_with('\t')) rest_.remove_prefix(1);
  }

  [[noreturn]] void fail() const {
    throw InputError(in_quotes(text_) + " is not an element of " + ring_);
  }

  std::string_view text_;
  std::string_view rest_;
  std::string_view symbols_;
  const std::string& ring_;
};

}  // namespace

std::vector<SpelledTerm> parse_terms(std::string_view text, std::string_view symbols,
                                     const std::string& ring) {
  return TermReader(text, symbols, ring).sum();
}

void append_term(std::string& sum, const SpelledTerm& term, char symbol) {
  if (term.numerator.is_zero()) return;
  if (term.numerator.sign() < 0) {
    sum += '-';
  } else if (!sum.empty()) {
    sum += '+';
  }
  if (term.exponent == 0 || !is_unit(term.numerator) || term.denominator != 1) {
    sum += to_string(abs(term.numerator));
    if (term.denominator != 1) sum += '/' + to_string(term.denominator);
    if (term.exponent > 0) sum += '*';
  }
  if (term.exponent > 0) sum += symbol;
  if (term.exponent > 1) sum += '^' + std::to_string(term.exponent);
}

}  // namespace latcert
