#include "cli/lattice/common.hpp"

#include <utility>

namespace latcert::cli {

std::vector<Option> explained_options(std::vector<Option> extra) {
  extra.push_back({"--explain", "", "print the steps in the paper's notation"});
  return task_options(std::move(extra));
}

Option block_option() {
  return {"--block", "N", "after LLL, run BKZ with blocks of this size, from 3 to 100"};
}

std::vector<Operand> system_operands() {
  return {{"A", "the matrix, or a file of equations"},
          {"b", "the right-hand side, one row or one column", Operand::Count::optional}};
}

std::size_t block_size(const Invocation& call) {
  const std::size_t block = call.count_or("--block", kLllBlock);
  if (block < kLllBlock || block > kMaxBlock) {
    throw InputError("--block must be from " + std::to_string(kLllBlock) + " to " +
                     std::to_string(kMaxBlock));
  }
  return block;
}

Status ExplainedReport::finish(const std::function<Json()>& certificate, Json answer,
                               const AnswerText& text) const {
  if (!unknowns_.empty()) answer.set("unknowns", codec::encode(unknowns_));
  std::string lines;
  for (const std::string& step : steps_) lines += step + "\n";
  if (call_.has("--explain") && call_.has("--json")) {
    answer.set("explanation", Json::Array(steps_.begin(), steps_.end()));
  }
  return report_json(call_, certificate, answer, [&](const Json& checked) {
    return lines + (lines.empty() ? "" : "\n") + text(checked);
  });
}

Json only_keys(const Json& answer, const std::vector<std::string>& keys) {
  Json::Object members;
  for (const std::string& key : keys) {
    if (const Json* value = answer.find(key)) members.emplace_back(key, *value);
  }
  return members;
}

}  // namespace latcert::cli
