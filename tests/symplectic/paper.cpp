// The examples in Albouy's paper, the counterexamples to it, and well-known codes.
#include "latcert/api/symplectic.hpp"
#include "latcert/io/pauli.hpp"
#include "support/catch.hpp"
#include "support/certificates.hpp"

namespace latcert::testing {
namespace {

QuditModule example_65(const Integer& p, std::size_t s) {
  return {{power(p, s)}, {{1, 0, 0, 0}, {0, p, 1, 0}}};
}

TEST_CASE("Example (65) is nearly symplectic only for s = 1") {
  for (const Integer& p : IntegerVector{2, 3, 5, power(2, 89) - 1}) {
    for (std::size_t s = 1; s <= 5; ++s) {
      INFO("p = " + to_string(p) + ", s = " + std::to_string(s));
      const ClassificationCertificate verdicts = symplectic_classify(example_65(p, s));
      const DiagonalizationCertificate run = symplectic_diagonalize(example_65(p, s), {p});
      expect_accepted(verdicts);
      expect_accepted(run);
      CHECK(verdicts.nearly_symplectic == (s == 1));
      CHECK(run.nearly_symplectic == (s == 1));
      if (s == 1) continue;
      CHECK(run.fringe.factor == CoprimeFactor{p, s});
      CHECK(run.fringe.levels == Indices{0, 0, s, s});
      CHECK(run.fringe.verdict == FringeVerdict{s, false, false});
    }
  }
}

TEST_CASE("The basis of (65) has the Gram matrix (66), whose fringe is not nice") {
  const IntegerMatrix basis{{1, 0, 0, 0}, {0, 3, 1, 0}, {0, 2, 1, 0}, {0, 0, 0, 1}};
  const IntegerMatrix gram{{0, 3, 2, 0}, {-3, 0, 0, 1}, {-2, 0, 0, 1}, {0, -1, -1, 0}};
  CHECK(symplectic_gram({{9}, basis}).gram == gram.reduced_modulo(9));
  CHECK(gram_fringe({9}, gram, {0, 0, 2, 2}).verdict == FringeVerdict{2, false, false});
}

TEST_CASE("A Gram matrix of the form (75) has a good fringe") {
  IntegerMatrix gram{{0, 4, 2, 1}, {-4, 0, 1, 5}, {-2, -1, 0, 3}, {-1, -5, -3, 0}};
  CHECK(gram_fringe({16}, gram, {0, 1, 2, 3}).verdict == FringeVerdict{3, true, true});
  gram(0, 1) = 2;
  gram(1, 0) = -2;
  CHECK(gram_fringe({16}, gram, {0, 1, 2, 3}).verdict == FringeVerdict{3, false, false});
}

TEST_CASE("A nice fringe need not be good, and a good first fringe does not decide") {
  IntegerMatrix rows{{1, 0, 0, 0, 0, 0}, {0, 2, 1, 0, 0, 0}, {0, 0, 0, 0, 1, 0}};
  CHECK(symplectic_fringes({{4}, rows}).factors[0].verdict == FringeVerdict{2, false, true});
  rows = rows.above({{0, 0, 0, 0, 0, 1}});
  CHECK(symplectic_fringes({{4}, rows}).factors[0].verdict == FringeVerdict{0, true, true});
  const DiagonalizationCertificate run = symplectic_diagonalize({{4}, rows});
  CHECK_FALSE(run.nearly_symplectic);
  CHECK(run.fringe.vectors.rows() == 4);
}

TEST_CASE("An isotropic submodule need not be nearly symplectic") {
  const ClassificationCertificate c = symplectic_classify({{8}, {{2, 0, 0, 0}, {0, 4, 2, 0}}});
  CHECK(c.isotropic);
  CHECK_FALSE(c.nearly_symplectic);
}

TEST_CASE("A symplectic submodule need not be free if d has two primes") {
  const ClassificationCertificate c = symplectic_classify({{6}, {{3, 0}, {0, 3}}});
  CHECK(c.symplectic);
  CHECK(c.projector == IntegerMatrix{{3, 0}, {0, 3}});
}

TEST_CASE("The matrix of (44) has a rent and no triangular form") {
  const QuditModule module = example_65(3, 2);
  CHECK_FALSE(symplectic_triangularize(module.ring, module.generators).triangularizable);
  CHECK(symplectic_reduce(module).factors[0].rents == std::vector<RentPoint>{{1, 1}});
}

TEST_CASE("Criterion 6 holds for prime powers") {
  for (const int d : {2, 3, 4, 8, 9}) {
    for (int k = 0; k < d * d * (d - 1); ++k) {
      const Integer y = k % d;
      const Integer z = k / d % d;
      const Integer a = 1 + k / d / d;
      const bool verdict =
          symplectic_triangularize({d}, {{a, 0, 0, 0}, {a * k, y, z, 0}}).triangularizable;
      if (verdict != divides(gcd(y, d), z)) FAIL("d = " << d << ", case " << k);
    }
  }
  SUCCEED();
}

TEST_CASE("Criterion 6 as printed fails modulo 6") {
  CHECK(symplectic_triangularize({6}, {{2, 0, 0, 0}, {0, 0, 3, 0}}).triangularizable);
  CHECK_FALSE(symplectic_triangularize({6}, {{2, 0, 0, 0}, {0, 0, 2, 0}}).triangularizable);
}

TEST_CASE("The two types that Theorem 7 allows as printed modulo 18 are one") {
  CHECK(lagrangian_form({{18}, {{1, 0}}}).lagrangian_type == IntegerVector{1});
  CHECK(lagrangian_form({{18}, {{2, 0}, {0, 9}}}).lagrangian_type == IntegerVector{1});
  CHECK(lagrangian_form({{18}, {{3, 0}, {0, 6}}}).lagrangian_type == IntegerVector{3});
}

TEST_CASE("The five-qudit code encodes one qudit in every dimension") {
  const IntegerMatrix stabilizers =
      io::read_pauli("X Z Z^-1 X^-1 I\nI X Z Z^-1 X^-1\nX^-1 I X Z Z^-1\nZ^-1 X^-1 I X Z", "five")
          .vectors;
  for (const Integer& d : IntegerVector{2, 3, 4, 6, 12, power(2, 64)}) {
    const CodeCertificate code = stabilizer_code({{d}, stabilizers});
    CHECK(code.code_dimension == d);
    CHECK(code.logical_group.torsion == IntegerVector{d, d});
  }
}

TEST_CASE("The shift-resistant code in dimension 18 holds a qubit") {
  const CodeCertificate code = stabilizer_code({{18}, {{6, 0}, {0, 6}}});
  CHECK(code.code_dimension == 2);
  CHECK(code.logical_group.torsion == IntegerVector{2, 2});
}

TEST_CASE("No qudits, no generators and zero generators are all answered") {
  for (const IntegerMatrix& a : {IntegerMatrix({}, 0, 0), IntegerMatrix({}, 2, 0),
                                 IntegerMatrix({}, 0, 4), IntegerMatrix({}, 3, 2)}) {
    const QuditModule module{{12}, a};
    const ClassificationCertificate c = symplectic_classify(module);
    CHECK((c.isotropic && c.symplectic && c.nearly_symplectic));
    CHECK(c.lagrangian == (a.columns() == 0));
    CHECK(c.code_dimension == power(12, a.columns() / 2));
    CHECK(symplectic_orthogonal(module).basis == IntegerMatrix::identity({}, a.columns()));
    expect_accepted(c);
    expect_accepted(symplectic_orthogonal(module));
    expect_accepted(stabilizer_code(module));
    expect_accepted(extend_to_lagrangian(module));
    expect_accepted(symplectic_diagonalize(module));
    expect_accepted(symplectic_reduce(module));
    expect_accepted(symplectic_gram(module));
  }
}

TEST_CASE("A long list of generators needs no square Gram matrix") {
  IntegerMatrix tall({}, 100'000, 2);
  tall(70'000, 0) = tall(80'000, 1) = 2;
  CHECK(symplectic_classify({{4}, tall}).lagrangian);
  tall(90'000, 0) = 1;
  CHECK_THROWS_WITH(stabilizer_code({{4}, tall}), has_text("generators 80001 and 90001"));
}

TEST_CASE("The prime of a high power is found at once") {
  const IntegerMatrix form = standard_gram(2);
  CHECK(gram_fringe({power(2, 100'003)}, form, {0, 1}).factor.exponent == 100'003);
  CHECK(gram_fringe({power(65537, 6)}, form, {0, 1}).factor.exponent == 6);
  CHECK_THROWS_WITH(gram_fringe({power(Integer(65537) * 65539, 2)}, form, {0, 1}),
                    has_text("power of a prime"));
}

TEST_CASE("Arguments outside a symplectic function's domain are refused") {
  const IntegerMatrix pair{{1, 0}, {0, 1}};
  const IntegerMatrix form = standard_gram(2);
  CHECK_THROWS_WITH(symplectic_classify({{1}, pair}), has_text("at least 2"));
  CHECK_THROWS_WITH(symplectic_classify({{4}, {{1, 0, 0}}}), has_text("3 columns"));
  CHECK_THROWS_WITH(stabilizer_code({{4}, pair}), has_text("generators 1 and 2 do not commute"));
  CHECK_THROWS_WITH(extend_to_lagrangian({{4}, pair}), has_text("not isotropic"));
  CHECK_THROWS_WITH(lagrangian_form({{4}, {{2, 0}}}), has_text("not maximal"));
  CHECK_THROWS_WITH(gram_fringe({6}, form, {0, 0}), has_text("power of a prime"));
  CHECK_THROWS_WITH(gram_fringe({4}, pair, {0, 0}), has_text("entry (1, 1)"));
  CHECK_THROWS_WITH(gram_fringe({4}, {{0, 1}}, {0}), has_text("square"));
  CHECK_THROWS_WITH(gram_fringe({4}, form, {0}), has_text("1 levels for 2 rows"));
  CHECK_THROWS_WITH(gram_fringe({4}, form, {1, 0}), has_text("decrease"));
  CHECK_THROWS_WITH(gram_fringe({4}, form, {0, 3}), has_text("above 2"));
  CHECK_THROWS_WITH(gram_fringe({4}, form.scaled(2), {0, 0}), has_text("no unit"));
  CHECK_THROWS_WITH(symplectic_substep({4}, {1, 1, 1}, 1), has_text("length 4"));
  CHECK_THROWS_WITH(symplectic_substep({4}, {1, 1, 1, 1}, 0), has_text("1, 2, 3 and 4"));
  CHECK_THROWS_WITH(symplectic_substep({4}, {1, 1, 1, 1}, 4), has_text("last entry"));
  CHECK_THROWS_WITH(symplectic_substep({4}, {1, 2, 1, 0}, 3), has_text("divides"));
  CHECK_THROWS_WITH(symplectic_triangularize({4}, {{2, 0, 0, 0}, {1, 0, 0, 0}}),
                    has_text("multiple of a"));
}

}  // namespace
}  // namespace latcert::testing
