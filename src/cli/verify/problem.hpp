// Ties a certificate to the problem that it should be about.
#pragma once

#include <string>
#include <vector>

#include "cli/invocation.hpp"
#include "latcert/check/verify.hpp"
#include "latcert/io/table.hpp"

namespace latcert::cli {

std::string ring_name(const AnyRing& ring);

// What --input, --kind, --ring and --mod demand.
class ExpectedProblem {
 public:
  explicit ExpectedProblem(const Invocation& call);

  // `file` is one that verify() has decoded. The input files are compared, in order, with the
  // matrices and vectors of its problem. A difference fails the condition `matches_input`.
  [[nodiscard]] Verdict match(const Json& file, const Verification& verification) const;
  // The parts of the problem that the input files, if there are any, say nothing about.
  [[nodiscard]] std::string uncompared(const Json& file, const Verification& verification) const;

 private:
  [[nodiscard]] std::string difference(const Json& file, const Verification& verification) const;

  std::vector<io::Table> inputs_;
  std::string kind_;
  std::string ring_;
};

}  // namespace latcert::cli
