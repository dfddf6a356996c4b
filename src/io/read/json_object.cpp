// A matrix inside a JSON object: an answer of latcert, a system, or a list of entries.
#include "io/read/grid.hpp"
#include "latcert/certificate/json.hpp"
#include "latcert/core/error.hpp"

namespace latcert::io {
namespace {

void add_json_cell(std::size_t row, std::size_t column, const Json& value, Table& table) {
  const std::string text = value.is_string() ? value.string() : value.dump();
  table.add_at({row, column, text, 0, false});
}

Shape add_json_entries(const Json& matrix, Table& table) {
  const Shape shape{matrix.at("rows").count(), matrix.at("columns").count()};
  for (const Json& entry : matrix.at("entries").array()) {
    const Json::Array& triple = entry.array();
    if (triple.size() != 3) throw InputError("an item of \"entries\" is not [row, column, value]");
    if (triple[1].count() >= shape.columns)
      throw InputError(entry.dump() + " is outside the shape");
    add_json_cell(triple[0].count(), triple[1].count(), triple[2], table);
  }
  return shape;
}

Shape add_json_matrix(const Json& matrix, Table& table) {
  if (matrix.is_object()) return add_json_entries(matrix, table);
  const Json::Array& rows = matrix.array();
  if (rows.empty()) return {};
  if (!rows[0].is_array()) {
    for (std::size_t j = 0; j < rows.size(); ++j) add_json_cell(0, j, rows[j], table);
    return {1, rows.size()};
  }
  const std::size_t width = rows[0].array().size();
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Json::Array& row = rows[i].array();
    if (row.size() != width) {
      throw InputError("rows of unequal length: row " + std::to_string(i + 1) + " has " +
                       counted(row.size(), "entry") + " but row 1 has " + std::to_string(width));
    }
    for (std::size_t j = 0; j < width; ++j) add_json_cell(i, j, row[j], table);
  }
  return {rows.size(), width};
}

const Json& matrix_member(const Json& object) {
  if (object.find("entries") != nullptr && object.find("rows") != nullptr) return object;
  if (object.object().size() == 1) return object.object()[0].second;
  const Json* found = nullptr;
  for (const char* key : {"A", "H", "basis", "matrix"}) {
    const Json* member = object.find(key);
    if (member != nullptr && found != nullptr)
      throw InputError("the object holds several matrices");
    if (member != nullptr) found = member;
  }
  if (found != nullptr) return *found;
  throw InputError(object.find("witness") != nullptr && object.find("kind") != nullptr
                       ? "this is a certificate, not a matrix"
                       : "expected a matrix under the key A, H, basis or matrix");
}

}  // namespace

void read_json_object(Passage passage, Table& table) {
  Shape shape;
  try {
    const Json object = Json::parse(std::string(passage.line - 1, '\n').append(passage.text));
    shape = add_json_matrix(matrix_member(object), table);
    if (object.find("A") != nullptr && object.find("b") != nullptr) {
      const Json::Array& rhs = object.at("b").array();
      if (rhs.size() != shape.rows) {
        throw InputError("b has " + counted(rhs.size(), "entry") + " but A has " +
                         counted(shape.rows, "row"));
      }
      for (std::size_t i = 0; i < rhs.size(); ++i) add_json_cell(i, shape.columns, rhs[i], table);
      ++shape.columns;
      table.set_augmented();
    }
  } catch (const InputError& error) {
    table.fail(0, abridged(printable(error.what()), 200));
  }
  table.set_shape(shape.rows, shape.columns);
}

}  // namespace latcert::io
