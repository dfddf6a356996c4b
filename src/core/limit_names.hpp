// The names that --limit gives to the members of Limits.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include "latcert/core/limits.hpp"

namespace latcert {

struct NamedLimit {
  std::string_view name;
  std::size_t Limits::*value;
};

inline constexpr std::array<NamedLimit, 7> kNamedLimits{{{"dimension", &Limits::dimension},
                                                         {"entries", &Limits::entries},
                                                         {"digits", &Limits::digits},
                                                         {"degree", &Limits::degree},
                                                         {"nesting", &Limits::nesting},
                                                         {"work", &Limits::work},
                                                         {"memory", &Limits::memory}}};

}  // namespace latcert
