// Ties a certificate to the files that hold the problem it should be about.
#pragma once

#include <vector>

#include "latcert/check/verify.hpp"
#include "latcert/io/table.hpp"

namespace latcert::cli {

// Compares the tables, in order, with the matrices and vectors of the problem in `file`, which
// verify() has decoded. A difference fails the condition `matches_input`.
Verdict match_problem(const Json& file, const Verification& verification,
                      const std::vector<io::Table>& inputs);

}  // namespace latcert::cli
