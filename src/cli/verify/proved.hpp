// Asks latcert-proved, the checker that is extracted from Coq, for its verdict.
#pragma once

#include <sys/types.h>

#include <string>

#include "latcert/io/run_report.hpp"

namespace latcert::cli {

// The path of latcert-proved, beside this program or on PATH. Throws InputError if there is none.
std::string find_proved_program();

struct ProvedVerdict {
  io::Outcome outcome;
  std::string reason;
};

// One running latcert-proved, which takes a certificate a line. It starts with the first question,
// and again after it has died.
class ProvedChecker {
 public:
  explicit ProvedChecker(std::string program) : program_(std::move(program)) {}
  ProvedChecker(const ProvedChecker&) = delete;
  ProvedChecker& operator=(const ProvedChecker&) = delete;
  ~ProvedChecker() { stop(); }

  // The outcome is `error` if the program gives no verdict. Throws LimitError if it cannot start.
  ProvedVerdict check(std::string certificate);

 private:
  void start();
  void stop();
  [[nodiscard]] std::string exchange(const std::string& line) const;

  std::string program_;
  pid_t process_ = -1;
  int socket_ = -1;
};

}  // namespace latcert::cli
