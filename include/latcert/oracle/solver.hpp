/// @file
/// Puts problems to an outside program and judges what it prints. docs/oracle.md defines the
/// protocol. No process that the program starts outlives its case or, in line mode, the Solver.
#pragma once

#include <memory>
#include <string>

#include "latcert/oracle/judge.hpp"

namespace latcert::oracle {

/// How to run a program and read its answers.
struct SolverOptions {
  std::string command;     ///< For /bin/sh.
  bool line_mode = false;  ///< One process answers many problems, each on one line.
  Convention convention = {};
  io::ReadOptions read_options = {};  ///< For its answers.
  double case_seconds = 5;
  double startup_seconds = 30;  ///< In line mode, for a first problem that is not judged.
  std::size_t max_output = std::size_t{1} << 20U;  ///< In bytes, for one case.
};

/// How one problem went.
struct Trial {
  enum class Result { passed, skipped, wrong, crash, hang, unreadable };

  Result result = Result::passed;
  std::string reason = {};
  std::string output = {};
  double seconds = 0;
  std::function<Json()> refutation = {};  ///< As in Judgement.

  [[nodiscard]] bool failed() const {
    return result != Result::passed && result != Result::skipped;
  }
};

class Child;

/// An outside program. Problems are given in latcert's convention, and asked in the program's.
class Solver {
 public:
  explicit Solver(SolverOptions options);
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;
  ~Solver();

  [[nodiscard]] const SolverOptions& options() const { return options_; }

  /// The text that the program is sent.
  [[nodiscard]] std::string request(const AnyProblem& problem) const;

  /// Runs one case. Throws InputError if the program cannot be started or breaks the protocol.
  Trial attempt(const AnyProblem& problem) { return attempt(problem, options_.case_seconds); }
  /// The same with another time limit.
  Trial attempt(const AnyProblem& problem, double seconds);

  /// The reason for a failure, with the conventions in which the answer would be right.
  [[nodiscard]] std::string explain(const AnyProblem& problem, const Trial& trial) const;
  /// For a report: the kind of failure, the input as it was sent, and the output.
  [[nodiscard]] Json::Object details(const AnyProblem& problem, const Trial& trial) const;

 private:
  void start(const AnyProblem& problem);
  void warm_up(const AnyProblem& easy);
  void stop();
  [[nodiscard]] Trial judged(const AnyProblem& problem, const std::string& output) const;

  SolverOptions options_;
  std::unique_ptr<Child> child_;
  std::vector<std::string> settings_;  // The environment that child_ was started with.
  bool warms_up_ = true;
  bool has_counted_lines_ = false;
  bool has_run_ = false;
};

}  // namespace latcert::oracle
