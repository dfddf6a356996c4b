// The examples of section 8 of Szechtman, "Linear systems of Diophantine equations", corrected.
#include "diophantine/helpers.hpp"
#include "solve/diophantine/growth.hpp"
#include "solve/diophantine/prime_modulus.hpp"

namespace latcert::testing {
namespace {

// Every method gives the paper's quotients, and a basis of the lattice that the paper finds.
void check_all_methods(const IntegerMatrix& a, const IntegerMatrix& paper_basis,
                       const Group& s_mod_m, const Group& u_mod_s) {
  for (const GrowthMethod method : kGrowthMethods) {
    const auto c = kernel_lattices(a, method);
    CHECK(c.s_mod_m == s_mod_m);
    CHECK(c.u_mod_s == u_mod_s);
    CHECK(same_lattice(c.raw_basis, paper_basis));
    CHECK(c.basis == hermite(paper_basis).form);
    expect_accepted(c);
  }
}

}  // namespace

TEST_CASE("Szechtman, Example 1: a prime d") {
  const IntegerMatrix a{{2, 3, 5, 4}, {3, -5, 2, -7}};
  const IntegerMatrix paper_basis{{1, -26, 0, 19}, {-1, -17, 1, 12}};
  check_all_methods(a, paper_basis, {{19}, 0}, {{19}, 0});

  // The paper keeps the sign of the minor; the canonical d is positive.
  const dio::ReducedMatrix<Integers> paper{-19, {{-31, 1}, {-11, -26}}, {0, 1}, {2, 3}};
  CHECK(IntegerMatrix{{-5, -3}, {-3, 2}} * a == IntegerMatrix{{-19, 0}, {0, -19}}.beside(paper.k));
  const auto c = kernel_lattices(a, GrowthMethod::prime_modulus);
  CHECK(c.d == 19);
  CHECK(c.k == paper.k.scaled(-1));
  CHECK(c.m_basis == IntegerMatrix{{-31, -11, 19, 0}, {1, -26, 0, 19}});
  CHECK(dio::natural_basis(paper) == c.m_basis.scaled(-1));
  CHECK(dio::distances(paper).s_mod_m == c.s_mod_m);
  CHECK(dio::distances(paper).u_mod_s == c.u_mod_s);
  CHECK(dio::echelon_modulo_d(paper).rows() == 1);
  CHECK(same_lattice(dio::prime_modulus_basis(paper), paper_basis));
  CHECK(same_lattice(c.raw_basis, paper_basis));
}

TEST_CASE("Szechtman, Example 2: a singular K") {
  const IntegerMatrix a{{1, 1, 1, 1, 2, 3}, {1, 3, 7, 4, 5, 6}, {1, 9, 49, 7, 8, 9}};
  const IntegerMatrix paper_basis{{1, 0, 0, 1, -1, 0}, {1, 0, 0, 0, 1, -1}, {-4, -9, 1, 0, 0, 4}};
  check_all_methods(a, paper_basis, {{4, 4}, 0}, {{4}, 0});

  CHECK(determinant(a.column_range(0, 3)).value == 48);
  const auto z = dio::reduced_matrix(a);
  CHECK(z.d == 4);
  CHECK(z.k == IntegerMatrix{{-4, 0, 4}, {9, 9, 9}, {-1, -1, -1}});
  CHECK(dio::distances(z).k_invariants == IntegerVector{1, 4});
  const IntegerMatrix u = dio::natural_basis(z);
  CHECK(u == IntegerMatrix{{4, -9, 1, 4, 0, 0}, {0, -9, 1, 0, 4, 0}, {-4, -9, 1, 0, 0, 4}});

  const auto first = dio::adjoin(u, {{1, -1, 0}, 4}, dio::Completion::exchange);
  CHECK(dio::adjoin(first.basis, {{0, 1, -1}, 4}, dio::Completion::exchange).basis == paper_basis);
  // The coefficients that the paper prints.
  CHECK_THROWS_WITH(dio::adjoin(u, {{1, -1, 1}, 4}, dio::Completion::exchange),
                    has_text("not integral"));
}

TEST_CASE("Szechtman, Example 3: two different invariant factors") {
  const IntegerMatrix a{
      {12, 24, 36, -4, 12, 44}, {24, 36, 12, -2, 10, 20}, {36, 12, 24, 0, 20, 44}};
  const IntegerVector v{0, 0, -1, -1, -1, 1};
  const IntegerVector w{-4, 1, -6, -1, 5, 4};
  const IntegerMatrix paper_basis({}, {w, v, {-5, 1, -3, 0, 12, 0}}, 6);
  check_all_methods(a, paper_basis, {{4, 12}, 0}, {{3, 12}, 0});

  const auto z = dio::reduced_matrix(a);
  CHECK(z.d == 12);
  CHECK(z.k == IntegerMatrix{{1, 5, 6}, {-1, -1, -2}, {-1, 3, 14}});
  CHECK(dio::distances(z).k_invariants == IntegerVector{1, 4, 12});
  const IntegerMatrix u = dio::natural_basis(z);
  CHECK(u == IntegerMatrix{{-1, 1, 1, 12, 0, 0}, {-5, 1, -3, 0, 12, 0}, {-6, 2, -14, 0, 0, 12}});

  const IntegerMatrix p = IntegerMatrix::from_row({}, v).above(u.row_range(1, 3));
  CHECK(quotient_by_minors(p, 3) == Group{{4}, 0});
  for (const auto completion : {dio::Completion::unimodular, dio::Completion::euclidean}) {
    const auto first = dio::adjoin(u, {{-1, -1, 1}, 12}, completion);
    CHECK(first.vector == v);
    CHECK(first.basis.rows() == 3);
    CHECK(same_lattice(first.basis, p));
    const auto second = dio::adjoin(p, {{4, 2, 1}, 4}, completion);
    CHECK(second.vector == w);
    CHECK(same_lattice(second.basis, paper_basis));
  }
}

TEST_CASE("Theorem 7.1 with a pivot that does not come first") {
  const auto c = kernel_lattices(IntegerMatrix{{2, 0, 1}}, GrowthMethod::prime_modulus);
  CHECK(c.raw_basis == IntegerMatrix{{0, 1, 0}, {-1, 0, 2}});
}

TEST_CASE("The reduced matrix permutes the unknowns when the pivots are not the first") {
  const auto c = kernel_lattices(IntegerMatrix{{0, 2, 4, 1, 0}, {0, 0, 0, 3, 2}});
  CHECK(c.permutation == Indices{2, 4, 1, 3, 5});
  CHECK(c.d == 3);
  CHECK(c.k == IntegerMatrix{{0, 6, -1}, {0, 0, 2}});
}

TEST_CASE("The ranks that the paper excludes give everything and nothing") {
  for (const GrowthMethod method : {GrowthMethod::prime_steps, GrowthMethod::prime_modulus}) {
    const auto everything = kernel_lattices(IntegerMatrix({}, 2, 3), method);
    CHECK(everything.raw_basis == IntegerMatrix::identity({}, 3));
    const auto nothing = kernel_lattices(IntegerMatrix{{2, 1}, {0, 6}}, method);
    CHECK(nothing.raw_basis.rows() == 0);
    CHECK(nothing.d == 1);
    expect_accepted(everything);
    expect_accepted(nothing);
    expect_accepted(kernel_lattices(IntegerMatrix({}, 0, 2), method));
    expect_accepted(kernel_lattices(IntegerMatrix({}, 2, 0), method));
  }
}

TEST_CASE("Section 6 needs a completion when no coefficient is prime to the order") {
  const IntegerMatrix basis{{3, 0}, {0, 2}};
  const dio::TorsionVector<Integers> v{{2, 3}, 6};
  CHECK_THROWS_WITH(dio::adjoin(basis, v, dio::Completion::exchange), has_text("no numerator"));
  const auto by_q = dio::adjoin(basis, v, dio::Completion::unimodular);
  CHECK(IntegerMatrix{{2, 3, -6}} * by_q.q == IntegerMatrix{{1, 0, 0}});
  CHECK(is_unit(reference::determinant(by_q.basis)));
  const auto by_euclid = dio::adjoin(basis, v, dio::Completion::euclidean);
  CHECK(by_euclid.relations == std::vector<IntegerVector>{{2, 3, -6}, {2, 1, 0}});
  CHECK(is_unit(reference::determinant(by_euclid.basis)));

  CHECK_THROWS_WITH(dio::adjoin(basis, {{2, 0}, 6}, dio::Completion::euclidean),
                    has_text("smaller order"));
  CHECK_THROWS_AS(dio::adjoin(basis, {{2}, 6}, dio::Completion::euclidean), InputError);
  CHECK_THROWS_AS(saturate(basis, GrowthMethod::prime_modulus), InputError);
}

TEST_CASE("Section 1: the integers of Q(sqrt 5) from Z[sqrt 5]") {
  // In units of one half, on the basis 1 and sqrt 5.
  const auto c =
      grow(IntegerMatrix{{2, 0}, {0, 2}}, IntegerMatrix{{2, 0}, {1, 1}}, GrowthMethod::prime_steps);
  CHECK(c.grown.index == 2);
  CHECK(c.grown.raw_basis == IntegerMatrix{{1, 1}, {0, 2}});
  expect_accepted(c);
}

}  // namespace latcert::testing
