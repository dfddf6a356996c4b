#include "cli/symplectic/generators.hpp"

#include <string>

#include "cli/operands.hpp"
#include "cli/report.hpp"
#include "io/read/readers.hpp"
#include "io/text.hpp"
#include "latcert/core/error.hpp"
#include "latcert/core/limits.hpp"
#include "latcert/io/file.hpp"
#include "latcert/io/pauli.hpp"

namespace latcert::cli {
namespace {

io::PauliOptions pauli_options(const Invocation& call) {
  io::PauliOptions options;
  const std::string layout = call.value_or("--layout", "interleaved");
  if (layout != "interleaved" && layout != "xz") {
    throw InputError("--layout: " + io::quote(layout) + " is not interleaved or xz");
  }
  options.layout = QuditLayout::named(layout);
  if (call.has("--qudits")) options.qudits = call.count_or("--qudits", 0);
  if (call.has("--first-qudit")) options.first_qudit = call.count_or("--first-qudit", 0);
  const std::string parentheses = call.value_or("--parentheses", "powers");
  if (parentheses != "powers" && parentheses != "qudits") {
    throw InputError("--parentheses: " + io::quote(parentheses) + " is not powers or qudits");
  }
  options.parentheses_hold_qudits = parentheses == "qudits";
  return options;
}

// QDistRnd stores a code as a complex Matrix Market file, with one entry x + z*i for each qudit.
bool holds_qudit_pairs(std::string_view bytes, const io::Table& table) {
  const std::string text = io::decoded_text(bytes, table);
  const std::optional<io::Passage> first = io::LineCursor(text).next_filled();
  const std::string banner = first ? io::lower_case(first->text) : "";
  return banner.starts_with("%%matrixmarket") && io::contains(banner, "complex");
}

IntegerMatrix from_qudit_pairs(const io::Table& table, const QuditLayout& layout) {
  IntegerMatrix vectors({}, table.rows(), 2 * table.columns());
  for (const auto& entry : io::nonzero_entries(table, GaussianIntegers{})) {
    vectors(entry.row, layout.x_column(entry.column)) = entry.value.re;
    vectors(entry.row, layout.z_column(entry.column, table.columns())) = entry.value.im;
  }
  return vectors;
}

IntegerMatrix numeric_generators(const io::Table& table, bool pairs,
                                 const io::PauliOptions& options) {
  IntegerMatrix vectors =
      pairs ? from_qudit_pairs(table, options.layout) : io::to_matrix(table, Integers{});
  const std::size_t width = vectors.columns();
  if (width % 2 != 0) {
    table.fail(0, "each qudit has two coordinates, but the generators have " +
                      io::counted(width, "column"));
  }
  if (!options.qudits || *options.qudits == width / 2) return vectors;
  if (vectors.rows() > 0 || width > 0) {
    table.fail(0, "the generators act on " + io::counted(width / 2, "qudit") + ", not " +
                      std::to_string(*options.qudits));
  }
  limit_dimension(*options.qudits);
  return {{}, 0, 2 * *options.qudits};
}

}  // namespace

std::vector<Option> generator_options() {
  return {
      {"--layout", "NAME",
       "interleaved (x1 z1 x2 z2 ..., the default) or xz (x1 x2 ... z1 z2 ...)"},
      {"--qudits", "N", "the number of qudits, where the file leaves it open"},
      {"--first-qudit", "K", "the number of the first qudit in operators such as X1*Z3"},
      {"--parentheses", "WHAT", "what the 2 in X(2) is one of: powers (the default) or qudits"}};
}

Generators input_generators(const Invocation& call) {
  const io::PauliOptions options = pauli_options(call);
  const std::string& path = call.operand(0);
  const std::string bytes = io::read_file(path);
  const std::string format = call.value_or("--format", "auto");
  if (format != "pauli" && (format != "auto" || !io::looks_like_pauli(bytes))) {
    refuse_options(call, {"--first-qudit", "--parentheses"},
                   "does not apply to the matrix in " + io::display_name(path));
    const io::Table table = input_table(call, path, bytes);
    return {numeric_generators(table, holds_qudit_pairs(bytes, table), options), options.layout,
            false};
  }
  refuse_options(call, {"--transpose", "--assume"},
                 "does not apply to the Pauli operators in " + io::display_name(path));
  io::PauliList list = io::read_pauli(bytes, io::display_name(path), options);
  for (const std::string& text : list.notes) note(text);
  return {std::move(list.vectors), options.layout, true};
}

}  // namespace latcert::cli
