#include "cli/progress.hpp"

#include <unistd.h>

#include <chrono>
#include <cstdio>
#include <mutex>
#include <utility>

#include "latcert/solve/progress.hpp"

namespace latcert::cli {
namespace {

using ProgressClock = std::chrono::steady_clock;

struct ProgressLine {
  std::mutex mutex;
  ProgressClock::time_point start = ProgressClock::now();
  ProgressClock::time_point next_update = start + std::chrono::seconds(1);
  bool visible = false;
};

ProgressLine& progress_line() {
  static ProgressLine line;
  return line;
}

void draw_progress(const char* stage, std::size_t steps) {
  ProgressLine& line = progress_line();
  const std::lock_guard lock(line.mutex);
  const ProgressClock::time_point now = ProgressClock::now();
  if (now < line.next_update) return;
  line.next_update = now + std::chrono::milliseconds(200);
  line.visible = true;
  const std::chrono::duration<double> elapsed = now - line.start;
  std::fprintf(stderr, "\r\033[K%.0f s, %s: %zu\r", elapsed.count(), stage, steps);
}

}  // namespace

void show_progress_on_terminal() {
  if (isatty(STDERR_FILENO) == 0) return;
  progress_line();
  observe_progress(draw_progress);
}

void hide_progress() {
  ProgressLine& line = progress_line();
  const std::lock_guard lock(line.mutex);
  if (std::exchange(line.visible, false)) std::fputs("\033[K", stderr);
}

}  // namespace latcert::cli
