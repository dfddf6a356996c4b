// Holds the C++ checker to the proved one, on every certificate file that a test program checks.
#pragma once

#include <iosfwd>
#include <string>

namespace latcert::testing {

// Notes the C++ checker's exit status for a file. `origin` tells a reader where it came from.
void record_status(const std::string& text, int status, const std::string& origin);

// Runs latcert-proved on every recorded file and writes a report. Files on which the statuses
// differ are kept, and the report names them.
bool checkers_agree(std::ostream& report);

}  // namespace latcert::testing
