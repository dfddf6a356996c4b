#include <algorithm>

#include "cli/arguments.hpp"
#include "latcert/core/error.hpp"

namespace latcert::cli {
namespace {

std::optional<std::string> first_foreign_option(const Command& row, const Invocation& call) {
  for (const auto& given : call.options()) {
    if (!lists_option(row.options, given.first) && !lists_option(global_options(), given.first)) {
      return given.first;
    }
  }
  return std::nullopt;
}

}  // namespace

bool lists_option(const std::vector<Option>& options, const std::string& name) {
  return std::any_of(options.begin(), options.end(),
                     [&name](const Option& option) { return option.name == name; });
}

const Command& select_command(const Invocation& call) {
  std::vector<const Command*> rows;
  for (const Command& row : all_commands()) {
    if (row.name == call.command() && row.run != nullptr) rows.push_back(&row);
  }
  for (const Command* row : rows) {
    const bool selected = row->selected_by.empty() || call.has(row->selected_by);
    if (selected && !first_foreign_option(*row, call)) return *row;
  }
  for (const Command* row : rows) {
    if (!call.has(row->selected_by)) continue;
    throw InputError(call.command() + ": " + first_foreign_option(*row, call).value() +
                     " cannot be combined with " + row->selected_by);
  }
  const std::string option = first_foreign_option(*rows.at(0), call).value();
  const auto home = std::find_if(rows.begin(), rows.end(), [&option](const Command* row) {
    return lists_option(row->options, option);
  });
  throw InputError(call.command() + ": " + option + " needs " + (*home)->selected_by);
}

}  // namespace latcert::cli
