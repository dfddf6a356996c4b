// Makes false certificates out of a true one.
#pragma once

#include <utility>

#include "support/catch.hpp"
#include "support/certificates.hpp"

namespace latcert::testing {

template <Certificate C>
class Forger {
 public:
  explicit Forger(C valid) : valid_(std::move(valid)) { expect_accepted(valid_); }

  // After the change, a copy of the certificate fails this condition first.
  void operator()(const char* condition, const char* part_of_detail, void (*change)(C&)) const {
    C forged = valid_;
    change(forged);
    CHECK_NOTHROW(expect_rejected(forged, condition, part_of_detail));
  }

 private:
  C valid_;
};

}  // namespace latcert::testing
