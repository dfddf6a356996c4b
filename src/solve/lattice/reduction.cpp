#include "latcert/solve/lattice/reduction.hpp"

#include <utility>

#include "latcert/solve/normal_form/hermite.hpp"
#include "latcert/solve/normal_form/system.hpp"

namespace latcert::solver {
namespace {

LatticeBasisCertificate with_determinant(const IntegerMatrix& generators,
                                         Reduction<Integers> reduction, Steps* steps) {
  LatticeBasisCertificate c;
  c.matrix = generators;
  c.basis = std::move(reduction.basis);
  c.span = std::move(reduction.span);
  c.rank = c.basis.rows();
  DeterminantCertificate<Integers> gram = solver::determinant(c.basis * c.basis.transposed());
  add_step(steps, [&] {
    return "2.2: the basis has B'B = " + bracket_text(gram.matrix) +
           ", and every basis has det(B'B) = " + to_string(gram.value);
  });
  c.gram_determinant = gram.value;
  c.gram = std::move(gram.witness);
  const Integer root = square_root(c.gram_determinant);
  if (root * root == c.gram_determinant) c.determinant = root;
  return c;
}

}  // namespace

IntegerMatrix independent_basis(const IntegerMatrix& generators) {
  IntegerMatrix basis = hermite_basis(generators);
  return basis.rows() == generators.rows() ? generators : basis;
}

LatticeBasisCertificate lattice_determinant(const IntegerMatrix& generators, Steps* steps) {
  return with_determinant(generators, hermite_reduction(generators), steps);
}

LatticeBasisCertificate reduce_lattice(const IntegerMatrix& generators, std::size_t block,
                                       Steps* steps) {
  const IntegerMatrix start = independent_basis(generators);
  const IntegerMatrix change = reducing_transform(start, block);
  add_step(steps, [&] {
    return "2.2: the unimodular " + bracket_text(change) + " changes the basis " +
           bracket_text(start);
  });
  Reduction<Integers> reduction{change * start, {}};
  const IntegerMatrix back = left_inverse(change).value();
  if (start.rows() == generators.rows()) {
    reduction.span = {back, SpanningByInverse<Integers>{change}};
  } else {
    reduction.span.multiplier = coordinates(generators, start) * back;
    reduction.span.spanning = spanning_witness(reduction.span.multiplier);
  }
  return with_determinant(generators, std::move(reduction), steps);
}

}  // namespace latcert::solver
