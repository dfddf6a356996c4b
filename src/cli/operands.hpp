// Operands and options in the forms that the commands of several subjects take.
#pragma once

#include <initializer_list>
#include <string>

#include "cli/input.hpp"
#include "latcert/core/error.hpp"

namespace latcert::cli {

// The second file, whose vectors must have the length of those of the first.
io::Table input_second_table(const Invocation& call, std::size_t length);

// For input_vector(): the length of the vectors of the first file.
ExpectedLength length_in_first_file(const Invocation& call, std::size_t length);

// The value of an option such as `--set 3,4`, where `items` says what the numbers are.
Indices listed_counts(const Invocation& call, const std::string& option, const std::string& items);

// Throws InputError, as "--option `reason`", if one of these is given where it would do nothing.
void refuse_options(const Invocation& call, std::initializer_list<const char*> options,
                    const std::string& reason);

// As in "M.txt, L.txt".
std::string operand_names(const Invocation& call);

// Runs `task`, and puts the names of the files before what it finds wrong with their contents.
auto naming_operands(const Invocation& call, const auto& task) {
  try {
    return task();
  } catch (const InputError& error) {
    throw InputError(operand_names(call) + ": " + error.what());
  }
}

}  // namespace latcert::cli
