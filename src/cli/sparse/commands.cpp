#include "cli/command.hpp"
#include "cli/input.hpp"
#include "cli/report.hpp"
#include "cli/sparse/automatic.hpp"
#include "latcert/api/sparse.hpp"

namespace latcert::cli {
namespace {

using IntegerEntries = std::vector<io::NonzeroEntry<Integers>>;

SparseMatrix sparse_matrix_of(const io::Table& table, IntegerEntries nonzero) {
  std::vector<SparseMatrix::Entry> entries;
  entries.reserve(nonzero.size());
  for (auto& entry : nonzero) entries.push_back({entry.row, entry.column, std::move(entry.value)});
  return {table.rows(), table.columns(), std::move(entries)};
}

std::string homology_text(const Json& answer) {
  std::string text;
  std::size_t dimension = 0;
  for (const Json& structure : answer.at("homology").array()) {
    text += "H" + std::to_string(dimension++) + " = " + module_text(structure, "Z") + '\n';
  }
  return text;
}

Status run_homology(const Invocation& call) {
  std::vector<SparseMatrix> boundaries;
  std::vector<std::string> names;
  for (const std::string& path : call.operands()) {
    const io::Table table = input_table(call, path);
    boundaries.push_back(sparse_matrix_of(table, io::nonzero_entries(table, Integers{})));
    names.push_back(table.source());
  }
  return report(call, homology(boundaries, names), homology_text);
}

}  // namespace

std::optional<Status> report_if_sparse(const Invocation& call, const io::Table& table,
                                       const Strategy& strategy, const AnswerText& text) {
  if (call.has("--transform") || !std::holds_alternative<Integers>(call.ring()) ||
      !suits_sparse_path(table.rows(), table.columns(), 0)) {
    return std::nullopt;
  }
  IntegerEntries nonzero = io::nonzero_entries(table, Integers{});
  if (!suits_sparse_path(table.rows(), table.columns(), nonzero.size())) return std::nullopt;
  const SparseMatrix a = sparse_matrix_of(table, std::move(nonzero));
  if (call.command() == "snf") return report(call, smith(a, strategy), text);
  const SparseGroupCertificate certificate = group(a, strategy);
  if (!certificate.map) {
    note("generators and map are left out, since each would have more than " +
         std::to_string(most_group_map_entries()) + " entries, a tenth of --limit entries");
  }
  return report(call, certificate, text);
}

void add_sparse_commands(CommandTable& table) {
  table.push_back({"homology",
                   "Integral homology of a chain complex, from its boundary maps",
                   "latcert homology d1.sms d2.sms d3.sms",
                   {{"MAPS", "d1, d2, ...; row i of dk is the boundary of the i-th k-cell",
                     Operand::Count::many}},
                   task_options(),
                   run_homology});
}

}  // namespace latcert::cli
