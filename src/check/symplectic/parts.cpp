#include "check/symplectic/parts.hpp"

#include <algorithm>
#include <string>

#include "certificate/multiples.hpp"

namespace latcert {

void require_has_even_width(const QuditModule& module) {
  require(module.dimension() % 2 == 0, "has_even_width", "A has an odd number of columns");
}

IntegerMatrix checked_pairings(std::string_view what, const QuditModule& module,
                               const IntegerMatrix& x, const IntegerMatrix& y) {
  for (const IntegerMatrix* vectors : {&x, &y}) {
    require_has_shape(what, *vectors, vectors->rows(), module.dimension());
  }
  return module.pairings(x, y);
}

void require_are_orthogonal(std::string_view what, const QuditModule& module,
                            const IntegerMatrix& x, const IntegerMatrix& y) {
  require(checked_pairings(what, module, x, y).is_zero(), "are_orthogonal", what);
}

void require_are_divisors(std::string_view what, const Residues& ring,
                          const IntegerVector& divisors, std::size_t count) {
  require_has_size(what, divisors.size(), count);
  for (const Integer& divisor : divisors) {
    require_is_positive_divisor(what, ring, divisor);
  }
}

void require_is_symplectic_basis(std::string_view what, const QuditModule& module,
                                 const IntegerMatrix& basis) {
  const std::size_t size = module.dimension();
  const Integer& d = module.ring.modulus;
  require_has_shape(what, basis, size, size);
  require_is_reduced(what, basis, d);
  require(module.pairings(basis, basis) == standard_gram(size).reduced_modulo(d),
          "is_symplectic_basis", what);
}

void require_is_frame(const QuditModule& module, const DiagonalFrame& frame) {
  const std::size_t size = module.dimension();
  const Integer& d = module.ring.modulus;
  require_are_divisors("the divisors of the frame", module.ring, frame.divisors, size);
  require_has_shape("the basis of the frame", frame.basis, size, size);
  require_has_shape("the dual of the frame", frame.dual, size, size);
  require_equals("the frame against its dual", module.pairings(frame.basis, frame.dual),
                 IntegerMatrix::identity({}, size), d);
  require_product_equals("the multiples of the frame lie in M", frame.coefficients,
                         module.generators, rows_times(frame.divisors, frame.basis), d);
  require_are_orthogonal("the multiples of the frame generate M", module, module.generators,
                         frame.orthogonal_generators(d));
}

FramedModule::FramedModule(const QuditModule& module, const DiagonalFrame& frame)
    : QuditModule(module.modulo(module.ring.modulus)), divisors(frame.divisors) {
  require_has_even_width(module);
  require_is_frame(*this, frame);
  multiples = rows_times(divisors, frame.basis).reduced_modulo(ring.modulus);
  orthogonal = frame.orthogonal_generators(ring.modulus);
}

void require_diagonalizes(const FramedModule& module, const SymplecticDiagonal& form) {
  require_are_divisors("the diagonal", module.ring, form.diagonal, module.dimension());
  require_is_symplectic_basis("the symplectic basis", module, form.basis);
  const IntegerMatrix dual = standard_gram(module.dimension()) * form.basis;
  require_are_orthogonal("the multiples of the basis lie in M", module,
                         rows_times(form.diagonal, form.basis), module.orthogonal);
  require_are_orthogonal("the multiples of the basis generate M", module, module.generators,
                         rows_times(cofactors_in(module.ring.modulus, form.diagonal), dual));
}

void require_obstructs(const FramedModule& module, const FourVectors& vectors) {
  const Integer& d = module.ring.modulus;
  const Integer scale = vectors.alpha * vectors.beta;
  for (const IntegerMatrix* pair : {&vectors.xy, &vectors.uw, &vectors.quotients}) {
    require_has_shape("a pair of the obstruction", *pair, 2, module.dimension());
  }
  require_are_orthogonal("alpha*x and alpha*y lie in M", module, vectors.xy.scaled(vectors.alpha),
                         module.orthogonal);
  require_are_orthogonal("beta*u and beta*w lie in the orthogonal", module,
                         vectors.uw.scaled(vectors.beta), module.generators);
  require_equals("x - u = g*a and y - w = h*b", vectors.xy - vectors.uw,
                 rows_times({vectors.g, vectors.h}, vectors.quotients), d);
  require(divides(d, scale * vectors.g * vectors.h), "obstructs", "alpha*beta*g*h is not 0");
  require(!divides(d, scale * module.pairings(vectors.xy, vectors.xy)(0, 1)), "obstructs",
          "alpha*beta*omega(x, y) is 0");
}

void require_has_lagrangian_type(const QuditModule& module, const IntegerVector& type,
                                 const SymplecticDiagonal& form) {
  const Integer& d = module.ring.modulus;
  const auto square_divides = [&d](const Integer& t) { return divides(t * t, d); };
  require_is_divisor_chain("the Lagrangian type", type);
  require(std::all_of(type.begin(), type.end(), square_divides), "has_lagrangian_type",
          "the square of an entry does not divide d");
  require_has_size("the Lagrangian type", type.size(), module.dimension() / 2);
  require(form.diagonal == lagrangian_diagonal(d, type), "has_lagrangian_type",
          "the diagonal is not d1, d/d1, d2, d/d2, ...");
}

void require_is_code(const FramedModule& module, const Integer& dimension,
                     const ModuleStructure<Integers>& group, const LogicalWitness& logical) {
  const Integer& d = module.ring.modulus;
  const std::size_t count = group.torsion.size();
  require_are_orthogonal("M is isotropic", module, module.multiples, module.multiples);
  Integer states = dimension;
  for (const Integer& order : cofactors_in(d, module.divisors)) states *= order;
  require(states == power(d, module.dimension() / 2), "is_code", "the dimension is not d^n/|M|");

  require(group.free_rank == 0, "is_code", "the free rank is not 0");
  require(count % 2 == 0 && count <= module.dimension(), "is_code",
          "the number of logical operators is odd or above 2n");
  require_are_divisors("the torsion", module.ring, group.torsion, count);
  require_is_divisor_chain("the torsion", group.torsion);
  require(count == 0 || group.torsion.front() != 1, "is_code", "the torsion starts with 1");
  require_has_shape("the operator matrix", logical.operators, count, module.dimension());
  require_is_reduced("the logical operators", logical.operators, d);
  require_are_orthogonal("the logical operators lie in the orthogonal", module, logical.operators,
                         module.generators);
  require_equals("the products of the logical operators",
                 module.pairings(logical.operators, logical.operators),
                 rows_times(cofactors_in(d, group.torsion), standard_gram(count)), d);
  require_has_shape("the logical coordinates", logical.coordinates, module.dimension(), count);
  require_are_orthogonal("the logical operators and M generate the orthogonal", module,
                         module.orthogonal - logical.coordinates * logical.operators,
                         module.orthogonal);
}

}  // namespace latcert
