// Integer elimination as a first attempt would write it, sharing no algorithm with latcert. Its
// answers are right, though not canonical, unless a fault is named.
#pragma once

#include <optional>
#include <string>

#include "latcert/core/matrix.hpp"

namespace textbook {

using latcert::Integer;
using latcert::IntegerMatrix;
using latcert::IntegerVector;

IntegerMatrix hermite(IntegerMatrix a, const std::string& fault);
IntegerVector smith(IntegerMatrix a, const std::string& fault);
IntegerMatrix kernel(const IntegerMatrix& a, const std::string& fault);
std::optional<IntegerVector> solve(IntegerMatrix a, IntegerVector b, const std::string& fault);
Integer determinant(const IntegerMatrix& a, const std::string& fault);

}  // namespace textbook
