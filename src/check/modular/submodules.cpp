#include "as_matrix.hpp"
#include "check/modular/parts.hpp"
#include "latcert/check/modular.hpp"

namespace latcert {

void require_valid(const SubmoduleMemberCertificate& c) {
  const Integer& d = c.ring.modulus;
  if (c.member) {
    require_is_reduced("coefficients", one_row(c.coefficients), d);
    require_product_equals("coefficients*A = v", one_row(c.coefficients), c.generators,
                           one_row(c.vector), d);
  } else {
    require_is_reduced("witness", one_row(c.separator), d);
    require_separates("witness", c.ring, one_row(c.vector), c.generators, c.separator);
  }
}

void require_valid(const SubmoduleEqualityCertificate& c) {
  require_decides_inclusion("first_in_second", c.ring, c.first, c.second, c.first_in_second,
                            c.first_inclusion);
  require_decides_inclusion("second_in_first", c.ring, c.second, c.first, c.second_in_first,
                            c.second_inclusion);
  require(c.equal == (c.first_in_second && c.second_in_first), "decides_equality",
          "equal must tell whether both inclusions hold");
}

void require_valid(const SubmoduleSumCertificate& c) {
  require_has_shape("B", c.second, c.second.rows(), c.first.columns());
  require_is_howell_basis("basis", c.ring, c.first.above(c.second), c.basis, c.howell);
}

void require_valid(const SubmoduleIntersectionCertificate& c) {
  const std::size_t n = c.first.columns();
  require_has_shape("B", c.second, c.second.rows(), n);
  require_has_shape("basis", c.basis, c.basis.rows(), n);
  require_has_shape("left", c.left, c.left.rows(), n);
  require_has_shape("right", c.right, c.left.rows(), n);
  require_is_howell_shaped("left", c.ring, c.left);
  require_is_howell_shaped("basis", c.ring, c.basis);
  const IntegerMatrix doubled =
      c.first.beside(c.first).above(c.second.beside(IntegerMatrix({}, c.second.rows(), n)));
  const IntegerMatrix reduced =
      c.left.beside(c.right).above(IntegerMatrix({}, c.basis.rows(), n).beside(c.basis));
  require_is_howell_basis("the doubled matrix", c.ring, doubled, reduced, c.howell);
}

}  // namespace latcert
