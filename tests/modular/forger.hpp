// Damages a valid certificate in one way after another.
#pragma once

#include <string>
#include <utility>

#include "support/catch.hpp"
#include "support/certificates.hpp"

namespace latcert::testing::modular {

template <Certificate C>
class Forger {
 public:
  explicit Forger(C valid) : valid_(std::move(valid)), forged_(valid_) { expect_accepted(valid_); }

  C* operator->() { return &forged_; }

  // The changes so far fail this condition first. Afterwards the certificate is valid again.
  void fails(const std::string& condition, const std::string& part_of_detail) {
    CHECK_NOTHROW(expect_rejected(forged_, condition, part_of_detail));
    forged_ = valid_;
  }

 private:
  C valid_;
  C forged_;
};

}  // namespace latcert::testing::modular
