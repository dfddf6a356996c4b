// Completion for zsh: one function for each group and each command.
#include "cli/manual/outline.hpp"
#include "io/text.hpp"

namespace latcert::cli {
namespace {

constexpr const char* kZshHead = R"sh(#compdef latcert
# Completion of latcert for zsh, printed by `latcert completion zsh`.

# Completes a group, given the prefix of its functions and its `commands` and `shared`.
_latcert_group() {
  local prefix=$1 curcontext=$curcontext state state_descr line result=1
  local -A opt_args
  _arguments -C "${@:2}" $shared '(-): :->command' '(-)*:: :->rest' && result=0
  case $state in
    command) _describe command commands && result=0 ;;
    rest) (( $+functions[${prefix}:${line[1]}] )) && ${prefix}:${line[1]} && result=0 ;;
  esac
  return result
}
)sh";

constexpr const char* kZshTail = R"sh(
# The file is either autoloaded from fpath or sourced.
if [[ $funcstack[1] == _latcert ]]; then
  _latcert "$@"
else
  compdef _latcert latcert
fi
)sh";

std::string zsh_quoted(const std::string& text) {
  return '\'' + io::replaced(text, "'", R"('\'')") + '\'';
}

// Text inside a specification of _arguments.
std::string zsh_label(const std::string& text) {
  std::string escaped;
  for (const char c : text) {
    if (io::is_one_of(c, "[]:\\")) escaped += '\\';
    escaped += c;
  }
  return escaped;
}

std::string zsh_action(const std::string& name, const Candidates& offer) {
  const std::string words = offer.words.empty() ? " " : '(' + spaced(offer.words) + ')';
  return ':' + zsh_label(name) + ':' + (offer.files ? "_files" : words);
}

std::string zsh_options(const std::vector<Option>& options) {
  std::string text;
  for (const Option& option : options) {
    const bool flag = option.value_name.empty();
    std::string specification = (option.repeatable ? "*" : "") + option.name + (flag ? "[" : "=[") +
                                zsh_label(option.help) + ']';
    if (!flag) specification += zsh_action(option.value_name, candidates(option));
    text += "    " + zsh_quoted(specification) + '\n';
  }
  return text;
}

std::string zsh_command_body(const Topic& topic) {
  std::string text = "  local -a own=(\n" + zsh_options(topic.options);
  for (const Operand& operand : topic.operands) {
    const char* count = operand.count == Operand::Count::many ? "*" : "";
    text += "    " + zsh_quoted(count + zsh_action(operand.name, candidates(operand))) + '\n';
  }
  return text + "  )\n  _arguments $own $shared\n";
}

std::string zsh_group_body(const Topic& topic, const std::string& function) {
  std::string text = "  local -a commands=(\n";
  for (const Topic& child : topic.children) {
    text += "    " + zsh_quoted(child.name + ':' + child.summary) + '\n';
  }
  if (!topic.path.empty()) return text + "  )\n  _latcert_group " + function + '\n';
  return text + "  )\n  local -a shared=(\n" + zsh_options(global_options()) +
         "    '--help[print the help]'\n  )\n"
         "  _latcert_group _latcert '--version[print the version]'\n";
}

}  // namespace

std::string zsh_completion(const Topic& program) {
  std::string text = kZshHead;
  for (const Topic* topic : flattened(program)) {
    std::string function = "_latcert";
    if (topic != &program) function += ':' + io::replaced(topic->path, " ", ":");
    text += '\n' + function + "() {\n";
    text += topic->children.empty() ? zsh_command_body(*topic) : zsh_group_body(*topic, function);
    text += "}\n";
  }
  return text + kZshTail;
}

}  // namespace latcert::cli
