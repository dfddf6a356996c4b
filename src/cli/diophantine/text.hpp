// The answers of this folder's commands as text for people.
#pragma once

#include <string>

#include "latcert/certificate/json.hpp"

namespace latcert::cli {

// A line for each key. Quotients are written as direct sums, and the generators and relations of an
// equation in terms of the symbols v(i,j).
std::string diophantine_text(const Json& answer, const std::string& ring);

}  // namespace latcert::cli
