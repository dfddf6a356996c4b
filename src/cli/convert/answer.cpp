#include "cli/convert/answer.hpp"

#include <algorithm>

#include "io/text.hpp"
#include "latcert/core/error.hpp"

namespace latcert::cli {
namespace {

bool names_rows(const std::string& key) { return key == "H" || key.ends_with("basis"); }

// Names and explanations are arrays of strings too.
bool holds_entries(const std::string& key, const Json& value) {
  return !io::has_word("unknowns explanation", key) &&
         (is_json_matrix(value) || is_json_vector(value));
}

io::SpelledMatrix answer_matrix(const std::string& key, const Json& value,
                                const std::function<Json()>& certificate) {
  if (!value.is_array() || !value.array().empty()) return spelled_json(value);
  if (!names_rows(key)) return {};
  const Json file = certificate();
  for (const auto& member : file.at("problem").object()) {
    if (is_json_matrix(member.second) || is_json_vector(member.second)) {
      return {0, spelled_json(member.second).columns};
    }
  }
  return {};
}

}  // namespace

std::optional<io::Format> output_format(const Invocation& call) {
  if (!call.has("--output-format")) return std::nullopt;
  if (call.has("--json")) throw InputError("--json and --output-format exclude each other");
  const io::Format format = io::format_named(call.value("--output-format"));
  static_cast<void>(io::write_matrix({}, format));
  return format;
}

std::string formatted_answer(io::Format format, const Json& answer,
                             const std::function<Json()>& certificate) {
  const Json::Object& members = answer.object();
  const auto matters = [](const auto& member) { return member.first != "rank"; };
  const auto first = std::find_if(members.begin(), members.end(), matters);
  if (std::count_if(members.begin(), members.end(), matters) == 1 &&
      holds_entries(first->first, first->second)) {
    return io::write_matrix(answer_matrix(first->first, first->second, certificate), format);
  }
  if (format == io::Format::json) return answer.dump() + "\n";
  std::string text;
  for (const auto& [key, value] : members) {
    if (holds_entries(key, value)) {
      text += io::comment_line(key, format) +
              io::write_matrix(answer_matrix(key, value, certificate), format);
    } else {
      const std::string line = key + ": " + (value.is_string() ? value.string() : value.dump());
      text += io::comment_line(line, format);
    }
  }
  return text;
}

bool is_json_vector(const Json& value) {
  return value.is_array() && std::all_of(value.array().begin(), value.array().end(),
                                         [](const Json& item) { return item.is_string(); });
}

bool is_json_matrix(const Json& value) {
  if (value.is_object()) return value.find("entries") != nullptr && value.find("rows") != nullptr;
  return value.is_array() && !value.array().empty() &&
         std::all_of(value.array().begin(), value.array().end(), [&value](const Json& row) {
           return is_json_vector(row) && row.array().size() == value.array()[0].array().size();
         });
}

io::SpelledMatrix spelled_json(const Json& value) {
  if (value.is_object()) {
    io::SpelledMatrix matrix{value.at("rows").count(), value.at("columns").count()};
    for (const Json& entry : value.at("entries").array()) {
      const Json::Array& triple = entry.array();
      matrix.add(triple.at(0).count(), triple.at(1).count(), triple.at(2).string());
    }
    return matrix;
  }
  io::SpelledMatrix matrix;
  const auto add_row = [&matrix](const Json::Array& row) {
    for (std::size_t j = 0; j < row.size(); ++j) matrix.add(matrix.rows, j, row[j].string());
    ++matrix.rows;
    matrix.columns = row.size();
  };
  if (is_json_vector(value)) {
    add_row(value.array());
  } else {
    for (const Json& row : value.array()) add_row(row.array());
  }
  return matrix;
}

}  // namespace latcert::cli
