// Sums of terms in one symbol: the text of Gaussian integers and of polynomials.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "latcert/core/integer.hpp"

namespace latcert {

// numerator/denominator times the symbol to the `exponent`.
struct SpelledTerm {
  Integer numerator;
  Integer denominator;
  std::size_t exponent;
};

// Reads terms such as "2x^2 - 1/2*x + x**3/4". Any of `symbols` is the symbol. Throws InputError,
// which says that the text is no element of `ring`.
std::vector<SpelledTerm> parse_terms(std::string_view text, std::string_view symbols,
                                     const std::string& ring);

// Appends a term in lowest terms to a sum in canonical spelling. A zero term adds nothing.
void append_term(std::string& sum, const SpelledTerm& term, char symbol);

}  // namespace latcert
