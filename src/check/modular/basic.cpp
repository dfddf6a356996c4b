#include "latcert/check/modular.hpp"

#include "as_matrix.hpp"
#include "check/modular/parts.hpp"

namespace latcert {
namespace {

void require_is_least_solution(const ModularSolveCertificate& c) {
  const Integer& d = c.ring.modulus;
  require_is_kernel_mod("basis", c.ring, c.matrix, c.basis, c.kernel);
  require_product_equals("A*solution = b", c.matrix, one_column(c.solution), one_column(c.rhs), d);
  require_is_reduced("solution", one_row(c.solution), d);
  for (std::size_t i = 0; i < c.basis.rows(); ++i) {
    const std::size_t j = c.basis.pivot_column(i);
    require(c.solution[j] < c.basis(i, j), "is_below_pivots",
            [&] { return "solution: " + entry_name(j) + " is not below the pivot of its column"; });
  }
}

void require_has_transforms(const ModularSmithCertificate& c) {
  const Integer& d = c.ring.modulus;
  const std::size_t m = c.matrix.rows();
  const std::size_t n = c.matrix.columns();
  require_is_proper_chain("invariants", c.ring, c.invariants);
  require_is_reduced("U", *c.left, d);
  require_is_reduced("V", *c.right, d);
  require_is_invertible_mod("U", c.ring, *c.left, m, *c.left_inverse);
  require_is_invertible_mod("V", c.ring, *c.right, n, *c.right_inverse);
  require_is_diagonal("U*A*V = S", (*c.left * c.matrix).reduced_modulo(d) * *c.right, m, n,
                      c.invariants, d);
}

}  // namespace

void require_valid(const HowellCertificate& c) {
  require_is_howell_basis("H", c.ring, c.matrix, c.basis, c.howell);
}

void require_valid(const ModularKernelCertificate& c) {
  require_is_kernel_mod("basis", c.ring, c.matrix, c.basis, c.kernel);
}

void require_valid(const ModularSolveCertificate& c) {
  if (c.solvable) {
    require_is_least_solution(c);
  } else {
    require_is_reduced("witness", one_row(c.farkas), c.ring.modulus);
    require_separates("witness", c.ring, one_row(c.rhs), c.matrix.transposed(), c.farkas);
  }
}

void require_valid(const ModularSmithCertificate& c) {
  const bool all = c.left && c.right && c.left_inverse && c.right_inverse;
  const bool any = c.left || c.right || c.left_inverse || c.right_inverse;
  require(c.diagonal ? !any : all, "witness_matches_answer",
          "expected either diagonal alone, or U and V with their inverses");
  require_has_size("invariants", c.invariants.size(), c.rank);
  if (c.diagonal) {
    require_has_sequence("invariants", c.ring, c.matrix, c.invariants, *c.diagonal);
  } else {
    require_has_transforms(c);
  }
}

void require_valid(const ModularDeterminantCertificate& c) {
  const Integer& d = c.ring.modulus;
  const std::size_t n = c.matrix.rows();
  require_has_shape("A", c.matrix, n, n);
  require_is_triangular_with("mixer", c.mixer, IntegerVector(n, 1));
  require_is_triangular_with("the transpose of lower", c.lower.transposed(), IntegerVector(n, 1));
  require_is_upper_triangular("upper", c.upper);
  require_product_equals("lower*upper = mixer*A", c.lower, c.upper, c.mixer * c.matrix, d);
  Integer product = 1;
  for (std::size_t i = 0; i < n; ++i) product = mod(product * c.upper(i, i), d);
  require(c.value == product, "is_diagonal_product",
          "det is not the reduced product of the diagonal of upper");
}

}  // namespace latcert
