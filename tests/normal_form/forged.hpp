// Helpers for writing false certificates.
#pragma once

#include "check/parts.hpp"
#include "latcert/api/normal_form.hpp"
#include "support/catch.hpp"
#include "support/certificates.hpp"

namespace latcert::testing {

// A true certificate, which is rejected at the given condition after `change`.
template <Certificate C>
void expect_forgery_fails(C certificate, const std::string& condition, const std::string& detail,
                          const auto& change) {
  INFO(condition + ": " + detail);
  CHECK_NOTHROW(expect_accepted(certificate));
  change(certificate);
  CHECK_NOTHROW(expect_rejected(certificate, condition, detail));
}

inline IntegerMatrix& inverse_in(Spanning<Integers>& spanning) {
  return std::get<SpanningByInverse<Integers>>(spanning).inverse;
}

inline IntegerMatrix without_last_row(const IntegerMatrix& a) {
  return a.row_range(0, a.rows() - 1);
}

}  // namespace latcert::testing
