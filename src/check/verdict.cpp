#include "latcert/check/verdict.hpp"

#include <utility>

namespace latcert {

std::string Verdict::reason() const {
  return valid ? "all conditions hold" : condition + ": " + detail;
}

Rejection::Rejection(std::string condition, std::string detail)
    : verdict_{false, std::move(condition), std::move(detail)}, reason_(verdict_.reason()) {}

}  // namespace latcert
