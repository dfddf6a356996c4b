// The command table as a CLI11 parser. The only file that includes CLI11.
#include "cli/arguments.hpp"

#include <CLI/CLI.hpp>
#include <map>
#include <set>

#include "cli/report.hpp"
#include "core/quote.hpp"
#include "latcert/version.hpp"

namespace latcert::cli {
namespace {

void declare_options(CLI::App& app, const std::vector<Option>& options, const std::string& group) {
  for (const Option& option : options) {
    if (app.get_option_no_throw(option.name) != nullptr) continue;
    if (option.value_name.empty()) {
      app.add_flag(option.name, option.help)->disable_flag_override()->group(group);
      continue;
    }
    app.add_option(option.name, CLI::callback_t(), option.help)
        ->type_name(option.value_name)
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)
        ->group(group);
  }
}

void declare_operands(CLI::App& app, const std::vector<Operand>& operands) {
  for (const Operand& operand : operands) {
    CLI::Option* declared = app.add_option(operand.name, CLI::callback_t(), operand.help);
    if (operand.count == Operand::Count::many) declared->expected(1, -1)->allow_extra_args();
    if (operand.count != Operand::Count::optional) declared->required();
  }
}

// Only a command that is among the words gets its options: declaring all would take longer than a
// small problem does.
void declare_commands(CLI::App& root, const std::set<std::string>& words) {
  std::map<std::string, CLI::App*> declared;
  std::map<std::string, std::string> examples;
  const auto subcommand = [&declared](CLI::App& parent, const std::string& path) {
    CLI::App*& app = declared[path];
    if (app == nullptr) app = parent.add_subcommand(path.substr(path.find(' ') + 1));
    return app;
  };
  for (const Command& row : all_commands()) {
    const std::string group = row.name.substr(0, row.name.find(' '));
    CLI::App* app = subcommand(root, group);
    if (!words.contains(group)) {
      if (group == row.name && app->get_description().empty()) app->description(row.summary);
      continue;
    }
    if (group != row.name) app = subcommand(*app->require_subcommand(0, 1), row.name);
    if (app->get_description().empty()) {
      app->description(row.summary);
      declare_operands(*app, row.operands);
    }
    declare_options(*app, row.options, "Options");
    if (!row.example.empty()) {
      app->footer("Example:" + (examples[row.name] += "\n  " + row.example));
    }
  }
  for (const auto& entry : declared) {
    if (!words.contains(entry.first.substr(0, entry.first.find(' ')))) continue;
    declare_options(*entry.second, global_options(), "Options of every command");
  }
}

bool is_repeatable(const std::string& command, const std::string& name) {
  const auto repeats = [&name](const Option& option) {
    return option.name == name && (option.repeatable || option.value_name.empty());
  };
  return std::any_of(global_options().begin(), global_options().end(), repeats) ||
         std::any_of(all_commands().begin(), all_commands().end(), [&](const Command& row) {
           return row.name == command &&
                  std::any_of(row.options.begin(), row.options.end(), repeats);
         });
}

Invocation collect_invocation(const CLI::App& root) {
  std::string command;
  std::vector<std::string> operands;
  Invocation::Options options;
  for (const CLI::App* app = &root; app != nullptr;) {
    for (const CLI::Option* option : app->get_options()) {
      if (option->count() == 0) continue;
      auto& values = option->get_positional() ? operands : options[option->get_name()];
      values.insert(values.end(), option->results().begin(), option->results().end());
    }
    const std::vector<CLI::App*> inner = app->get_subcommands();
    app = inner.empty() ? nullptr : inner.front();
    if (app != nullptr) command += (command.empty() ? "" : " ") + app->get_name();
  }
  for (const auto& given : options) {
    if (given.second.size() > 1 && !is_repeatable(command, given.first)) {
      throw InputError(given.first + " is given more than once");
    }
  }
  return {std::move(command), std::move(operands), std::move(options)};
}

// CLI11 would list the name among all the words that it did not expect.
void refuse_unknown_command(const CLI::App& root) {
  const CLI::App* app = &root;
  std::string path = "latcert";
  while (!app->get_subcommands().empty()) {
    app = app->get_subcommands().front();
    path += " " + app->get_name();
  }
  const std::vector<std::string> rest = app->remaining();
  if (app->get_subcommands({}).empty() || rest.empty() || rest[0].starts_with('-')) return;
  throw InputError(in_quotes(rest[0]) + " is not a command; see '" + path + " --help'");
}

}  // namespace

std::optional<Invocation> parse_arguments(int count, const char* const* words) {
  CLI::App root("Exact linear algebra, with a checked certificate for every answer.", "latcert");
  root.require_subcommand(0, 1);
  root.set_version_flag("--version", std::string("latcert ") + kVersion);
  declare_commands(root, {words, words + count});
  declare_options(root, global_options(), "Options of every command");
  root.footer(
      "Example:\n  latcert solve A.txt b.txt --cert proof.json\n  latcert verify proof.json\n\n"
      "A file may be - for standard input. Each command has its own --help.\n"
      "Exit status: 0 answered or valid, 1 false, 2 bad input, 3 limit reached, 4 internal error.");
  try {
    root.parse(count, words);
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    root.exit(request, text, text);
    print(text.str());
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    refuse_unknown_command(root);
    throw InputError(std::string(error.what()) + "; see --help");
  }
  Invocation call = collect_invocation(root);
  const auto runs = [&call](const Command& row) {
    return row.name == call.command() && row.run != nullptr;
  };
  if (std::none_of(all_commands().begin(), all_commands().end(), runs)) {
    throw InputError(call.command().empty()
                         ? "a command is missing; see 'latcert --help'"
                         : "an operation is missing; see 'latcert " + call.command() + " --help'");
  }
  return call;
}

}  // namespace latcert::cli
