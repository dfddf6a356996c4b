#include "cli/verify/problem.hpp"

#include <algorithm>
#include <map>
#include <type_traits>
#include <utility>

namespace latcert::cli {
namespace {

// A matrix by the canonical spellings of its non-zero entries, so that sparse ones stay small.
struct SpelledMatrix {
  std::size_t rows = 0;
  std::size_t columns = 0;
  std::map<std::pair<std::size_t, std::size_t>, std::string> entries;

  [[nodiscard]] std::string shape() const {
    return std::to_string(rows) + "x" + std::to_string(columns);
  }
  [[nodiscard]] std::string at(const std::pair<std::size_t, std::size_t>& position) const {
    const auto found = entries.find(position);
    return found == entries.end() ? "0" : found->second;
  }
  void set(std::size_t row, std::size_t column, std::string spelling, const AnyRing& ring) {
    if (const auto* residues = std::get_if<Residues>(&ring)) {
      spelling = to_string(mod(Integer::parse(spelling), residues->modulus));
    }
    if (spelling != "0") entries.emplace_hint(entries.end(), std::pair(row, column), spelling);
  }
};

struct ProblemMember {
  std::string key;
  const Json* value;
  bool is_vector;
};

bool holds_elements(const Json& value) {
  return value.is_array() && std::all_of(value.array().begin(), value.array().end(),
                                         [](const Json& item) { return item.is_string(); });
}

bool holds_matrix(const Json& value) {
  if (value.is_object()) return value.find("entries") != nullptr;
  return value.is_array() && !value.array().empty() &&
         std::all_of(value.array().begin(), value.array().end(), [&value](const Json& row) {
           return holds_elements(row) && row.array().size() == value.array()[0].array().size();
         });
}

std::vector<ProblemMember> comparable_members(const Json& file, const Verification& verification) {
  std::vector<ProblemMember> members;
  for (const std::string& key : verification.problem_keys) {
    const Json* value = file.at("problem").find(key);
    if (value == nullptr) continue;
    if (holds_elements(*value) || holds_matrix(*value)) {
      members.push_back({key, value, holds_elements(*value)});
    } else if (value->is_array()) {
      const Json::Array& items = value->array();
      for (std::size_t k = 0; k < items.size() && holds_matrix(items[k]); ++k) {
        members.push_back({"matrix " + std::to_string(k + 1) + " of " + key, &items[k], false});
      }
    }
  }
  return members;
}

SpelledMatrix spelled_member(const ProblemMember& member, const AnyRing& ring) {
  const Json& value = *member.value;
  if (value.is_object()) {
    SpelledMatrix matrix{value.at("rows").count(), value.at("columns").count(), {}};
    for (const Json& entry : value.at("entries").array()) {
      const Json::Array& triple = entry.array();
      matrix.set(triple.at(0).count(), triple.at(1).count(), triple.at(2).string(), ring);
    }
    return matrix;
  }
  const Json::Array& rows = value.array();
  SpelledMatrix matrix{rows.size(), member.is_vector ? 1 : rows[0].array().size(), {}};
  for (std::size_t i = 0; i < matrix.rows; ++i) {
    for (std::size_t j = 0; j < matrix.columns; ++j) {
      matrix.set(i, j, (member.is_vector ? rows[i] : rows[i].array()[j]).string(), ring);
    }
  }
  return matrix;
}

SpelledMatrix spelled_table(const io::Table& table, const AnyRing& ring) {
  SpelledMatrix matrix{table.rows(), table.columns(), {}};
  const auto fill = [&](const auto& domain) {
    for (const auto& entry : io::nonzero_entries(table, domain)) {
      matrix.set(entry.row, entry.column, to_string(entry.value), ring);
    }
  };
  std::visit(
      [&fill]<class R>(const R& named) {
        if constexpr (std::is_same_v<R, Residues>) {
          fill(Integers{});
        } else {
          fill(named);
        }
      },
      ring);
  return matrix;
}

// Columns first, ..., last - 1.
SpelledMatrix spelled_columns(const SpelledMatrix& matrix, std::size_t first, std::size_t last) {
  SpelledMatrix part{matrix.rows, last - first, {}};
  for (const auto& [position, value] : matrix.entries) {
    if (position.second >= first && position.second < last) {
      part.entries[{position.first, position.second - first}] = value;
    }
  }
  return part;
}

SpelledMatrix as_one_column(const SpelledMatrix& matrix) {
  if (matrix.rows == 0 || matrix.columns == 0) return {0, 1, {}};
  if (matrix.rows != 1) return matrix;
  SpelledMatrix column{matrix.columns, 1, {}};
  for (const auto& [position, value] : matrix.entries) column.entries[{position.second, 0}] = value;
  return column;
}

// Empty if there is no difference.
std::string first_difference(const ProblemMember& member, const SpelledMatrix& stated,
                             const SpelledMatrix& given, const std::string& source) {
  const auto contrast = [&](const std::string& what, const std::string& a, const std::string& b) {
    return what + " is " + a + " in the certificate but " + b + " in " + source;
  };
  if (stated.rows != given.rows || stated.columns != given.columns) {
    return contrast(member.key, stated.shape(), given.shape());
  }
  const auto [a, b] = std::mismatch(stated.entries.begin(), stated.entries.end(),
                                    given.entries.begin(), given.entries.end());
  if (a == stated.entries.end() && b == given.entries.end()) return {};
  const bool stated_first =
      b == given.entries.end() || (a != stated.entries.end() && a->first < b->first);
  const auto position = stated_first ? a->first : b->first;
  const std::string row = std::to_string(position.first + 1);
  const std::string entry =
      member.is_vector ? row : "(" + row + ", " + std::to_string(position.second + 1) + ")";
  return contrast("entry " + entry + " of " + member.key, stated.at(position), given.at(position));
}

}  // namespace

Verdict match_problem(const Json& file, const Verification& verification,
                      const std::vector<io::Table>& inputs) {
  if (inputs.empty()) return Verdict::accepted();
  std::vector<std::pair<std::string, SpelledMatrix>> given;
  for (const io::Table& table : inputs) {
    SpelledMatrix matrix = spelled_table(table, verification.ring);
    if (table.is_augmented() && matrix.columns > 0) {
      given.emplace_back(table.source(), spelled_columns(matrix, 0, matrix.columns - 1));
      matrix = spelled_columns(matrix, matrix.columns - 1, matrix.columns);
    }
    given.emplace_back(table.source(), std::move(matrix));
  }
  const std::vector<ProblemMember> members = comparable_members(file, verification);
  for (std::size_t k = 0; k < given.size(); ++k) {
    const auto& [source, matrix] = given[k];
    std::string difference =
        k >= members.size()
            ? "the problem has no further matrix or vector to compare with " + source
            : first_difference(members[k], spelled_member(members[k], verification.ring),
                               members[k].is_vector ? as_one_column(matrix) : matrix, source);
    if (!difference.empty()) return {false, "matches_input", std::move(difference)};
  }
  return Verdict::accepted();
}

}  // namespace latcert::cli
