/// @file
/// The steps of an algorithm in its paper's notation.
#pragma once

#include <string>
#include <vector>

namespace latcert {

/// Lines of text for a reader; no checker sees them, and their wording may change. A function that
/// takes a pointer to them appends its steps, unless the pointer is null.
using Explanation = std::vector<std::string>;

}  // namespace latcert
