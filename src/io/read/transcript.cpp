// What comes along when a matrix is copied from a terminal: prompts, and the commands after them.
#include <algorithm>

#include "io/read/bracket_tree.hpp"

namespace latcert::io {
namespace {

// The length of `before`, a number and `after` at the start of the text, or 0.
std::size_t numbered_length(std::string_view text, std::string_view before,
                            std::string_view after) {
  if (!text.starts_with(before)) return 0;
  const std::size_t end = before.size() + span_of(text.substr(before.size()), is_digit);
  return end > before.size() && text.substr(end).starts_with(after) ? end + after.size() : 0;
}

// A command that is whole on its line. Data after a prompt may be the output of a piped command.
bool is_command_line(std::string_view line) {
  const std::size_t prompt = prompt_length(line);
  if (prompt == 0) return false;
  const std::string_view command = trimmed(line.substr(prompt));
  const auto count = [command](std::string_view marks) {
    return std::count_if(command.begin(), command.end(),
                         [marks](char c) { return is_one_of(c, marks); });
  };
  return command.empty() ||
         (is_letter(command.front()) && count("[({") == count("])}") && !command.ends_with('\\'));
}

}  // namespace

std::size_t prompt_length(std::string_view text) {
  for (const std::string_view prompt : {">>>", ">>", "gap>", "gp >", "sage:", "julia>", "?"}) {
    const bool stands_alone = text.size() == prompt.size() ||
                              (text.size() > prompt.size() && is_space(text[prompt.size()]));
    if (text.starts_with(prompt) && (stands_alone || prompt.ends_with('>'))) return prompt.size();
  }
  return std::max({numbered_length(text, "In[", "]:="), numbered_length(text, "In [", "]:"),
                   numbered_length(text, "octave:", ">")});
}

void erase_commands(std::string& text, Table& table) {
  // Among plain rows, a question mark is more likely a missing value than gp's prompt.
  const bool has_brackets = contains(text, "]");
  std::optional<Passage> first;
  std::string_view last;
  bool has_output = false;
  LineCursor lines(text);
  while (const std::optional<Passage> line = lines.next()) {
    const std::string_view words = trimmed(line->text);
    if (words.empty()) continue;
    const bool is_output = !is_command_line(words) || (words.front() == '?' && !has_brackets);
    // Without any output, the matrix is in a command.
    if (!is_output && (has_output || words.size() == prompt_length(words))) continue;
    if (!first || (is_output && !has_output)) first = line;
    has_output = has_output || is_output;
    last = line->text;
  }
  if (!first) return;
  // Commands between two outputs stay, so that the outputs are not taken for one matrix.
  const std::string_view output(first->text.data(), last.data() + last.size());
  if (trimmed(output).size() == trimmed(text).size()) return;
  table.note("the prompts and commands around the matrix are skipped");
  text = std::string(first->line - 1, '\n').append(output) + '\n';
}

}  // namespace latcert::io
