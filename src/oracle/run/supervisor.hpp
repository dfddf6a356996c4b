// The process that stands between latcert and a solver, so that no part of the solver outlives
// either its case or latcert, even if latcert is killed.
#pragma once

namespace latcert::oracle {

struct Supervision {
  char* const* arguments;
  char* const* environment;
  int input;
  int output;
  int errors;
  int lifeline;  // A socket. When its other end closes, the solver is killed.
};

// Runs in a freshly forked child, and so makes only async-signal-safe calls. It starts the solver
// and waits for it or for the lifeline; then it kills every descendant and sends the solver's wait
// status down the lifeline.
[[noreturn]] void supervise(const Supervision& plan);

}  // namespace latcert::oracle
