// A progress line for long runs, which never reaches a log.
#pragma once

#include <chrono>
#include <cstddef>
#include <mutex>
#include <string>

namespace latcert::io {

// Counts cases on one line of a terminal, and erases the line when it is destroyed.
// It writes nothing in its first half second, and nothing to anything but a terminal.
class Progress {
 public:
  using Clock = std::chrono::steady_clock;

  // `noun` is a plural such as `certificates`; a total of 0 is unknown. 2 is standard error.
  explicit Progress(std::string noun, std::size_t total = 0, int descriptor = 2);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  // Counts one case. Any thread may call it.
  void advance(bool failed, Clock::time_point now = Clock::now());

 private:
  void show(std::string line);

  std::string noun_;
  std::size_t total_;
  int descriptor_;
  bool on_terminal_;
  std::mutex mutex_;
  Clock::time_point next_update_;
  std::size_t done_ = 0;
  std::size_t failed_ = 0;
  std::size_t shown_width_ = 0;
};

}  // namespace latcert::io
