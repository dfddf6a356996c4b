#include "solve/symplectic/classify.hpp"

#include <optional>
#include <utility>

#include "certificate/multiples.hpp"
#include "latcert/core/euclid.hpp"
#include "solve/elements.hpp"
#include "solve/modular/arithmetic.hpp"
#include "solve/modular/system.hpp"
#include "solve/symplectic/code.hpp"
#include "solve/symplectic/diagonalize.hpp"
#include "solve/symplectic/frame.hpp"

namespace latcert::solver::symplectic {
namespace {

// A non-zero vector of M that is orthogonal to M, if there is one.
std::optional<IntegerVector> radical_vector(const QuditModule& module, const DiagonalFrame& frame) {
  const IntegerMatrix basis =
      rows_times(frame.divisors, frame.basis).reduced_modulo(module.ring.modulus);
  const IntegerMatrix relations = kernel(module.ring, module.pairings(basis, basis)).basis;
  const IntegerMatrix radical = product_mod(module.ring, relations, basis);
  const std::optional<std::size_t> row = first_nonzero_row(radical);
  if (!row) return std::nullopt;
  return radical.row_vector(*row);
}

// By Proposition 10, each entry c of the diagonal of a symplectic M is coprime to d/c. The
// projector multiplies that coordinate by the idempotent that c generates.
IntegerMatrix projector_onto(const QuditModule& module, const SymplecticDiagonal& form) {
  const Integer& d = module.ring.modulus;
  const std::size_t size = module.dimension();
  IntegerVector idempotents;
  for (const Integer& c : form.diagonal) {
    idempotents.push_back(idempotent(module.ring, exact_quotient(d, c)));
  }
  const IntegerMatrix coordinates =
      module.pairings(IntegerMatrix::identity({}, size), standard_gram(size) * form.basis);
  return product_mod(module.ring, coordinates, rows_times(idempotents, form.basis));
}

}  // namespace

ClassificationCertificate classify(const QuditModule& module) {
  const QuditModule reduced = module.modulo(module.ring.modulus);
  ClassificationCertificate c;
  static_cast<QuditModule&>(c) = module;
  c.frame = diagonal_frame(reduced);
  const IntegerMatrix perpendicular = c.frame.orthogonal_generators(module.ring.modulus);

  if (const auto pair = noncommuting_pair(reduced, reduced.generators)) {
    c.noncommuting = *pair;
  } else {
    const LogicalBasis basis = logical_basis(reduced, perpendicular);
    c.isotropic = true;
    c.code_dimension = basis.code_dimension();
    c.logical_group.torsion = basis.orders;
    c.logical = basis.witness(reduced, perpendicular);
  }

  const auto outside = noncommuting_pair(reduced, perpendicular);
  c.coisotropic = !outside;
  if (outside) c.outside = perpendicular.select_rows({(*outside)[0], (*outside)[1]});

  auto outcome = diagonal_or_obstruction(reduced, c.frame);
  c.nearly_symplectic = std::holds_alternative<SymplecticDiagonal>(outcome);
  if (c.nearly_symplectic) {
    c.diagonalization = std::get<SymplecticDiagonal>(std::move(outcome));
  } else {
    c.obstruction = std::get<FourVectors>(std::move(outcome));
  }

  if (auto radical = radical_vector(reduced, c.frame)) {
    c.radical = std::move(*radical);
  } else {
    c.symplectic = true;
    c.projector = projector_onto(reduced, c.diagonalization);
  }

  c.lagrangian = c.isotropic && c.coisotropic;
  for (std::size_t i = 0; c.lagrangian && i < c.diagonalization.diagonal.size(); i += 2) {
    c.lagrangian_type.push_back(c.diagonalization.diagonal[i]);
  }
  return c;
}

}  // namespace latcert::solver::symplectic
