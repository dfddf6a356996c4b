#include "cli/diophantine/text.hpp"

#include "cli/report.hpp"

namespace latcert::cli {
namespace {

std::string generator_symbol(const Json& pair) {
  return "v(" + pair.array()[0].dump() + "," + pair.array()[1].dump() + ")";
}

std::string labelled_generators(const Json& generators, const Json& pairs) {
  Json::Array rows = generators.array();
  for (std::size_t k = 0; k < rows.size(); ++k) {
    rows[k].array().insert(rows[k].array().begin(), generator_symbol(pairs.array()[k]) + ":");
  }
  return rows_text(rows);
}

// A term with the sign that joins it to earlier ones, as in " - 2*v(1,4)" or " + (x+1)*v(2,3)".
std::string relation_term(const std::string& coefficient, const Json& pair, bool first) {
  const bool is_sum = coefficient.find_first_of("+-", 1) != std::string::npos;
  const bool negative = !is_sum && coefficient.front() == '-';
  const std::string size = is_sum ? "(" + coefficient + ")" : coefficient.substr(negative ? 1 : 0);
  const std::string sign = negative ? (first ? "-" : " - ") : (first ? "" : " + ");
  return sign + (size == "1" ? "" : size + "*") + generator_symbol(pair);
}

std::string relations_as_sums(const Json& relations, const Json& pairs) {
  std::string text;
  for (const Json& row : relations.array()) {
    std::string sum;
    for (std::size_t k = 0; k < row.array().size(); ++k) {
      const std::string& coefficient = row.array()[k].string();
      if (coefficient != "0") sum += relation_term(coefficient, pairs.array()[k], sum.empty());
    }
    text += "  " + (sum.empty() ? "0" : sum) + " = 0\n";
  }
  return text;
}

}  // namespace

std::string diophantine_text(const Json& answer, const std::string& ring) {
  std::string text;
  for (const auto& [key, value] : answer.object()) {
    if (key == "pairs") continue;
    if (value.is_object()) {
      text += key + ": " + module_text(value, ring) + '\n';
    } else if (key == "generators" && !value.array().empty()) {
      text += "generators:\n" + labelled_generators(value, answer.at("pairs"));
    } else if (key == "relations" && !value.array().empty()) {
      text += "relations:\n" + relations_as_sums(value, answer.at("pairs"));
    } else {
      text += answer_text(Json::Object{{key, value}});
    }
  }
  return text;
}

}  // namespace latcert::cli
