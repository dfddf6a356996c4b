// The checkers of the kinds kernel and solve.
#include "check/parts.hpp"
#include "latcert/check/normal_form.hpp"

namespace latcert {
namespace {

template <EuclideanRing R>
void require_all_solutions(const SolveCertificate<R>& c) {
  require_is_hermite_basis("basis", c.basis);
  require_is_kernel_basis("basis", c.matrix, c.basis, c.kernel);
  require_has_size("length of the solution", c.solution.size(), c.matrix.columns());
  require_product_equals("A*x = b", c.matrix, Matrix<R>::from_column(c.ring, c.solution),
                         Matrix<R>::from_column(c.ring, c.rhs));
  for (std::size_t i = 0; i < c.basis.rows(); ++i) {
    const std::size_t j = c.basis.pivot_column(i);
    require(c.solution[j] == mod(c.solution[j], c.basis(i, j)), "is_reduced", [&] {
      return "solution: " + entry_name(j) + " is not reduced modulo " + brief(c.basis(i, j));
    });
  }
}

template <EuclideanRing R>
void require_is_farkas_witness(const SolveCertificate<R>& c) {
  constexpr const char* kName = "is_farkas_witness";
  const Element<R>& denominator = c.denominator;
  const auto numerators = Matrix<R>::from_row(c.ring, c.numerators);
  require_has_size("length of y", c.farkas.size(), c.matrix.rows());
  require_has_size("number of numerators", c.numerators.size(), c.matrix.rows());
  require_is_canonical("denominator", denominator);
  require_is_reduced("numerators", numerators, denominator);
  for (std::size_t i = 0; i < c.farkas.size(); ++i) {
    const Fraction<Element<R>>& y = c.farkas[i];
    require(!y.denominator.is_zero(), kName,
            [&] { return "y: " + entry_name(i) + " has the denominator 0"; });
    require(y.numerator * denominator == c.numerators[i] * y.denominator, kName,
            [&] { return "y: " + entry_name(i) + " is not its numerator over the denominator"; });
  }
  require_product_is_zero("y*A integral", numerators, c.matrix, denominator);
  require(!divides(denominator, (numerators * c.rhs)[0]), kName, "y*b is integral");
}

}  // namespace

template <EuclideanRing R>
void require_valid(const KernelCertificate<R>& c) {
  require_is_hermite_basis("basis", c.basis);
  require_is_kernel_basis("basis", c.matrix, c.basis, c.kernel);
}

template <EuclideanRing R>
void require_valid(const SolveCertificate<R>& c) {
  require_has_size("length of b", c.rhs.size(), c.matrix.rows());
  if (c.solvable) {
    require_all_solutions(c);
  } else {
    require_is_farkas_witness(c);
  }
}

#define LATCERT_INSTANTIATE(R)                              \
  template void require_valid(const KernelCertificate<R>&); \
  template void require_valid(const SolveCertificate<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert
