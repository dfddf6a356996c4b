// Holds the C++ checker to the proved one, on every certificate file that a test program checks.
#pragma once

#include <iosfwd>
#include <string>

namespace latcert::testing {

// A file with several faults can be both malformed and past a limit. Each checker then reports
// the one that it meets first, so the statuses 2 and 3 count as the same.
enum class Faults { at_most_one, maybe_several };

// Notes the C++ checker's exit status for a file. `origin` tells a reader where it came from.
void record_status(const std::string& text, int status, const std::string& origin, Faults faults);

// Notes that latcert-proved must name this condition too, if the file is recorded.
void record_condition(const std::string& text, const std::string& condition);

// Runs latcert-proved on every recorded file and writes a report. Files on which the checkers
// differ are kept, and the report names them.
bool checkers_agree(std::ostream& report);

}  // namespace latcert::testing
