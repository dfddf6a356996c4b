#include "solve/lattice/reduction.hpp"

#include <utility>

#include "latcert/core/error.hpp"
#include "solve/normal_form/hermite.hpp"
#include "solve/normal_form/system.hpp"
#include "solve/notation.hpp"

namespace latcert::solver {
namespace {

LatticeBasisCertificate with_determinant(const IntegerMatrix& generators,
                                         Reduction<Integers> reduction, Explanation* explanation) {
  LatticeBasisCertificate c;
  c.matrix = generators;
  c.basis = std::move(reduction.basis);
  c.span = std::move(reduction.span);
  c.rank = c.basis.rows();
  DeterminantCertificate<Integers> gram = solver::determinant(c.basis * c.basis.transposed());
  explain(explanation, [&] {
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

void demand_block_size(std::size_t block) {
  if (block >= kLllBlock && block <= kMaxBlock) return;
  throw InputError("the block size must be from " + std::to_string(kLllBlock) + " to " +
                   std::to_string(kMaxBlock));
}

LatticeBasisCertificate lattice_determinant(const IntegerMatrix& generators,
                                            Explanation* explanation) {
  return with_determinant(generators, hermite_reduction(generators), explanation);
}

LatticeBasisCertificate reduce_lattice(const IntegerMatrix& generators, std::size_t block,
                                       Explanation* explanation) {
  const IntegerMatrix start = independent_basis(generators);
  const IntegerMatrix change = reducing_transform(start, block);
  explain(explanation, [&] {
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
  return with_determinant(generators, std::move(reduction), explanation);
}

}  // namespace latcert::solver
