#include "support/printing.hpp"

namespace latcert {

std::ostream& operator<<(std::ostream& out, const Integer& value) {
  return out << to_string(value);
}

std::ostream& operator<<(std::ostream& out, const Gaussian& value) {
  return out << to_string(value);
}

std::ostream& operator<<(std::ostream& out, const RationalPolynomial& value) {
  return out << to_string(value);
}

std::ostream& operator<<(std::ostream& out, const ModularPolynomial& value) {
  return out << to_string(value);
}

std::ostream& operator<<(std::ostream& out, const Verdict& verdict) {
  return out << verdict.reason();
}

}  // namespace latcert
