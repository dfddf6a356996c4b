// Worked examples, inputs on which public solvers went wrong, and arguments that are refused.
#include "latcert/api/modular.hpp"
#include "solve/modular/chinese.hpp"
#include "support/catch.hpp"
#include "support/certificates.hpp"

namespace latcert::testing::modular {
namespace {

TEST_CASE("Oscar.jl issue 4293: the last invariant modulo 8 is 4, not 0") {
  const IntegerMatrix a{{4, 2, 6}, {4, 5, 6}, {8, 8, 2}};
  CHECK(smith({8}, a).invariants == IntegerVector{1, 2, 4});
  ModularSmithCertificate c = smith({8}, a, Transforms::include);
  CHECK((*c.left * a * *c.right).reduced_modulo(8) ==
        IntegerMatrix{{1, 0, 0}, {0, 2, 0}, {0, 0, 4}});
  c.invariants.pop_back();
  c.rank = 2;
  expect_rejected(c, "equals", "entry (3, 3)");
}

TEST_CASE("GAP issue 3614: 2x = 0 has a non-zero solution modulo 8") {
  ModularKernelCertificate c = kernel({8}, {{2}});
  CHECK(c.basis == IntegerMatrix{{4}});
  c.basis = IntegerMatrix({}, 0, 1);
  expect_rejected(c, "bounds_pivots", "entry (1, 1)");
}

TEST_CASE("Nemo.jl issue 504: a matrix without unit entries can be invertible modulo 6") {
  const ModularSolveCertificate c = solve({6}, {{4, 3}, {3, 4}}, {1, 0});
  REQUIRE(c.solvable);
  CHECK(c.solution == IntegerVector{4, 3});
  CHECK(c.basis.rows() == 0);
  CHECK(determinant({6}, c.matrix).value == 1);
}

TEST_CASE("The kernel of the 3x1 zero matrix modulo 2 is everything") {
  CHECK(kernel({2}, {{0}, {0}, {0}}).basis == IntegerMatrix{{1}});
}

TEST_CASE("Albouy's bases (14) to (16) modulo 6 span one diagonal submodule") {
  const IntegerMatrix first{{1, 0}, {1, 3}};
  CHECK(submodule_equality({6}, first, {{1, 0}, {2, 3}}).equal);
  CHECK(submodule_structure({6}, first).sequence == IntegerVector{1, 3});
}

TEST_CASE("A minimal basis need not be free") {
  const StructureCertificate c = submodule_structure({4}, {{2, 0}});
  CHECK((c.rank == 1 && c.cardinality == 2 && !c.free));
  CHECK(submodule_structure({6}, {{2, 0}, {0, 3}}).free);
}

TEST_CASE("Modulo a power of 2, Lemma 2 keeps the vector of the larger order") {
  CHECK(maximal_combination({8}, {{0, 0}, {2, 4}}).order == 4);
  CHECK(maximal_combination({8}, {{4, 0}, {1, 4}}).order == 8);
  CHECK_FALSE(maximal_combination({2}, {{1}, {1}}).all_units);
}

TEST_CASE("A product of two very large primes is no obstacle") {
  const Integer p = power(2, 521) - 1;
  const Integer q = power(2, 607) - 1;
  const Residues ring{p * q};
  const IntegerMatrix a{{p, 0}, {0, q}};
  CHECK(smith(ring, a).invariants == IntegerVector{1});
  CHECK(howell(ring, a).basis == a);
  CHECK(kernel(ring, a).basis == IntegerMatrix{{q, 0}, {0, p}});
  CHECK(determinant(ring, a).value == 0);
  CHECK_FALSE(solve(ring, a, {1, 0}).solvable);
  CHECK(bezout_with_units(ring, {p, q}).all_units);
}

TEST_CASE("High powers are factored at once, and what is too long is refused") {
  const Integer large = 65537;
  const Residues ring{power(6, 100'000) * power(large, 3000) * power(large + 2, 2000)};
  std::vector<std::size_t> exponents;
  for (const solver::ChineseFactor& factor : solver::chinese_factors(ring, {large + 2})) {
    exponents.push_back(factor.exponent);
  }
  CHECK(exponents == Indices{100'000, 100'000, 3000, 2000});
  CHECK_THROWS_AS(solver::chinese_factors(ring), LimitError);
  CHECK_THROWS_WITH(order_counts({power(2, 100'000)}, {{2}}), has_text("limit 'digits'"));
}

TEST_CASE("Long thin matrices need no square transform") {
  IntegerMatrix tall({}, 10000, 2);  // Its square would be past the limit on entries.
  for (std::size_t i = 0; i < tall.rows(); ++i) tall(i, i % 2) = 2 * i;
  CHECK(howell({12}, tall).basis == IntegerMatrix{{4, 0}, {0, 2}});
  CHECK(kernel({12}, tall).basis == IntegerMatrix{{3, 0}, {0, 6}});
  CHECK_FALSE(solve({12}, tall, IntegerVector(tall.rows(), 1)).solvable);
  CHECK(smith({12}, tall).invariants == IntegerVector{2, 4});
  CHECK(smith({12}, tall.transposed()).invariants == IntegerVector{2, 4});
  CHECK_FALSE(complete_family({12}, tall).free);
  CHECK(submodule_equality({12}, tall, {{4, 2}, {4, 0}}).equal);
}

TEST_CASE("Arguments outside a function's domain are input errors") {
  const IntegerMatrix row{{1, 2}};
  const IntegerMatrix other{{1, 2, 3}};
  for (const int modulus : {1, 0, -12}) {
    CHECK_THROWS_AS(howell({modulus}, row), InputError);
    CHECK_THROWS_AS(smith({modulus}, row), InputError);
    CHECK_THROWS_AS(orders({modulus}, row), InputError);
    CHECK_THROWS_AS(order_counts({modulus}, row), InputError);
    CHECK_THROWS_AS(bezout_with_units({modulus}, {1}), InputError);
  }
  CHECK_THROWS_AS(solve({6}, row, {1, 2}), InputError);
  CHECK_THROWS_AS(determinant({6}, row), InputError);
  CHECK_THROWS_AS(bezout_with_units({6}, {1, 2}, 2), InputError);
  CHECK_THROWS_AS(maximal_combination({6}, row, 1), InputError);
  CHECK_THROWS_AS(alignment({6}, {}), InputError);
  CHECK_THROWS_AS(automorphism({6}, row, other), InputError);
  CHECK_THROWS_AS(sigma_membership({6}, row, row), InputError);
  CHECK_THROWS_AS(submodule_membership({6}, row, {1}), InputError);
  CHECK_THROWS_AS(submodule_equality({6}, row, other), InputError);
  CHECK_THROWS_AS(submodule_sum({6}, row, other), InputError);
  CHECK_THROWS_AS(submodule_intersection({6}, row, other), InputError);
  CHECK_THROWS_WITH(solver::chinese_factors({12}, {5}), has_text("does not divide"));
  CHECK_THROWS_WITH(solver::chinese_factors({12}, {6}), has_text("is not prime"));
}

}  // namespace
}  // namespace latcert::testing::modular
