#include "cli/normal_form/solutions.hpp"

namespace latcert::cli {

Option augmented_option() { return {"--augmented", "", "the one file holds [A | b]"}; }

std::string solutions_text(const Json& answer, const std::string& ring) {
  if (!answer.at("solvable").boolean()) {
    return "No solution over " + ring + ": y*A is integral and y*b is not, for\n" +
           answer_text(Json::Object{{"y", answer.at("witness")}});
  }
  Json::Array rows = answer.at("basis").array();
  const std::size_t dimension = rows.size();
  rows.insert(rows.begin(), answer.at("solution"));
  std::string heading = "x = x0";
  for (std::size_t k = 0; k <= dimension; ++k) {
    const std::string number = std::to_string(k);
    Json::Array& row = rows[k].array();
    row.insert(row.begin(), (k == 0 ? "x0" : 'v' + number) + ':');
    if (k == 1 || (k > 0 && k == dimension)) heading += " + t" + number + "*v" + number;
    if (k == 2 && k < dimension) heading += " + ...";
  }
  if (const Json* unknowns = answer.find("unknowns")) {
    rows.insert(rows.begin(), *unknowns);
    rows[0].array().insert(rows[0].array().begin(), "");
  }
  heading = dimension == 0 ? "The only solution over " + ring + " is " + heading
                           : "All solutions are " + heading + ", with " +
                                 (dimension == 1 ? "t1" : "each t") + " in " + ring;
  return heading + ".\n" + rows_text(rows);
}

}  // namespace latcert::cli
