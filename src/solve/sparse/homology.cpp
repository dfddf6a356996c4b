#include "solve/sparse/homology.hpp"

#include "latcert/core/error.hpp"
#include "solve/sparse/rounds.hpp"

namespace latcert::solver {
namespace {

bool compose_to_zero(const SparseMatrix& first, const SparseMatrix& second) {
  return first.columns() == second.rows() && (first * second).size() == 0;
}

std::string why_no_complex(const SparseMatrix& upper, const std::string& upper_name,
                           const SparseMatrix& lower, const std::string& lower_name) {
  if (upper.columns() != lower.rows()) {
    return upper_name + " is " + upper.shape() + " and " + lower_name + " is " + lower.shape() +
           ", but a boundary map needs one column for each row of the map before it";
  }
  const SparseMatrix product = upper * lower;
  const auto& [i, terms] = *product.nonzero_rows().begin();
  return "the maps do not compose to zero: row " + std::to_string(i + 1) + " of " + upper_name +
         " times column " + std::to_string(terms[0].index + 1) + " of " + lower_name + " is " +
         to_string(terms[0].value);
}

void demand_chain_complex(const std::vector<SparseMatrix>& maps,
                          const std::vector<std::string>& names) {
  if (maps.empty()) throw InputError("homology needs at least one boundary map");
  const auto name = [&names](std::size_t k) {
    return k < names.size() ? names[k] : "d" + std::to_string(k + 1);
  };
  for (std::size_t k = 1; k < maps.size(); ++k) {
    if (compose_to_zero(maps[k], maps[k - 1])) continue;
    std::string message = why_no_complex(maps[k], name(k), maps[k - 1], name(k - 1));
    // Reversing the order also gives a complex, the dual one, so this is never done unasked.
    if (compose_to_zero(maps[k - 1], maps[k])) {
      message += "; they do form a complex if both are transposed, or in the opposite order";
    }
    throw InputError(message);
  }
}

}  // namespace

HomologyCertificate homology(const std::vector<SparseMatrix>& boundaries,
                             const std::vector<std::string>& names, const Strategy& strategy) {
  demand_chain_complex(boundaries, names);
  HomologyCertificate c;
  std::size_t cycles = boundaries[0].columns();
  for (const SparseMatrix& boundary : boundaries) {
    SparseInvariants found = sparse_invariants(boundary, strategy);
    c.boundaries.emplace_back(boundary);
    c.homology.push_back(ModuleStructure<Integers>::from_invariants(found.invariants, cycles));
    c.eliminations.push_back(std::move(found.witness));
    cycles = boundary.rows() - found.invariants.size();
  }
  c.homology.push_back({{}, cycles});
  return c;
}

}  // namespace latcert::solver
