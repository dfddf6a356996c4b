#include "solve/progress.hpp"

#include <atomic>

#include "latcert/solve/progress.hpp"

namespace latcert {
namespace {

std::atomic<ProgressObserver> current_observer{nullptr};

}  // namespace

void observe_progress(ProgressObserver observer) { current_observer = observer; }

void solver::report_progress(const char* stage, std::size_t steps) {
  if (const ProgressObserver observer = current_observer) observer(stage, steps);
}

}  // namespace latcert
