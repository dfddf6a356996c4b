// The options that check, fuzz and corpus share.
#pragma once

#include <memory>
#include <optional>

#include "cli/command.hpp"
#include "cli/invocation.hpp"
#include "latcert/oracle/peers.hpp"

namespace latcert::cli {

Option convention_option();
Option claim_format_option();
Option claim_layout_option();
// `extra` followed by those that choose a solver and say how to run it.
std::vector<Option> solver_options(std::vector<Option> extra);

// --mod or --ring.
AnyRing chosen_ring(const Invocation& call);
// The task, over the ring and in the --layout that the options give.
oracle::AnyProblem chosen_blank(const Invocation& call, oracle::Task task);
oracle::Convention chosen_convention(const Invocation& call);
// --claim-format and --assume.
io::ReadOptions claim_read_options(const Invocation& call);

// The solver of --solver or --peer.
class ChosenSolver {
 public:
  explicit ChosenSolver(const Invocation& call);

  oracle::Solver& solver() { return *solver_; }
  // Only a peer is known not to.
  [[nodiscard]] bool offers(const oracle::AnyProblem& problem) const;
  // Why a trial failed. A peer's convention is known, so no other is suggested.
  [[nodiscard]] std::string reason(const oracle::AnyProblem& problem,
                                   const oracle::Trial& trial) const {
    return peer_ ? trial.reason : solver_->explain(problem, trial);
  }
  // The options that choose this solver, quoted for a shell.
  [[nodiscard]] const std::string& arguments() const { return arguments_; }

 private:
  std::optional<oracle::Peer> peer_;
  std::string arguments_;
  std::unique_ptr<oracle::InstalledAdapter> adapter_;
  std::unique_ptr<oracle::Solver> solver_;
};

void add_check_commands(CommandTable& table);
void add_corpus_commands(CommandTable& table);
// Defined only in builds with RapidCheck.
Status run_fuzz(const Invocation& call);

}  // namespace latcert::cli
