#include "cli/process.hpp"

#include <gmp.h>
#include <sys/time.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <cstdlib>
#include <cstring>

#include "cli/command.hpp"

namespace latcert::cli {
namespace {

std::atomic<const char*> time_limit_advice{nullptr};

// Safe inside a signal handler and without free memory.
[[noreturn]] void exit_at_limit(const char* message, const char* advice) {
  for (const char* text : {message, advice == nullptr ? nullptr : "; ", advice, "\n"}) {
    if (text != nullptr && write(STDERR_FILENO, text, std::strlen(text)) < 0) break;
  }
  _exit(static_cast<int>(Status::limit));
}

void* or_exit(void* memory) {
  if (memory == nullptr) exit_at_limit("latcert: out of memory", nullptr);
  return memory;
}

void on_time_limit(int /*signal*/) {
  exit_at_limit("latcert: the time limit was reached", time_limit_advice);
}

}  // namespace

void exit_on_exhausted_memory() {
  // GMP cannot recover from a failed allocation; left alone it would abort.
  mp_set_memory_functions([](std::size_t size) { return or_exit(std::malloc(size)); },
                          [](void* old, std::size_t /*old_size*/, std::size_t size) {
                            return or_exit(std::realloc(old, size));
                          },
                          nullptr);
}

void start_time_limit(double seconds) {
  constexpr double kLongest = 1e9;
  const long microseconds = std::max(1L, static_cast<long>(std::min(seconds, kLongest) * 1e6));
  const itimerval timer{{}, {microseconds / 1'000'000, microseconds % 1'000'000}};
  std::signal(SIGALRM, on_time_limit);
  setitimer(ITIMER_REAL, &timer, nullptr);
}

void stop_time_limit() {
  const itimerval never{};
  setitimer(ITIMER_REAL, &never, nullptr);
}

void set_time_limit_advice(const char* advice) { time_limit_advice = advice; }

}  // namespace latcert::cli
