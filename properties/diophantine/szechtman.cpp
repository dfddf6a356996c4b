// Sections 2 to 5 and 7 of Szechtman, against minors and against the kernel from the Hermite form.
#include <set>

#include "diophantine/inputs.hpp"
#include "solve/diophantine/factor.hpp"
#include "solve/diophantine/prime_modulus.hpp"

namespace latcert::testing {
namespace {

// Any reduced matrix: d need not be canonical or least, and the pivots may be anywhere.
template <EuclideanRing R>
dio::ReducedMatrix<R> pick_reduced(const R& ring, Element<R> d) {
  Matrix<R> k = pick_system(ring, modest(3, 3));
  const Indices order = pick_order(Vector<R>(k.rows() + k.columns() + 1, d));
  Indices columns;
  for (const std::size_t j : order) {
    if (j > 0) columns.push_back(j - 1);
  }
  const auto first_free = columns.begin() + static_cast<std::ptrdiff_t>(k.rows());
  return {std::move(d), std::move(k), {columns.begin(), first_free}, {first_free, columns.end()}};
}

// (d*I | K) with its columns in the order of the unknowns.
template <EuclideanRing R>
Matrix<R> system_of(const dio::ReducedMatrix<R>& z) {
  const auto unit_rows = Matrix<R>::identity(z.k.ring(), z.pivots.size() + z.free.size());
  return unit_rows.select_rows(z.pivots).scaled(z.d) + z.k * unit_rows.select_rows(z.free);
}

template <EuclideanRing R>
void all_methods_agree(const Matrix<R>& a, std::set<std::string>& seen) {
  const Matrix<R> expected = kernel(a).basis;
  PROP_EQUAL(kernel_by_transform(a, KernelTransform::hermite).basis, expected);
  PROP_EQUAL(kernel_by_transform(a, KernelTransform::smith).basis, expected);
  for (const GrowthMethod method : kGrowthMethods) {
    PROP_EQUAL(kernel_lattices(a, method).basis, expected);
  }
  const Element<R> d = dio::reduced_matrix(a).d;
  const bool prime = dio::is_prime_element(a.ring(), d);
  if (prime || is_unit(d)) {
    PROP_EQUAL(kernel_lattices(a, GrowthMethod::prime_modulus).basis, expected);
  }
  seen.insert(is_unit(d) ? "unit d" : prime ? "prime d" : "composite d");
  if (a.entries().empty()) return;
  if (a.is_zero()) seen.insert("rank 0");
  if (expected.rows() == 0) seen.insert("full rank");
}

}  // namespace

TEST_CASE("All kernel methods agree on 2,000 integer matrices", "[volume]") {
  std::set<std::string> seen;
  for_all(2000, [&] { all_methods_agree(pick_system(Integers{}, Shape::up_to(5, 7)), seen); });
  CHECK(seen == std::set<std::string>{"unit d", "prime d", "composite d", "rank 0", "full rank"});
}

TEST_CASE("All kernel methods agree over every ring", "[volume]") {
  for_each_ring([](const auto& ring) {
    std::set<std::string> seen;
    for_all(100, [&] { all_methods_agree(pick_system(ring, modest(3, 5)), seen); });
    CHECK(seen.count("composite d") == 1);
  });
}

TEST_CASE("The methods that do not factor take huge entries") {
  for_all(60, [] {
    const auto a = pick::matrix(Integers{}, Shape::up_to(4, 6),
                                pick::one_of<Family>({Family::huge, Family::word_boundary}));
    const IntegerMatrix expected = kernel(a).basis;
    PROP_EQUAL(kernel_lattices(a, GrowthMethod::unimodular_completion).basis, expected);
    PROP_EQUAL(kernel_lattices(a, GrowthMethod::euclidean_completion).basis, expected);
  });
}

TEST_CASE("Szechtman, Lemma 2.1: the reduced matrix is associated with A") {
  for_each_ring([](const auto& ring) {
    for_all(60, [&] {
      const auto a = pick_system(ring, modest(3, 4));
      const auto j = system_of(dio::reduced_matrix(a));
      PROP_EQUAL(j.rows(), reference::rank(a));
      PROP_EQUAL(j.rows(), reference::rank(a.above(j)));
      PROP_ASSERT(j.rows() == 0 || is_unit(reference::minor_gcd(j, 1)));
    });
  });
}

TEST_CASE("Szechtman, (3.4) and (3.5): which combinations of the V(j) are solutions") {
  for_each_ring([](const auto& ring) {
    for_all(60, [&] {
      const auto z = pick_reduced(ring, pick::one_of(small_primes(ring)));
      const auto m = dio::natural_basis(z);
      const auto s = kernel(system_of(z)).basis;
      PROP_ASSERT(reference::spans(s, m) && reference::spans(m, s.scaled(z.d)));
      const auto alpha = pick::matrix(ring, Shape::exactly(1, m.rows()), Family::small);
      PROP_EQUAL(reference::spans(s.scaled(z.d), alpha * m),
                 (alpha * z.k.transposed()).reduced_modulo(z.d).is_zero());
    });
  });
}

TEST_CASE("Szechtman, section 4, Theorem 5.1 and Corollary 5.2: the two quotients") {
  for_each_ring([](const auto& ring) {
    for_all(100, [&] {
      const auto z = pick_reduced(ring, pick_smooth(ring));
      const auto gaps = dio::distances(z);
      const auto below = quotient_by_minors(dio::natural_basis(z), z.free.size());
      const auto in_w = kernel(system_of(z)).basis.select_columns(z.free);
      const auto above = quotient_by_minors(in_w, z.free.size());
      PROP_ASSERT(gaps.s_mod_m == below);
      PROP_ASSERT(gaps.u_mod_s == above);
      PROP_EQUAL(dio::s_equals_m(z, gaps.k_invariants), below.torsion.empty());
      PROP_EQUAL(dio::u_equals_s(z), above.torsion.empty());
    });
  });
}

TEST_CASE("Szechtman, (7.14) and Theorem 7.1: a prime d, with pivots anywhere") {
  for_each_ring([](const auto& ring) {
    for_all(100, [&] {
      auto z = pick_reduced(ring, pick::one_of(small_primes(ring)));
      if (pick::flag()) z.d = -z.d;
      const auto basis = dio::prime_modulus_basis(z);
      PROP_EQUAL(hermite(basis).form, kernel(system_of(z)).basis);
      const std::size_t f = z.free.size();
      const std::size_t s = dio::echelon_modulo_d(z).rows();
      PROP_EQUAL(quotient_by_minors(basis.select_columns(z.free), f).torsion.size(), s);
      PROP_EQUAL(quotient_by_minors(dio::natural_basis(z), f).torsion.size(), f - s);
    });
  });
}

}  // namespace latcert::testing
