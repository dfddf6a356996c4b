// Reads the text of a claim.
#pragma once

#include <string>
#include <vector>

#include "latcert/core/error.hpp"
#include "latcert/oracle/claim.hpp"
#include "latcert/oracle/convention.hpp"

namespace latcert::oracle {

// One way to take a text.
template <class R>
struct Reading {
  Claim<R> claim;
  std::string remark = {};              // On an ambiguity, for the verdict's reason.
  std::vector<std::string> notes = {};  // Of the matrix readers.
};

// A claim that is readable but holds a number outside the ring, such as 2.5 over Z, and so is
// false.
class NumberOutsideRing : public InputError {
 public:
  using InputError::InputError;
};

// The likeliest first. There are two if the first line could be either a row or a shape. Throws
// InputError if there is none.
template <class R>
std::vector<Reading<R>> read_claim(const Problem<R>& problem, const ClaimText& claim,
                                   const Convention& convention);

}  // namespace latcert::oracle
