/// @file
/// The release number. The build reads it from here.
#pragma once

namespace latcert {

constexpr const char* kVersion = "0.1.0";

}  // namespace latcert
