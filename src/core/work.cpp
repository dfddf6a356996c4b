#include "core/work.hpp"

#include <algorithm>
#include <string>

#include "latcert/core/error.hpp"
#include "latcert/core/limits.hpp"

namespace latcert {
namespace {

[[noreturn]] void refuse_demand(const std::string& name, std::size_t bound) {
  throw LimitError("the " + name + " that the certificate demands is past the limit '" + name +
                   "' of " + std::to_string(bound) + " for each byte");
}

}  // namespace

WorkBudget::WorkBudget(std::size_t file_bytes) : outer_(remaining_allowance) {
  const auto length = static_cast<double>(std::max(file_bytes, kShortestFile));
  remaining_allowance = {static_cast<double>(limits().work) * length,
                         static_cast<double>(limits().memory) * length};
}

void refuse_work() { refuse_demand("work", limits().work); }

void refuse_memory() { refuse_demand("memory", limits().memory); }

}  // namespace latcert
