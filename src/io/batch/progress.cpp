#include "io/batch/progress.hpp"

#include <unistd.h>

#include <algorithm>
#include <utility>

namespace latcert::io {

Progress::Progress(std::string noun, std::size_t total, int descriptor)
    : noun_(std::move(noun)),
      total_(total),
      descriptor_(descriptor),
      on_terminal_(::isatty(descriptor) == 1),
      next_update_(Clock::now() + std::chrono::milliseconds(500)) {}

Progress::~Progress() {
  if (shown_width_ > 0) show("");
}

void Progress::advance(bool failed, Clock::time_point now) {
  if (!on_terminal_) return;
  const std::lock_guard<std::mutex> lock(mutex_);
  ++done_;
  if (failed) ++failed_;
  if (now < next_update_) return;
  next_update_ = now + std::chrono::milliseconds(100);
  show(std::to_string(done_) + (total_ == 0 ? "" : " of " + std::to_string(total_)) + " " + noun_ +
       ", " + std::to_string(failed_) + " failed");
}

// Blanks erase the earlier line on any terminal, which escape sequences do not.
void Progress::show(std::string line) {
  shown_width_ = std::max(shown_width_, line.size());
  line.resize(shown_width_, ' ');
  line = "\r" + line + "\r";
  if (::write(descriptor_, line.data(), line.size()) < 0) shown_width_ = 0;
}

}  // namespace latcert::io
