#include <algorithm>

#include "check/diophantine/quotient.hpp"

namespace latcert {
namespace {

bool is_permutation(Indices unknowns, std::size_t n) {
  std::sort(unknowns.begin(), unknowns.end());
  return unknowns.size() == n && unknowns == index_range(1, n + 1);
}

// Back in the order of the unknowns, (d*I | K) is d times a reduced row echelon form.
template <EuclideanRing R>
bool is_echelon(const Matrix<R>& k, const Indices& permutation) {
  const auto first_free = permutation.begin() + static_cast<std::ptrdiff_t>(k.rows());
  for (std::size_t i = 0; i < k.rows(); ++i) {
    for (std::size_t j = 0; j < k.columns(); ++j) {
      if (permutation[k.rows() + j] < permutation[i] && !k(i, j).is_zero()) return false;
    }
  }
  return std::is_sorted(permutation.begin(), first_free) &&
         std::is_sorted(first_free, permutation.end());
}

// The rows d*V(j) of Szechtman's (3.3), in the order of the unknowns.
template <EuclideanRing R>
Matrix<R> natural_solutions(const KernelLatticesCertificate<R>& c) {
  const std::size_t r = c.k.rows();
  Matrix<R> rows(c.ring, c.k.columns(), c.permutation.size());
  for (std::size_t j = 0; j < rows.rows(); ++j) {
    for (std::size_t i = 0; i < r; ++i) rows(j, c.permutation[i] - 1) = -c.k(i, j);
    rows(j, c.permutation[r + j] - 1) = c.d;
  }
  return rows;
}

template <EuclideanRing R>
Element<R> largest_invariant(const R& ring, const ModuleStructure<R>& m) {
  return m.torsion.empty() ? ring.from_integer(1) : m.torsion.back();
}

template <EuclideanRing R>
void require_is_grown(const Matrix<R>& sublattice, const GrownLattice<R>& g) {
  require_is_hermite_basis("basis", g.basis);
  require_is_basis_of(g.raw_basis, g.basis, g.raw_span);
  require_has_quotient("L/M", g.basis, sublattice, g.quotient, g.quotient_witness);
  require(g.quotient.free_rank == 0, "is_torsion", "M has a lower rank than the basis");
  require(g.index == canonical_associate(product_of(sublattice.ring(), g.quotient.torsion)),
          "is_index", "index is not the product of the torsion");
}

}  // namespace

template <EuclideanRing R>
void require_valid(const KernelLatticesCertificate<R>& c) {
  const std::size_t n = c.matrix.columns();
  const std::size_t f = c.basis.rows();
  require_is_hermite_basis("basis", c.basis);
  require_is_kernel_basis("basis", c.matrix, c.basis, c.kernel);
  require_is_basis_of(c.raw_basis, c.basis, c.raw_span);
  require(is_permutation(c.permutation, n), "is_permutation", "each unknown must be listed once");
  require_has_shape("K", c.k, n - f, f);
  require(is_echelon(c.k, c.permutation), "is_echelon", "(d*I | K) is not from an echelon form");
  require_equals("M", c.m_basis, natural_solutions(c));
  // This makes d non-zero, and so the rows of M independent, once U/S has been checked.
  require(c.d == largest_invariant(c.ring, c.u_mod_s), "is_least_denominator",
          "d is not the largest invariant factor of U/S");
  require_has_quotient("S/M", c.basis, c.m_basis, c.s_mod_m, c.s_mod_m_witness);
  require_has_quotient("U/S", c.m_basis, c.basis.scaled(c.d), c.u_mod_s, c.u_mod_s_witness);
}

template <EuclideanRing R>
void require_valid(const SaturationCertificate<R>& c) {
  require_is_grown(c.sublattice, c.grown);
  require_rows_span("the transposed basis", c.grown.basis.transposed(), c.spanning);
}

template <EuclideanRing R>
void require_valid(const GrowthCertificate<R>& c) {
  require_is_grown(c.sublattice, c.grown);
  require_same_row_span("L and the basis", c.lattice, c.grown.basis, c.span);
}

#define LATCERT_INSTANTIATE(R)                                      \
  template void require_valid(const KernelLatticesCertificate<R>&); \
  template void require_valid(const SaturationCertificate<R>&);     \
  template void require_valid(const GrowthCertificate<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert
