// Runs programs, without a shell, and captures what they print.
#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace latcert::testing {

struct RunOptions {
  std::string folder = {};                    // The working folder; by default this process's.
  std::vector<std::string> environment = {};  // NAME=value, added to this process's.
  std::string output_file = {};               // Receives standard output instead of Outcome::out.
  double timeout_seconds = 600;               // Then the program is killed and the call throws.
};

struct Outcome {
  int status = 0;  // The exit status, or 128 plus the signal that ended the program.
  std::string out;
  std::string err;
};

std::ostream& operator<<(std::ostream& out, const Outcome& outcome);

// Runs `command[0]`, a path or a name on PATH. Throws if it cannot be started.
Outcome run_program(const std::vector<std::string>& command, const std::string& input = "",
                    const RunOptions& options = {});

// Runs the latcert of this build.
Outcome run_latcert(std::vector<std::string> arguments, const std::string& input = "",
                    const RunOptions& options = {});

}  // namespace latcert::testing
