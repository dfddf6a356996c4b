#include "latcert/core/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace latcert {
namespace {

std::atomic<std::size_t> allowed_threads{1};

}  // namespace

std::size_t thread_count() { return allowed_threads; }

void set_thread_count(std::size_t threads) {
  const std::size_t cores = std::max(1U, std::thread::hardware_concurrency());
  allowed_threads = threads == 0 ? cores : threads;
}

void parallel_ranges(std::size_t count, std::size_t grain,
                     const std::function<void(std::size_t, std::size_t)>& work) {
  const std::size_t parts = std::min(thread_count(), count / std::max<std::size_t>(grain, 1));
  if (parts <= 1) return work(0, count);
  // A future's destructor waits, so no range outlives this call even if another throws. Where no
  // thread can be started, get() runs the range instead.
  std::vector<std::future<void>> others;
  for (std::size_t part = 1; part < parts; ++part) {
    others.push_back(std::async(std::launch::async | std::launch::deferred, std::cref(work),
                                count * part / parts, count * (part + 1) / parts));
  }
  work(0, count / parts);
  for (std::future<void>& other : others) other.get();
}

}  // namespace latcert
