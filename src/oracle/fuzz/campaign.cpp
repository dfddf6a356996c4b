#include "latcert/oracle/fuzz/campaign.hpp"

#include <rapidcheck/Random.h>

#include <algorithm>
#include <map>

#include "latcert/oracle/fuzz/generators.hpp"
#include "latcert/oracle/sample/dice.hpp"
#include "oracle/sample/posed.hpp"

namespace latcert::oracle {
namespace {

using Tree = rc::Shrinkable<AnyProblem>;

rc::Gen<AnyProblem> problem_generator(const CampaignOptions& options) {
  const Shape shape = shape_for(task_of(options.blank), options.shape);
  return std::visit(
      [&]<class R>(const Problem<R>& blank) -> rc::Gen<AnyProblem> {
        const R& ring = blank.matrix.ring();
        if (blank.task == Task::solve) {
          return rc::gen::map(
              gen::systems(ring, shape, options.family),
              [blank](System<R> system) -> AnyProblem { return posed(blank, std::move(system)); });
        }
        return rc::gen::map(gen::matrices(ring, shape, options.family),
                            [blank](Matrix<R> a) -> AnyProblem {
                              return posed<R>(blank, {std::move(a), {}});
                            });
      },
      options.blank);
}

// Walks down the tree of shrinks for as long as some child fails as `found` does.
Finding shrunk(const Tree& tree, Finding found, Solver& solver, std::size_t budget,
               double seconds) {
  // Different paths lead to one problem, the more so modulo d. Only its first visit costs a run.
  std::map<std::string, bool> fails = {{solver.request(found.problem), true}};
  rc::Seq<Tree> candidates = tree.shrinks();
  while (rc::Maybe<Tree> candidate = candidates.next()) {
    AnyProblem problem = candidate->value();
    const std::string request = solver.request(problem);
    const auto [entry, is_new] = fails.emplace(request, false);
    if (is_new) {
      if (budget-- == 0) break;
      Trial trial = solver.attempt(problem, seconds);
      entry->second = trial.result == found.trial.result;
      if (entry->second) found = {std::move(problem), std::move(trial)};
    }
    if (entry->second && request == solver.request(found.problem))
      candidates = candidate->shrinks();
  }
  return found;
}

}  // namespace

Finding Campaign::run_case(std::size_t position) {
  constexpr std::size_t kMostDraws = 500;
  const rc::Gen<AnyProblem> generator = problem_generator(options_);
  const auto size = static_cast<int>(std::min<std::size_t>(position, rc::kNominalSize));
  const double full_limit = solver_.options().case_seconds;
  Dice dice(options_.seed, position);
  for (std::size_t draw = 0; draw < kMostDraws; ++draw) {
    const Tree tree = generator(rc::Random(dice.next()), size);
    Finding found = {tree.value(), {}};
    found.trial = solver_.attempt(found.problem);
    if (found.trial.result == Trial::Result::skipped) continue;
    slowest_answer_ = std::max(slowest_answer_, found.trial.seconds);
    if (!found.trial.failed()) return found;
    // Each step towards a smaller hang costs a whole time limit, so try a short one first.
    const double short_limit = std::max(0.25, 10 * slowest_answer_);
    if (found.trial.result == Trial::Result::hang && short_limit < full_limit) {
      Finding guess = shrunk(tree, found, solver_, options_.max_shrinks, short_limit);
      guess.trial = solver_.attempt(guess.problem);
      if (guess.trial.result == Trial::Result::hang) return guess;
    }
    return shrunk(tree, std::move(found), solver_, options_.max_shrinks, full_limit);
  }
  throw InputError("the solver skipped " + std::to_string(kMostDraws) + " problems in a row");
}

}  // namespace latcert::oracle
