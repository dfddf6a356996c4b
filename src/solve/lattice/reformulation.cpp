#include "solve/lattice/reformulation.hpp"

#include <utility>

#include "solve/lattice/gram_schmidt.hpp"
#include "solve/lattice/reduction.hpp"
#include "solve/normal_form/system.hpp"
#include "solve/notation.hpp"

namespace latcert::solver {
namespace {

ParametrizationCertificate over_basis(const IntegerMatrix& a, const IntegerMatrix& hermite,
                                      std::optional<std::size_t> block, Explanation* explanation) {
  ParametrizationCertificate c;
  c.matrix = a;
  c.basis = hermite;
  explain(explanation, [&] {
    return "2.13: L = {y : Ay = 0} has the basis U2 = " + bracket_text(hermite.transposed());
  });
  if (block) {
    c.basis = reducing_transform(hermite, *block) * hermite;
    explain(explanation,
            [&] { return "2.13: a reduced one is B = " + bracket_text(c.basis.transposed()); });
  }
  c.kernel = kernel_witness(a, c.basis);
  return c;
}

std::vector<Bound> bounds_less(std::vector<Bound> bounds, const IntegerVector& origin) {
  for (std::size_t j = 0; j < bounds.size(); ++j) {
    if (bounds[j].value) bounds[j].value = *bounds[j].value - origin[j];
  }
  return bounds;
}

Integer objective_at(const Program& program, const IntegerVector& x) {
  return (IntegerMatrix::from_row({}, program.objective) * x).front();
}

}  // namespace

ParametrizationCertificate reduced_kernel(const IntegerMatrix& a, std::size_t block,
                                          Explanation* explanation) {
  return over_basis(a, kernel_basis(a), block, explanation);
}

ParametrizationCertificate parametrize(const SolveCertificate<Integers>& solved,
                                       std::optional<std::size_t> block, Explanation* explanation) {
  ParametrizationCertificate c = over_basis(solved.matrix, solved.basis, block, explanation);
  c.rhs = solved.rhs;
  c.solution = block ? nearest_plane_remainder(solved.solution, c.basis) : solved.solution;
  explain(explanation, [&] { return "2.13: x0 = " + tuple_text(c.solution) + " has A x0 = b"; });
  return c;
}

ParametrizationCertificate with_program(ParametrizationCertificate c, Program program,
                                        Explanation* explanation) {
  c.reformulated = {c.basis * program.objective, bounds_less(program.lower, c.solution),
                    bounds_less(program.upper, c.solution)};
  c.offset = objective_at(program, c.solution);
  c.program = std::move(program);
  explain(explanation, [&] {
    return "2.13: with x = x0 + Bz, c'x = " + to_string(c.offset) + " + " +
           tuple_text(c.reformulated.objective) + " z, and Bz has the bounds of x less x0";
  });
  return c;
}

ParametrizationCertificate with_point(ParametrizationCertificate c, const IntegerVector& z) {
  const IntegerMatrix step = IntegerMatrix::from_row({}, z) * c.basis;
  c.parameters = z;
  c.point = (IntegerMatrix::from_row({}, c.solution) + step).row_vector(0);
  c.value = objective_at(c.program.value(), c.point);
  return c;
}

}  // namespace latcert::solver
