/// @file
/// Splitting independent work over threads. The thread count never affects a result.
#pragma once

#include <cstddef>
#include <functional>

namespace latcert {

/// The most threads that one call may use; 1 unless set.
std::size_t thread_count();
/// Sets thread_count(); 0 stands for the number of cores.
void set_thread_count(std::size_t threads);

/// Calls `work(first, last)` on disjoint ranges that cover [0, count), none shorter than `grain`
/// unless there is only one. An exception in any range is rethrown after all have ended.
void parallel_ranges(std::size_t count, std::size_t grain,
                     const std::function<void(std::size_t, std::size_t)>& work);

}  // namespace latcert
