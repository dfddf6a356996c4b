// The command table as a tree, from which the man page and the completion scripts are written.
#pragma once

#include <string>
#include <vector>

#include "cli/command.hpp"

namespace latcert::cli {

// The program itself, a group or a command. A command has the options of all its variant rows.
struct Topic {
  std::string path;  // "", "lattice" or "lattice saturate".
  std::string name;  // The last word of the path.
  std::string summary = {};
  std::vector<std::string> examples = {};
  std::vector<Operand> operands = {};
  std::vector<Option> options = {};  // Besides global_options().
  std::vector<Topic> children = {};
};

Topic outline();

// The topic and all below it, each before its children.
std::vector<const Topic*> flattened(const Topic& topic);

// What a shell may offer for an operand or for the value of an option.
struct Candidates {
  std::vector<std::string> words;  // Lower-case letters, digits and hyphens: they need no quoting.
  bool files = false;
};

// A help text that has a clause such as "auto (default), plain or tuned" gives those words.
Candidates candidates(const Option& option);
Candidates candidates(const Operand& operand);

std::string spaced(const std::vector<std::string>& words);

std::string man_page(const Topic& program);
std::string bash_completion(const Topic& program);
std::string zsh_completion(const Topic& program);
std::string fish_completion(const Topic& program);

}  // namespace latcert::cli
