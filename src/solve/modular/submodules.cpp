#include "solve/modular/submodules.hpp"

#include <variant>

#include "solve/demands.hpp"
#include "solve/modular/howell.hpp"
#include "solve/modular/system.hpp"

namespace latcert::solver {

SubmoduleMemberCertificate submodule_membership(const Residues& ring,
                                                const IntegerMatrix& generators,
                                                const IntegerVector& vector) {
  demand_length("the vector", vector.size(), generators.columns());
  if (const auto coefficients = least_solution(ring, generators.transposed(), vector)) {
    return {ring, generators, vector, true, *coefficients, {}};
  }
  return {ring, generators, vector, false, {}, separator(ring, generators, vector)};
}

SubmoduleEqualityCertificate submodule_equality(const Residues& ring, const IntegerMatrix& first,
                                                const IntegerMatrix& second) {
  demand_same_width(first, second);
  const InclusionWitness forth = inclusion(ring, first, second);
  const InclusionWitness back = inclusion(ring, second, first);
  const bool inside = std::holds_alternative<InclusionByCoefficients>(forth);
  const bool around = std::holds_alternative<InclusionByCoefficients>(back);
  return {ring, first, second, inside && around, inside, around, forth, back};
}

SubmoduleSumCertificate submodule_sum(const Residues& ring, const IntegerMatrix& first,
                                      const IntegerMatrix& second) {
  demand_same_width(first, second);
  const HowellForm form(ring, first.above(second));
  return {ring, first, second, form.basis(), form.witness()};
}

SubmoduleIntersectionCertificate submodule_intersection(const Residues& ring,
                                                        const IntegerMatrix& first,
                                                        const IntegerMatrix& second) {
  demand_same_width(first, second);
  const std::size_t n = first.columns();
  const HowellForm form(
      ring, first.beside(first).above(second.beside(IntegerMatrix({}, second.rows(), n))));
  const IntegerMatrix& whole = form.basis();
  std::size_t split = 0;
  while (split < whole.rows() && whole.pivot_column(split) < n) ++split;
  const IntegerMatrix top = whole.row_range(0, split);
  return {ring,
          first,
          second,
          whole.row_range(split, whole.rows()).column_range(n, 2 * n),
          top.column_range(0, n),
          top.column_range(n, 2 * n),
          form.witness()};
}

}  // namespace latcert::solver
