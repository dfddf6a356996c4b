#include "latcert/core/work.hpp"

#include <algorithm>
#include <limits>
#include <string>
#include <utility>

#include "latcert/core/error.hpp"
#include "latcert/core/limits.hpp"

namespace latcert {
namespace {

thread_local double remaining_work = std::numeric_limits<double>::infinity();

}  // namespace

WorkBudget::WorkBudget(std::size_t file_bytes)
    : outer_remaining_(std::exchange(
          remaining_work, static_cast<double>(limits().work) *
                              static_cast<double>(std::max(file_bytes, kShortestFile)))) {}

WorkBudget::~WorkBudget() { remaining_work = outer_remaining_; }

void spend_work(double units) {
  remaining_work -= units;
  if (remaining_work >= 0) return;
  throw LimitError("the work that the certificate demands is past the limit 'work' of " +
                   std::to_string(limits().work) + " for each byte");
}

}  // namespace latcert
