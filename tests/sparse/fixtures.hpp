// What several files of the sparse tests share.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "latcert/certificate/parts.hpp"
#include "latcert/core/limits.hpp"
#include "support/complexes.hpp"

namespace latcert::testing {

// Lowers limits().entries while it lives.
class EntryLimit {
 public:
  explicit EntryLimit(std::size_t entries) : before_(std::exchange(limits().entries, entries)) {}
  EntryLimit(const EntryLimit&) = delete;
  EntryLimit& operator=(const EntryLimit&) = delete;
  ~EntryLimit() { limits().entries = before_; }

 private:
  std::size_t before_;
};

// Invariants as in "1^22 2 66^2". A long number is given by its length, as in "(140 digits)".
inline std::string with_multiplicities(const IntegerVector& invariants) {
  std::string text;
  for (std::size_t first = 0, last = 0; first < invariants.size(); first = last) {
    while (last < invariants.size() && invariants[last] == invariants[first]) ++last;
    const std::string number = to_string(invariants[first]);
    if (first > 0) text += ' ';
    text += number.size() > 50 ? '(' + std::to_string(number.size()) + " digits)" : number;
    if (last - first > 1) text += '^' + std::to_string(last - first);
  }
  return text;
}

// The projective plane on six vertices.
inline std::vector<SparseMatrix> projective_plane() {
  return simplicial_boundaries({{0, 1, 2},
                                {0, 2, 3},
                                {0, 3, 4},
                                {0, 4, 5},
                                {0, 1, 5},
                                {1, 2, 4},
                                {2, 3, 5},
                                {1, 3, 4},
                                {2, 4, 5},
                                {1, 3, 5}});
}

}  // namespace latcert::testing
