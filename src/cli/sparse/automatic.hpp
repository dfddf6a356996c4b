// The sparse path of the commands snf and group.
#pragma once

#include <optional>

#include "cli/report.hpp"
#include "latcert/io/table.hpp"
#include "latcert/solve/strategy.hpp"

namespace latcert::cli {

// Answers `call` if the table is a large sparse integer matrix and no transform is asked for.
// The choice depends on the matrix alone, not on the format of its file. `strategy` is for the
// dense core.
std::optional<Status> report_if_sparse(const Invocation& call, const io::Table& table,
                                       const Strategy& strategy,
                                       const AnswerText& text = answer_text);

}  // namespace latcert::cli
