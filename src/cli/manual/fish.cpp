// Completion for fish: each `complete` line has the command under which it applies as a condition.
#include "cli/manual/outline.hpp"
#include "io/text.hpp"

namespace latcert::cli {
namespace {

constexpr const char* kFishHead =
    R"sh(# Completion of latcert for fish, printed by `latcert completion fish`.

# Whether the words before the cursor name the command $argv[1] and, if $argv[2] is given, hold
# that many operands.
function __latcert_at
    set -l path latcert
    set -l operands 0
    set -l pending
    for word in (commandline -opc)[2..-1]
        if test -n "$pending"
            set pending
        else if string match -qr -- '^-.' $word
            contains -- $word $__latcert_valued; and set pending $word
        else if contains -- $path $__latcert_groups
            set path "$path $word"
        else
            set operands (math $operands + 1)
        end
    end
    test "$path" = "$argv[1]"; or return
    not set -q argv[2]; or test $operands = $argv[2]
end

complete -c latcert -f
complete -c latcert -l help -d 'print the help'
complete -c latcert -n '__latcert_at latcert' -l version -d 'print the version'
)sh";

std::string fish_quoted(const std::string& text) {
  return '\'' + io::replaced(io::replaced(text, "\\", "\\\\"), "'", "\\'") + '\'';
}

std::string fish_offer(const Candidates& offer) {
  if (offer.files) return " -F";
  return offer.words.empty() ? " -f" : " -f -a " + fish_quoted(spaced(offer.words));
}

std::string fish_options(const std::string& start, const std::vector<Option>& options) {
  std::string text;
  for (const Option& option : options) {
    text += start + " -l " + option.name.substr(2);
    if (!option.value_name.empty()) text += " -r" + fish_offer(candidates(option));
    text += " -d " + fish_quoted(option.help) + '\n';
  }
  return text;
}

std::string fish_path(const Topic& topic) {
  return fish_quoted(topic.path.empty() ? "latcert" : "latcert " + topic.path);
}

std::string fish_topic(const Topic& topic) {
  const std::string open = "complete -c latcert -n \"__latcert_at " + fish_path(topic);
  std::string text = fish_options(open + '"', topic.options);
  for (const Topic& child : topic.children) {
    text += open + "\" -a " + child.name + " -d " + fish_quoted(child.summary) + '\n';
  }
  for (std::size_t k = 0; k < topic.operands.size(); ++k) {
    const Operand& operand = topic.operands[k];
    text += operand.count == Operand::Count::many ? open : open + ' ' + std::to_string(k);
    text += '"' + fish_offer(candidates(operand)) + '\n';
  }
  return text;
}

}  // namespace

std::string fish_completion(const Topic& program) {
  std::string lines = fish_options("complete -c latcert", global_options());
  std::string groups;
  std::string valued;
  const auto add_valued = [&valued](const std::vector<Option>& options) {
    for (const Option& option : options) {
      if (option.value_name.empty() || io::has_word(valued, option.name)) continue;
      valued += ' ' + option.name;
    }
  };
  add_valued(global_options());
  for (const Topic* topic : flattened(program)) {
    if (!topic->children.empty()) groups += ' ' + fish_path(*topic);
    add_valued(topic->options);
    lines += fish_topic(*topic);
  }
  return kFishHead + lines + "\nset -g __latcert_groups" + groups + "\nset -g __latcert_valued" +
         valued + '\n';
}

}  // namespace latcert::cli
