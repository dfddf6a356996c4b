/// @file
/// Whole files in and out.
#pragma once

#include <string>
#include <string_view>

namespace latcert::io {

/// How messages refer to a path: `-` is `standard input`.
std::string display_name(const std::string& path);

/// The bytes of a file, or of standard input for `-`. Throws InputError that names the file.
std::string read_file(const std::string& path);

/// Replaces a file atomically: afterwards it holds all of `content` or is as it was. A device or
/// pipe is written in place. Throws LimitError if the disk is full and InputError otherwise.
void write_file(const std::string& path, std::string_view content);

}  // namespace latcert::io
