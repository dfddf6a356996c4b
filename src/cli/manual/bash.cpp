// Completion for bash: a table, and a fixed function that walks the command line through it.
#include "cli/manual/outline.hpp"

namespace latcert::cli {
namespace {

constexpr const char* kBashHead =
    R"sh(# Completion of latcert for bash, printed by `latcert completion bash`.

# Sets `offer` for the key COMMAND:WHAT, or fails. An offer of / stands for file names.
_latcert_offer() {
  case $1 in
)sh";

constexpr const char* kBashTail = R"sh(    *) return 1 ;;
  esac
}

_latcert() {
  local path='' pending='' operands=0 offer='' index word IFS=$' \t\n'
  # `pending` is the option whose value comes next. Bash splits --to=gp into three words.
  for ((index = 1; index < COMP_CWORD; index++)); do
    word=${COMP_WORDS[index]}
    if [[ $word == = ]]; then
      pending=${pending:-=}
    elif [[ $pending ]]; then
      pending=''
    elif [[ $word == -?* ]]; then
      if _latcert_offer "$path:$word"; then pending=$word; fi
    elif _latcert_offer "$path:commands"; then
      path=${path:+$path }$word
    else
      operands=$((operands + 1))
    fi
  done

  word=${COMP_WORDS[COMP_CWORD]}
  offer=''
  if [[ $pending ]]; then
    _latcert_offer "$path:$pending"
    word=${word#=}
  elif [[ $word == -* ]]; then
    _latcert_offer "$path:options"
    local own=$offer
    _latcert_offer global
    offer="$own $offer"
  else
    _latcert_offer "$path:commands" || _latcert_offer "$path:$operands"
  fi

  COMPREPLY=()
  # With no replies, `-o default` completes file names.
  [[ $offer != / ]] || return 0
  compopt +o default 2> /dev/null
  local candidate
  for candidate in $offer; do
    if [[ $candidate == "$word"* ]]; then COMPREPLY+=("$candidate"); fi
  done
}

complete -o default -F _latcert latcert
)sh";

std::string bash_case(const std::string& pattern, const Candidates& offer) {
  return "    " + pattern + ") offer='" + (offer.files ? "/" : spaced(offer.words)) + "' ;;\n";
}

template <class Item>
std::vector<std::string> names_of(const std::vector<Item>& items) {
  std::vector<std::string> names;
  names.reserve(items.size());
  for (const Item& item : items) names.push_back(item.name);
  return names;
}

std::string bash_value_cases(const std::string& prefix, const std::vector<Option>& options) {
  std::string text;
  for (const Option& option : options) {
    if (!option.value_name.empty()) text += bash_case(prefix + option.name, candidates(option));
  }
  return text;
}

std::string bash_topic_cases(const Topic& topic) {
  const std::string prefix = '\'' + topic.path + "':";
  std::string text;
  if (!topic.children.empty()) text += bash_case(prefix + "commands", {names_of(topic.children)});
  std::vector<std::string> options = names_of(topic.options);
  if (topic.path.empty()) options.emplace_back("--version");
  if (!options.empty()) text += bash_case(prefix + "options", {options});
  text += bash_value_cases(prefix, topic.options);
  for (std::size_t k = 0; k < topic.operands.size(); ++k) {
    const Operand& operand = topic.operands[k];
    const bool rest = operand.count == Operand::Count::many;
    text += bash_case(prefix + (rest ? "[0-9]*" : std::to_string(k)), candidates(operand));
  }
  return text;
}

}  // namespace

std::string bash_completion(const Topic& program) {
  std::string text = kBashHead;
  for (const Topic* topic : flattened(program)) text += bash_topic_cases(*topic);
  std::vector<std::string> options = names_of(global_options());
  options.emplace_back("--help");
  return text + bash_case("global", {options}) + bash_value_cases("*:", global_options()) +
         kBashTail;
}

}  // namespace latcert::cli
