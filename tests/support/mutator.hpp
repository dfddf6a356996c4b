// Small random changes to the JSON of a certificate, made without knowing its kind.
#pragma once

#include <cstdint>
#include <random>
#include <string>

#include "latcert/certificate/json.hpp"
#include "latcert/core/rings.hpp"

namespace latcert::testing {

struct Mutant {
  Json file;
  bool has_several_changes;
  std::string changes;  // As in "scale an item at witness.hermite.multiplier".
};

// The same file and seed give the same mutants on every platform. Most stay well formed, so that
// they reach the conditions and not just the decoder.
class Mutator {
 public:
  Mutator(Json file, std::uint64_t seed);

  // A file that differs from the original by one to three changes.
  Mutant next();

 private:
  Json original_;
  AnyRing ring_;
  std::mt19937_64 random_;
};

}  // namespace latcert::testing
