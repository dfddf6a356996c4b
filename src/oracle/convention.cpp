#include "latcert/oracle/convention.hpp"

#include <algorithm>

#include "latcert/certificate/codec.hpp"
#include "oracle/named.hpp"

namespace latcert::oracle {
namespace {

void reverse_items(Json& list) { std::reverse(list.array().begin(), list.array().end()); }

// An array of rows, which has `width` columns if it is empty.
Json framed_rows(const Frame& frame, Json rows, std::size_t width) {
  if (frame.transposed) {
    Json::Array columns(rows.array().empty() ? width : rows.array()[0].array().size(),
                        Json::Array());
    for (const Json& row : rows.array()) {
      for (std::size_t j = 0; j < columns.size(); ++j) columns[j].array().push_back(row.array()[j]);
    }
    rows = std::move(columns);
  }
  if (frame.reversed) {
    reverse_items(rows);
    std::for_each(rows.array().begin(), rows.array().end(), reverse_items);
  }
  return rows;
}

}  // namespace

Frame Convention::input_frame(Task task) const {
  if (task == Task::hnf || task == Task::howell) return echelon;
  // A system that takes generators as columns takes relations as columns too.
  return {(task == Task::kernel && left_kernel) || (task == Task::solve && left_solve) ||
          (task == Task::group && echelon.transposed)};
}

AnyProblem Convention::asked(AnyProblem problem) const {
  std::visit([this](auto& p) { p.matrix = input_frame(p.task)(p.matrix); }, problem);
  return problem;
}

Json Convention::laid_out(const Json& certificate) const {
  const codec::Envelope envelope(certificate);
  const Task task = task_named(envelope.kind);
  Json answer = *envelope.answer;
  const std::size_t rank = answer.find("rank") != nullptr ? answer.at("rank").count() : 0;
  const Json& input = envelope.problem->at("A");
  const std::size_t width =
      input.is_array() ? input.array().at(0).array().size() : input.at("columns").count();
  for (auto& [key, value] : answer.object()) {
    if (key == "H" && task == Task::hnf && drops_zero_rows) value.array().resize(rank);
    if (key == "H") value = framed_rows(echelon, value, width);
    if (key == "U" && task == Task::hnf) value = framed_rows(echelon, value, 0);
    if (key == "basis") value = framed_rows({kernel_in_columns}, value, width);
    if (task != Task::snf || !decreasing) continue;
    if (key == "invariants" || key == "U") reverse_items(value);
    if (key == "V") std::for_each(value.array().begin(), value.array().end(), reverse_items);
  }
  return answer;
}

bool Convention::agrees_with(const Convention& other, Task task) const {
  return summary(task) == other.summary(task);
}

std::string Convention::summary(Task task) const {
  const bool turned = input_frame(task).transposed;
  const std::string basis = kernel_in_columns ? ", one vector a column" : ", one vector a row";
  switch (task) {
    case Task::hnf:
    case Task::howell:
      return std::string(turned == echelon.reversed ? "upper" : "lower") + " form of the " +
             (turned ? "columns" : "rows");
    case Task::snf:
      return decreasing ? "largest invariant first" : "smallest invariant first";
    case Task::kernel:
    case Task::solve:
      return std::string(turned ? "x*A = " : "A*x = ") + (task == Task::solve ? "b" : "0") + basis;
    case Task::group:
      return turned ? "one relation a column" : "one relation a row";
    default:
      return "";
  }
}

std::span<const Convention> conventions() {
  constexpr Frame kCohen = {true, true};
  static constexpr std::array<Convention, 7> kConventions = {{
      {},
      {.name = "flint", .kernel_in_columns = true},
      {.name = "pari",
       .echelon = kCohen,
       .drops_zero_rows = true,
       .decreasing = true,
       .kernel_in_columns = true},
      {.name = "gap", .left_kernel = true, .left_solve = true},
      {.name = "sympy", .echelon = kCohen, .drops_zero_rows = true},
      {.name = "ntl",
       .echelon = {false, true},
       .drops_zero_rows = true,
       .left_kernel = true,
       .left_solve = true},
      {.name = "sage", .left_kernel = true},
  }};
  return kConventions;
}

const Convention& convention_named(std::string_view name) {
  return item_named(conventions(), &Convention::name, name, "convention");
}

}  // namespace latcert::oracle
