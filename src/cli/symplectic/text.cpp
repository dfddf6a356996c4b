#include "cli/symplectic/text.hpp"

#include "latcert/io/pauli.hpp"
#include "solve/notation.hpp"

namespace latcert::cli {
namespace {

std::string operators_text(const Json& rows, const QuditLayout& layout, const Integer& d) {
  const IntegerMatrix vectors = codec::decode_rows(Integers{}, rows, 0);
  std::string text;
  for (std::size_t i = 0; i < vectors.rows(); ++i) {
    text += "  " + io::pauli_text(vectors.row(i), layout, d) + '\n';
  }
  return text;
}

std::string rents_text(const Json& rents) {
  std::string text;
  for (const Json& rent : rents.array()) {
    text += (text.empty() ? "(" : " (") + std::to_string(rent.array()[0].count() + 1) + ", " +
            std::to_string(rent.array()[1].count() + 1) + ')';
  }
  return text.empty() ? "none" : text;
}

std::string factors_text(const Json& factors) {
  std::string text;
  for (const Json& factor : factors.array()) {
    Json::Object members(factor.object().begin() + 2, factor.object().end());
    if (members.back().first == "rents") members.back().second = rents_text(members.back().second);
    const std::string name =
        "modulo " + factor.at("prime").string() + '^' + factor.at("exponent").dump();
    text += answer_text(Json::Object{{name, members}});
  }
  return text;
}

std::string vector_text(std::span<const Integer> vector, const QuditModule& module, bool as_pauli) {
  return as_pauli ? io::pauli_text(vector, module.layout, module.ring.modulus)
                  : solver::tuple_text(vector);
}

}  // namespace

AnswerText symplectic_text(const QuditModule& module, bool as_pauli) {
  return [layout = module.layout, d = module.ring.modulus, as_pauli](const Json& answer) {
    std::string text;
    for (const auto& member : answer.object()) {
      const std::string& key = member.first;
      const bool holds_vectors = key == "basis" || key == "logical_operators";
      if (key == "logical_group") {
        text += key + ": " + module_text(member.second, "Z") + '\n';
      } else if (key == "factors") {
        text += factors_text(member.second);
      } else if (as_pauli && holds_vectors && !member.second.array().empty()) {
        text += key + ":\n" + operators_text(member.second, layout, d);
      } else {
        text += answer_text(Json::Object{member});
      }
    }
    return text;
  };
}

Explanation explain_classes(const ClassificationCertificate& c, bool as_pauli) {
  const auto show = [&](std::span<const Integer> v) { return vector_text(v, c, as_pauli); };
  Explanation lines;
  lines.push_back(c.isotropic
                      ? "Isotropic: all generators commute."
                      : "Not isotropic: generators " + std::to_string(c.noncommuting[0] + 1) +
                            " and " + std::to_string(c.noncommuting[1] + 1) + " do not commute.");
  lines.push_back(c.coisotropic ? "Coisotropic: all generators of the orthogonal commute."
                                : "Not coisotropic: " + show(c.outside.row(0)) +
                                      " is orthogonal to M but lies outside it.");
  lines.push_back(c.symplectic ? "Symplectic: M and its orthogonal generate the whole space."
                               : "Not symplectic: " + show(c.radical) +
                                     " lies in M and is orthogonal to it.");
  if (c.nearly_symplectic) {
    lines.emplace_back("Nearly symplectic: these multiples of a symplectic basis generate M.");
    for (std::size_t i = 0; i < c.dimension(); ++i) {
      lines.push_back("  " + to_string(c.diagonalization.diagonal[i]) + " times " +
                      show(c.diagonalization.basis.row(i)));
    }
    return lines;
  }
  const FourVectors& v = c.obstruction;
  lines.emplace_back("Not nearly symplectic: a*x and a*y lie in M, b*u and b*w in its orthogonal,");
  lines.emplace_back(
      "g divides x - u, h divides y - w and a*b*g*h = 0, but a*b*omega(x, y) is not 0.");
  lines.push_back("  a = " + to_string(v.alpha) + ", b = " + to_string(v.beta) +
                  ", g = " + to_string(v.g) + ", h = " + to_string(v.h));
  lines.push_back("  x = " + show(v.xy.row(0)) + ", y = " + show(v.xy.row(1)));
  lines.push_back("  u = " + show(v.uw.row(0)) + ", w = " + show(v.uw.row(1)));
  return lines;
}

}  // namespace latcert::cli
