// Users' text inside a message.
#pragma once

#include <string>
#include <string_view>

namespace latcert {

// The text between single quotes, cut short if long, with control characters made visible.
std::string in_quotes(std::string_view text);

}  // namespace latcert
