#include "latcert/certificate/refutation.hpp"

#include <algorithm>
#include <array>

#include "latcert/core/error.hpp"

namespace latcert {
namespace {

// In the order of refutation::Says.
constexpr std::array kSubjectNames = {"hnf",      "howell",     "snf",    "transforms", "kernel",
                                      "solution", "unsolvable", "farkas", "det",        "group"};

}  // namespace

Json refutation::Subject::to_json() const {
  return kSubjectNames.at(static_cast<std::size_t>(says));
}

refutation::Subject refutation::Subject::from_json(const Json& json) {
  const auto* found = std::find(kSubjectNames.begin(), kSubjectNames.end(), json.string());
  if (found == kSubjectNames.end()) throw InputError("unknown statement " + json.dump());
  return {static_cast<Says>(found - kSubjectNames.begin())};
}

}  // namespace latcert
