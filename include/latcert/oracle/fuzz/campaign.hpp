/// @file
/// Drives an outside solver with the RapidCheck generators, and shrinks what it fails on.
#pragma once

#include <cstdint>

#include "latcert/oracle/sample/shape.hpp"
#include "latcert/oracle/solver.hpp"

namespace latcert::oracle {

/// What a campaign generates.
struct CampaignOptions {
  AnyProblem blank;  ///< The task and the ring, from blank_problem().
  std::uint64_t seed = 1;
  Shape shape = Shape::nonempty(6, 6);
  Family family = Family::mixed;
  std::size_t max_shrinks = 2000;  ///< Calls of the solver for shrinking one failure.
};

/// A problem and how the solver did on it.
struct Finding {
  AnyProblem problem;
  Trial trial;
};

/// Numbered cases, each of which depends on the seed and on its number alone.
class Campaign {
 public:
  Campaign(CampaignOptions options, Solver& solver)
      : options_(std::move(options)), solver_(solver) {}

  /// Runs one case. A failure is shrunk to a problem on which the solver fails in the same way.
  /// A problem that the solver skips is drawn again; throws InputError if it skips them all.
  Finding run_case(std::size_t position);

 private:
  CampaignOptions options_;
  Solver& solver_;
  double slowest_answer_ = 0;
};

}  // namespace latcert::oracle
