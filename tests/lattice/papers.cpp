// The worked examples of "Lattices I" and of Monin, with the corrected values.
#include <algorithm>

#include "latcert/api/lattice.hpp"
#include "latcert/api/normal_form.hpp"
#include "solve/elements.hpp"
#include "solve/lattice/geometric.hpp"
#include "solve/lattice/volume.hpp"
#include "support/catch.hpp"
#include "support/certificates.hpp"

namespace latcert::testing {
namespace {

bool has_step(const Explanation& steps, const std::string& ending) {
  return std::any_of(steps.begin(), steps.end(),
                     [&ending](const std::string& step) { return step.ends_with(ending); });
}

IntegerMatrix monin_vectors() { return {{-1, -1, -6}, {2, 0, 2}, {3, -1, -2}}; }

TEST_CASE("Lattices I, 2.1: two bases of one lattice") {
  const auto c = lattice_equality(IntegerMatrix{{1, 2}, {2, 1}}, IntegerMatrix{{2, 1}, {1, -1}});
  expect_accepted(c);
  REQUIRE(c.equal);
  CHECK(c.forward == IntegerMatrix{{0, 1}, {-1, 1}});
  CHECK(lattice_determinant(c.first).determinant == Integer(3));
  CHECK(lattice_determinant(c.second).determinant == Integer(3));
}

TEST_CASE("Lattices I, 2.2: below full rank the determinant is a square root") {
  const auto c = lattice_determinant(IntegerMatrix{{1, 1, 0}, {0, 1, 1}});
  expect_accepted(c);
  CHECK(c.gram_determinant == 3);
  CHECK(!c.determinant);
  CHECK(lattice_determinant(IntegerMatrix{{3, 4}}).determinant == Integer(5));
  CHECK(lattice_determinant(IntegerMatrix({}, 0, 3)).determinant == Integer(1));
}

TEST_CASE("Lattices I, 2.7: every step to the normal form") {
  Explanation steps;
  const auto c = column_form(IntegerMatrix{{3, -4, 2}, {1, 0, 7}}, kDefaultMaxBits, &steps);
  expect_accepted(c);
  CHECK(c.echelon == IntegerMatrix{{1, 0}, {-1, 1}});
  CHECK(c.transform == IntegerMatrix{{-1, -6, 28}, {-1, -4, 19}, {0, 1, -4}});
  std::string trail;
  for (const std::string& step : steps) {
    if (step.starts_with("  ")) trail += step.substr(step.find('['));
  }
  CHECK(trail ==
        "[4, 3, 2; 0, 1, 7][1, 1, 2; -1, -6, 7][2, 1, 1; 7, -6, -1][0, 0, 1; 19, -5, -1]"
        "[1, 0, 0; -1, 19, -5][1, 0, 0; -1, 19, 5][1, 0, 0; -1, 4, 5][1, 0, 0; -1, 5, 4]"
        "[1, 0, 0; -1, 1, 4][1, 0, 0; -1, 4, 1][1, 0, 0; -1, 0, 1][1, 0, 0; -1, 1, 0]");
}

TEST_CASE("Lattices I, 2.10: all solutions from the normal form") {
  const IntegerMatrix a{{3, 6, 1}, {4, 5, 5}};
  const auto form = column_form(a);
  CHECK(form.echelon == IntegerMatrix{{1, 0}, {5, 1}});
  CHECK(form.transform == IntegerMatrix{{0, 9, -25}, {0, -4, 11}, {1, -3, 9}});
  CHECK(determinant(form.transform).value == -1);
  Explanation steps;
  const auto c = solve_by_column_form(a, {3, 2}, kDefaultMaxBits, &steps);
  expect_accepted(c);
  CHECK(has_step(steps, "B^-1 b = (3, -13)"));
  CHECK(has_step(steps, "(-117, 52, 42) + [-25; 11; 9] z"));
  CHECK(c.solution == IntegerVector{8, -3, -3});
}

TEST_CASE("Lattices I, 2.11: a witness without full row rank") {
  Explanation steps;
  const auto c =
      solve_by_column_form(IntegerMatrix{{1, 1}, {1, 1}}, {0, 1}, kDefaultMaxBits, &steps);
  expect_accepted(c);
  CHECK(steps.back().starts_with("2.11: y = (-1/2, 1/2)"));
  CHECK(c.farkas == std::vector<Fraction<Integer>>{{1, 2}, {1, 2}});
}

TEST_CASE("Lattices I, 2.13: the value of the program needs c'x0") {
  const Program program{{1, 2, 3}, std::vector<Bound>(3, {0}), std::vector<Bound>(3)};
  const auto c = std::get<ParametrizationCertificate>(
      reformulate(IntegerMatrix{{3, 6, 1}, {4, 5, 5}}, {3, 2}, program, std::nullopt));
  expect_accepted(c);
  CHECK(c.basis == IntegerMatrix{{25, -11, -9}});
  CHECK(c.reformulated.objective == IntegerVector{-24});
  CHECK(c.offset == -7);
  CHECK(c.reformulated.lower == std::vector<Bound>{{-8}, {3}, {3}});
}

TEST_CASE("Monin, 6.3: wedge products and elementary divisors") {
  const IntegerMatrix v = monin_vectors();
  CHECK(solver::wedge_product(v.select_rows({0, 1})) == IntegerVector{2, 10, -2});
  CHECK(solver::wedge_product(v.select_rows({0, 2})) == IntegerVector{4, 20, -4});
  CHECK(solver::wedge_product(v.select_rows({1, 2})) == IntegerVector{-2, -10, 2});
  CHECK(solver::wedge_product(v) == IntegerVector{0});
  CHECK(invariants_from_volumes(v).invariants == IntegerVector{1, 2});
  const auto c = adapted_basis(v);
  expect_accepted(c);
  CHECK(c.invariants == IntegerVector{1, 2});
  CHECK(c.basis.row_vector(0) == v.row_vector(0));
}

TEST_CASE("Monin, 6.3: the printed basis is adapted") {
  const IntegerMatrix basis{{-1, -1, -6}, {1, 0, 1}, {-1, -1, -5}};
  CHECK(determinant(basis).value == 1);
  CHECK(lattice_membership(basis, monin_vectors()).coordinates ==
        IntegerMatrix{{1, 0, 0}, {0, 2, 0}, {1, 4, 0}});
  CHECK(lattice_equality(monin_vectors(), IntegerMatrix{{-1, -1, -6}, {2, 0, 2}}).equal);
}

TEST_CASE("Monin, 6.4: the group is Z/2 + Z") {
  const auto c = isomorphism(monin_vectors(), IntegerMatrix{{2, 0}});
  expect_accepted(c);
  CHECK(c.isomorphic);
  CHECK(c.first_structure == ModuleStructure<Integers>{{2}, 1});
}

TEST_CASE("An extreme element is found when no generator and no short combination is one") {
  CHECK(solver::extreme_element(IntegerMatrix{{4, 8}, {6, 12}}) == IntegerVector{2, 4});
  // For each t up to 40, a prime of its own divides the first row plus t times the second.
  Integer first = 1;
  Integer primes = 3;
  Integer prime = 120;
  for (int t = 1; t <= 40; ++t) {
    prime = Integer::computed([&prime](mpz_ptr next) { mpz_nextprime(next, prime.view()); });
    while (!divides(prime, first + 3 * t)) first += primes;
    primes *= prime;
  }
  const IntegerVector extreme = solver::extreme_element(IntegerMatrix{{first, 0}, {3, primes}});
  CHECK(solver::content(extreme) == 1);
  CHECK(solver::compatible_chain(IntegerMatrix({}, 2, 2), nullptr).numbers.empty());
}

TEST_CASE("Groups of one order, or with one number of generators, are told apart") {
  const auto differ = [](const IntegerMatrix& a, const IntegerMatrix& b) {
    expect_accepted(isomorphism(a, b));
    expect_accepted(isomorphism(b, a));
    return !isomorphism(a, b).isomorphic;
  };
  CHECK(differ({{4}}, {{2, 0}, {0, 2}}));
  CHECK(differ({{2, 0}, {0, 8}}, {{4, 0}, {0, 4}}));
  CHECK(differ({{2}}, {{3}}));
  CHECK(differ({{0}}, {{0, 0}}));
  CHECK(differ({{1}}, {{0}}));
  CHECK(!differ({{6}}, {{2, 0}, {0, 3}}));
  CHECK(!differ({{1}}, IntegerMatrix()));
}

}  // namespace
}  // namespace latcert::testing
