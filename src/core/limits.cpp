#include "latcert/core/limits.hpp"

#include <string>

#include "latcert/core/error.hpp"

namespace latcert {
namespace {

[[noreturn]] void refuse(const std::string& what, const char* name, std::size_t bound) {
  throw LimitError(what + " is past the limit '" + name + "' of " + std::to_string(bound));
}

}  // namespace

Limits& limits() {
  static Limits current;
  return current;
}

void limit_dimension(std::size_t dimension) {
  if (dimension <= limits().dimension) return;
  refuse("a dimension of " + std::to_string(dimension), "dimension", limits().dimension);
}

void limit_dense_shape(std::size_t rows, std::size_t columns) {
  limit_dimension(rows);
  limit_dimension(columns);
  if (columns == 0 || rows <= limits().entries / columns) return;
  refuse("a dense " + std::to_string(rows) + "x" + std::to_string(columns) + " matrix", "entries",
         limits().entries);
}

void limit_digits(std::size_t digits) {
  if (digits <= limits().digits) return;
  refuse("a number of " + std::to_string(digits) + " digits", "digits", limits().digits);
}

void limit_degree(std::size_t degree) {
  if (degree > limits().degree) refuse("the degree of a polynomial", "degree", limits().degree);
}

void limit_nesting(std::size_t depth) {
  if (depth > limits().nesting) refuse("the nesting of brackets", "nesting", limits().nesting);
}

}  // namespace latcert
