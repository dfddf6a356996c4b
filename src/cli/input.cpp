#include "cli/input.hpp"

#include "cli/report.hpp"
#include "latcert/core/error.hpp"
#include "latcert/io/file.hpp"
#include "latcert/io/read.hpp"

namespace latcert::cli {

io::Table input_table(const Invocation& call, const std::string& path) {
  io::ReadOptions options;
  if (call.value_or("--format", "") == "plain") options.format = io::Format::plain;
  if (call.value_or("--format", "") == "headed") options.format = io::Format::headed;
  io::Table table = io::read_table_file(path, options);
  for (const std::string& text : table.notes()) note(text);
  if (call.has("--transpose")) table.transpose();
  return table;
}

template <EuclideanRing R>
Matrix<R> input_matrix(const Invocation& call, const R& ring, const std::string& path) {
  return io::to_matrix(input_table(call, path), ring);
}

template <EuclideanRing R>
Vector<R> input_vector(const Invocation& call, const R& ring, const std::string& path,
                       const std::optional<ExpectedLength>& expected) {
  const io::Table table = input_table(call, path);
  Vector<R> vector = io::to_vector(table, ring);
  if (expected && vector.size() != expected->length) {
    table.fail(table.size() == 0 ? 1 : table.cell(table.size() - 1).line,
               "the vector has length " + std::to_string(vector.size()) + " but " +
                   expected->because + " is " + std::to_string(expected->length));
  }
  return vector;
}

template <EuclideanRing R>
Matrix<R> input_square_matrix(const Invocation& call, const R& ring, const std::string& path) {
  const io::Table table = input_table(call, path);
  if (table.rows() != table.columns()) {
    table.fail(0, "expected a square matrix but found a " + table.shape() + " matrix");
  }
  return io::to_matrix(table, ring);
}

template <EuclideanRing R>
LinearSystem<R> input_system(const Invocation& call, const R& ring) {
  if (call.operands().size() < 2) throw InputError("the right-hand side b is missing");
  LinearSystem<R> system{input_matrix(call, ring, call.operand(0)), {}, {}};
  system.rhs =
      input_vector(call, ring, call.operand(1),
                   ExpectedLength{system.matrix.rows(),
                                  "the number of rows of " + io::display_name(call.operand(0))});
  return system;
}

#define LATCERT_INSTANTIATE(R)                                                             \
  template Matrix<R> input_matrix(const Invocation&, const R&, const std::string&);        \
  template Vector<R> input_vector(const Invocation&, const R&, const std::string&,         \
                                  const std::optional<ExpectedLength>&);                   \
  template Matrix<R> input_square_matrix(const Invocation&, const R&, const std::string&); \
  template LinearSystem<R> input_system(const Invocation&, const R&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::cli
