#include "latcert/certificate/symplectic/space.hpp"

#include "certificate/multiples.hpp"
#include "latcert/certificate/symplectic/parts.hpp"
#include "latcert/core/error.hpp"
#include "latcert/core/euclid.hpp"

namespace latcert {

QuditLayout QuditLayout::xz() {
  QuditLayout layout;
  layout.split_ = true;
  return layout;
}

QuditLayout QuditLayout::named(std::string_view name) {
  if (name == "interleaved") return interleaved();
  if (name == "xz") return xz();
  throw InputError("unknown layout " + Json(std::string(name)).dump() +
                   "; the layouts are interleaved and xz");
}

IntegerMatrix QuditLayout::times_form(const IntegerMatrix& vectors) const {
  const std::size_t qudits = vectors.columns() / 2;
  IntegerMatrix result({}, vectors.rows(), vectors.columns());
  for (std::size_t i = 0; i < vectors.rows(); ++i) {
    for (std::size_t k = 0; k < qudits; ++k) {
      result(i, z_column(k, qudits)) = vectors(i, x_column(k));
      result(i, x_column(k)) = -vectors(i, z_column(k, qudits));
    }
  }
  return result;
}

IntegerMatrix standard_gram(std::size_t size) {
  return QuditLayout::interleaved().times_form(IntegerMatrix::identity({}, size));
}

IntegerVector lagrangian_diagonal(const Integer& d, const IntegerVector& type) {
  IntegerVector diagonal;
  for (const Integer& divisor : type) {
    diagonal.push_back(divisor);
    diagonal.push_back(exact_quotient(d, divisor));
  }
  return diagonal;
}

IntegerMatrix QuditModule::pairings(const IntegerMatrix& x, const IntegerMatrix& y) const {
  return (layout.times_form(x) * y.transposed()).reduced_modulo(ring.modulus);
}

QuditModule QuditModule::modulo(const Integer& divisor) const {
  return {{divisor}, generators.reduced_modulo(divisor), layout};
}

IntegerMatrix DiagonalFrame::orthogonal_generators(const Integer& d) const {
  return rows_times(cofactors_in(d, divisors), dual).reduced_modulo(d);
}

}  // namespace latcert
