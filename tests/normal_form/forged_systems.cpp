// A false certificate for each condition of the kinds kernel and solve.
#include "normal_form/forged.hpp"

namespace latcert::testing {

TEST_CASE("False kernels are rejected") {
  const auto good = kernel(IntegerMatrix{{1, 2, 3, 4}, {0, 1, 1, 1}});
  const auto fails = [&](auto... rest) { expect_forgery_fails(good, rest...); };
  fails("is_hermite_basis", "basis", [](auto& c) { c.basis.swap_rows(0, 1); });
  fails("has_shape", "basis: is 2x3", [](auto& c) { c.basis = c.basis.column_range(0, 3); });
  fails("product_equals", "matrix times solutions", [](auto& c) { c.basis(1, 3) += 1; });
  // A sublattice of index 2.
  fails("product_equals", "saturation", [](auto& c) {
    c.basis = hermite(IntegerMatrix{{2, 0}, {0, 1}} * c.basis).form;
  });
  // A saturated basis that misses one vector, with and without a rank witness of the right size.
  const auto drop_vector = [](auto& c) {
    c.basis = without_last_row(c.basis);
    inverse_in(c.kernel.spanning) = without_last_row(inverse_in(c.kernel.spanning));
  };
  fails("has_size", "number of columns: is 2, expected 3", drop_vector);
  fails("rank_fits", "the rank exceeds", [&](auto& c) {
    drop_vector(c);
    c.kernel.rank = {{0, 1, 2}, IntegerMatrix({}, 3, 2), {}};
  });
  const auto claim_rank_3 = [&](const RankWitness<Integers>& witness) {
    return [&, witness](auto& c) {
      drop_vector(c);
      c.matrix = c.matrix.above(IntegerMatrix({}, 1, 4));
      c.kernel.rank = witness;
    };
  };
  fails("rank_at_least", "entry (3, 3) is zero",
        claim_rank_3({{0, 1, 2}, IntegerMatrix::identity({}, 3), {}}));
  fails("is_upper_triangular", "entry (3, 2)",
        claim_rank_3({{0, 1, 2}, {{1, 0, 0}, {0, 1, 0}, {0, 1, 0}}, {}}));
  fails("rank_at_least", "the modulus is a unit",
        claim_rank_3({{0, 1, 2}, IntegerMatrix({}, 3, 3), -1}));
  fails("equals", "modulo 5", [](auto& c) { c.kernel.rank.modulus = 5; });
  fails("in_range", "the index 4", [](auto& c) { c.kernel.rank.columns[1] = 4; });
  fails("has_shape", "rank witness: is 1x2", [](auto& c) {
    c.kernel.rank.multiplier = IntegerMatrix{{1, 0}};
  });
}

TEST_CASE("A kernel basis cannot have more vectors than there are unknowns") {
  const auto good = kernel(IntegerMatrix{{0}});
  CHECK_THROWS_WITH(require_is_kernel_basis("basis", good.matrix, {{1}, {0}}, good.kernel),
                    has_text("more vectors than unknowns"));
}

TEST_CASE("Shapes are compared before a product is formed or read") {
  const IntegerMatrix tall({}, 100'000, 0);
  const IntegerMatrix one{{1}};
  CHECK_THROWS_WITH(require_product_equals("P", tall, tall.transposed(), one, 5),
                    has_text("has_shape: P: 100000x0 times 0x100000 is not 1x1"));
  CHECK_THROWS_WITH(require_equals("P", tall, one), has_text("has_shape: P: is 100000x0"));
}

TEST_CASE("False solution sets are rejected") {
  const auto good = solve(IntegerMatrix{{3, 6, 1}, {4, 5, 5}}, {3, 2});
  const auto fails = [&](auto... rest) { expect_forgery_fails(good, rest...); };
  fails("has_size", "length of b", [](auto& c) { c.rhs.pop_back(); });
  fails("is_hermite_basis", "should be 25", [](auto& c) { c.basis = c.basis.scaled(-1); });
  fails("product_equals", "saturation", [](auto& c) { c.basis = c.basis.scaled(2); });
  fails("product_equals", "A*x = b: entry (1, 1)", [](auto& c) { c.solution[2] += 1; });
  fails("has_size", "length of the solution", [](auto& c) { c.solution.pop_back(); });
  fails("is_reduced", "entry 1 is not reduced", [](auto& c) { c.solution = {-117, 52, 42}; });
}

TEST_CASE("False proofs that there is no solution are rejected") {
  const auto good = solve(IntegerMatrix{{1, 1}, {1, 1}}, {0, 1});
  REQUIRE(answer_json(good).dump() == R"({"solvable":false,"witness":["1/2","1/2"]})");
  const auto fails = [&](auto... rest) { expect_forgery_fails(good, rest...); };
  fails("has_size", "length of y", [](auto& c) { c.farkas.pop_back(); });
  fails("has_size", "number of numerators", [](auto& c) { c.numerators.pop_back(); });
  fails("is_canonical", "denominator", [](auto& c) { c.denominator = -2; });
  fails("is_canonical", "denominator", [](auto& c) { c.denominator = 0; });
  fails("is_reduced", "numerators", [](auto& c) { c.farkas[0].numerator = c.numerators[0] = -1; });
  fails("is_farkas_witness", "the denominator 0", [](auto& c) { c.farkas[0] = {0, 0}; });
  fails("is_farkas_witness", "entry 2 is not its", [](auto& c) { c.farkas[1] = {1, 3}; });
  fails("product_equals", "y*A integral", [](auto& c) { c.matrix(1, 1) = 2; });
  fails("is_farkas_witness", "y*b is integral", [](auto& c) { c.rhs = {1, 1}; });
  CHECK_THROWS_WITH(require_is_reduced("z", good.matrix, 0), has_text("the modulus is zero"));
}

}  // namespace latcert::testing
