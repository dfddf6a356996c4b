#include "cli/operands.hpp"

#include <algorithm>
#include <charconv>

#include "io/text.hpp"
#include "latcert/io/file.hpp"

namespace latcert::cli {

io::Table input_second_table(const Invocation& call, std::size_t length) {
  io::Table table = input_table(call, call.operand(1));
  if (table.columns() != length) {
    table.fail(table.size() == 0 ? 0 : table.cell(0).line,
               "the vectors have length " + std::to_string(table.columns()) + " but those of " +
                   io::display_name(call.operand(0)) + " have length " + std::to_string(length));
  }
  return table;
}

ExpectedLength length_in_first_file(const Invocation& call, std::size_t length) {
  return {length, "the length of the vectors of " + io::display_name(call.operand(0))};
}

Indices listed_counts(const Invocation& call, const std::string& option, const std::string& items) {
  const std::string_view list = call.value(option);
  Indices counts;
  bool is_list = true;
  for (std::size_t start = 0; start <= list.size() && is_list;) {
    const std::size_t comma = std::min(list.find(',', start), list.size());
    const std::string_view item = io::trimmed(list.substr(start, comma - start));
    const char* end = item.data() + item.size();
    const std::from_chars_result read = std::from_chars(item.data(), end, counts.emplace_back());
    is_list = read.ec == std::errc() && read.ptr == end;
    start = comma + 1;
  }
  if (is_list) return counts;
  throw InputError(option + ": " + io::quote(list) + " is not a list of " + items + " such as 1,2");
}

void refuse_options(const Invocation& call, std::initializer_list<const char*> options,
                    const std::string& reason) {
  for (const char* option : options) {
    if (call.has(option)) throw InputError(option + (' ' + reason));
  }
}

std::string operand_names(const Invocation& call) {
  std::string names;
  for (const std::string& path : call.operands()) {
    names += (names.empty() ? "" : ", ") + io::display_name(path);
  }
  return names;
}

}  // namespace latcert::cli
