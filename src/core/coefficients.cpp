#include "core/coefficients.hpp"

#include "latcert/core/polynomial.hpp"

namespace latcert {
namespace {

const Coefficients& announced(const Coefficients& original) {
  keep_coefficients(original.size());
  return original;
}

}  // namespace

CoefficientList::CoefficientList(const CoefficientList& other) : vector(announced(other)) {}

}  // namespace latcert
