// How other systems spell the values in a claim.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "latcert/core/integer.hpp"

namespace latcert::oracle {

// Of `true`, `no`, `fail`, `no solution` and the like.
std::optional<bool> truth_named(std::string_view text);

// The text without a label such as `%1 =`, `Out[3]:` or `d :=` before it, and a `;` after it.
std::string_view without_label(std::string_view text);

// One value on one line, where GAP has broken it with backslashes or gp at the terminal's width.
std::string unwrapped_lines(std::string_view text);

// The text with `a` for each `np.int64(a)` and `np.float64(a)` and, where d is the modulus, for
// each `Mod(a, d)` of PARI and `ZmodnZObj(a, d)` of GAP.
std::string without_wrappers(std::string text, const Integer& modulus);

// An abelian group such as `Z/2Z x Z` or `C2 x C6` as `Z/2 + Z`, and one in a sentence of Sage as
// that or as a list of orders. Any other text comes back as it is.
std::string respelled_group(std::string_view text);

// A decimal or fraction in the text whose value is no integer, and which the message repeats.
std::optional<std::string> non_integer_in(std::string_view text, std::string_view message);

}  // namespace latcert::oracle
