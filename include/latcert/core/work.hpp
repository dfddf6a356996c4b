/// @file
/// A cap on the work that checking one file may take.
///
/// A few bytes can declare a huge zero matrix or a polynomial of huge degree. The operations whose
/// cost can so outgrow the file state that cost before they start. The count is deterministic.
#pragma once

#include <cstddef>

namespace latcert {

/// While it lives, spend_work() on this thread counts against limits().work for each byte of a
/// file.
class WorkBudget {
 public:
  /// A shorter file counts as this long, which allows it about half a second.
  static constexpr std::size_t kShortestFile = 25'000;

  explicit WorkBudget(std::size_t file_bytes);
  WorkBudget(const WorkBudget&) = delete;
  WorkBudget& operator=(const WorkBudget&) = delete;
  ~WorkBudget();

 private:
  double outer_remaining_;
};

/// Announces work, in units of about a nanosecond or a byte. Throws LimitError past the budget.
void spend_work(double units);

}  // namespace latcert
