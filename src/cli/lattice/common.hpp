// What the commands about lattices share.
#pragma once

#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "cli/command.hpp"
#include "cli/input.hpp"
#include "cli/normal_form/solutions.hpp"
#include "cli/report.hpp"
#include "latcert/api/lattice.hpp"

namespace latcert::cli {

// task_options() with --explain.
std::vector<Option> explained_options(std::vector<Option> extra = {});
Option block_option();
// A and b, or one file that holds both.
std::vector<Operand> system_operands();
// The value of --block.
std::size_t block_size(const Invocation& call);

// Collects the steps if --explain is given, and prints them with the answer.
class ExplainedReport {
 public:
  explicit ExplainedReport(const Invocation& call) : call_(call) {}

  Steps* steps() { return call_.has("--explain") ? &steps_ : nullptr; }

  // Puts the names of the unknowns, if the input has any, beside the answer.
  void name_unknowns(std::vector<std::string> names) { unknowns_ = std::move(names); }

  template <Certificate C>
  [[nodiscard]] Status operator()(const C& certificate,
                                  const AnswerText& text = answer_text) const {
    return finish([&certificate] { return to_json(certificate); }, answer_json(certificate), text);
  }

 private:
  [[nodiscard]] Status finish(const std::function<Json()>& certificate, Json answer,
                              const AnswerText& text) const;

  const Invocation& call_;
  Steps steps_;
  std::vector<std::string> unknowns_;
};

// Runs `task(ring, explained_report)` over the ring that --ring names.
template <class Task>
Status over_chosen_ring(const Invocation& call, const Task& task) {
  ExplainedReport explained(call);
  return std::visit([&](const auto& ring) { return task(ring, explained); }, call.ring());
}

// The members of an answer that have these keys, in this order.
Json only_keys(const Json& answer, const std::vector<std::string>& keys);

void add_lattice_comparison_commands(CommandTable& table);
void add_lattice_basis_commands(CommandTable& table);
void add_lattice_point_commands(CommandTable& table);
void add_reformulation_commands(CommandTable& table);

}  // namespace latcert::cli
