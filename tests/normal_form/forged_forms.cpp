// A false certificate for each condition of the kinds hnf, snf and group.
#include "normal_form/forged.hpp"

namespace latcert::testing {

TEST_CASE("False Hermite forms are rejected") {
  const auto good = hermite(IntegerMatrix{{4, 6, 2}, {0, 0, 10}, {0, 5, 3}, {4, 11, 5}});
  const auto fails = [&](auto... rest) { expect_forgery_fails(good, rest...); };
  fails("witness_matches_answer", "", [](auto& c) { c.span.reset(); });
  fails("witness_matches_answer", "", [](auto& c) { c.transform_spanning = c.span->spanning; });
  fails("has_shape", "H: is 3x3, expected 4x3", [](auto& c) { c.form = without_last_row(c.form); });
  fails("is_hermite_form", "rank exceeds", [](auto& c) { c.rank = 5; });
  fails("is_hermite_basis", "row 4 is zero", [](auto& c) { c.rank = 4; });
  fails("equals", "zero past the rank: entry (3, 3) is 10", [](auto& c) { c.rank = 2; });
  fails("is_hermite_basis", "(2, 1), is not right", [](auto& c) { c.form(1, 0) = 4; });
  fails("is_hermite_basis", "should be 10", [](auto& c) { c.form(2, 2) = -10; });
  fails("is_hermite_basis", "(1, 3), -1, is not reduced", [](auto& c) { c.form(0, 2) = -1; });
  fails("product_equals", "times basis: entry (1, 3)", [](auto& c) { c.form(0, 2) = 8; });
  fails("has_shape", "3x3 times 3x3 is not 4x3",
        [](auto& c) { c.span->multiplier = without_last_row(c.span->multiplier); });
  fails("has_shape", "cannot multiply 4x2 by 3x3",
        [](auto& c) { c.span->multiplier = c.span->multiplier.column_range(0, 2); });
  fails("has_shape", "left inverse: 2x4 times 4x3 is not 3x3",
        [](auto& c) { inverse_in(c.span->spanning) = IntegerMatrix({}, 2, 4); });
  // The form of a larger lattice passes the product, and only the left inverse stops it.
  fails("product_equals", "left inverse", [](auto& c) {
    c.form = IntegerMatrix::diagonal({}, {1, 1, 1}, 4, 3);
    c.span->multiplier = c.matrix;
  });
}

TEST_CASE("False Hermite transforms are rejected") {
  const auto good = hermite(IntegerMatrix{{1, 2}, {2, 4}}, Transforms::include);
  const auto fails = [&](auto... rest) { expect_forgery_fails(good, rest...); };
  fails("witness_matches_answer", "", [](auto& c) { c.transform_spanning.reset(); });
  fails("has_shape", "U: is 1x2", [](auto& c) { c.transform = without_last_row(*c.transform); });
  fails("product_equals", "U*A = H", [](auto& c) { c.matrix(0, 1) = 3; });
  // A transform of determinant 2 that still gives H.
  fails("product_equals", "U, left inverse", [](auto& c) {
    c.transform = IntegerMatrix{{1, 0}, {0, 2}} * *c.transform;
  });
}

TEST_CASE("False Smith invariants are rejected") {
  const auto good = smith(IntegerMatrix{{2, 0, 68}, {0, 4, 36}, {0, 0, 97}});
  const auto fails = [&](auto... rest) { expect_forgery_fails(good, rest...); };
  fails("witness_matches_answer", "", [](auto& c) { c.left = c.matrix; });
  fails("has_size", "rank: is 2, expected 3", [](auto& c) { c.rank = 2; });
  fails("is_divisor_chain", "entry 1, 2, does not divide 1",
        [](auto& c) { std::swap(c.invariants[0], c.invariants[1]); });
  fails("is_divisor_chain", "-388, is not a canonical", [](auto& c) { c.invariants[2] = -388; });
  fails("is_divisor_chain", "0, is not a canonical", [](auto& c) { c.invariants[2] = 0; });
  fails("equals", "diagonal: entry (2, 2) is 2", [](auto& c) { c.invariants[1] = 4; });
  fails("has_shape", "diagonal: is 3x3, expected 8000x8000", [](auto& c) {
    c.invariants.assign(8000, 1);
    c.rank = 8000;
  });
  fails("product_equals", "reduction 1", [](auto& c) { c.reductions->transposed = true; });
}

TEST_CASE("False Smith transforms are rejected") {
  const auto good = smith(IntegerMatrix{{2, 0, 0}, {0, 3, 0}}, Transforms::include);
  const auto fails = [&](auto... rest) { expect_forgery_fails(good, rest...); };
  fails("witness_matches_answer", "", [](auto& c) { c.right.reset(); });
  fails("rank_fits", "more invariants", [](auto& c) {
    c.invariants.emplace_back(6);
    c.rank = 3;
  });
  // A true diagonal form that is no chain.
  fails("is_divisor_chain", "2, does not divide 3", [](auto& c) {
    c.invariants = {2, 3};
    c.left = inverse_in(*c.left_spanning) = IntegerMatrix::identity({}, 2);
    c.right = inverse_in(*c.right_spanning) = IntegerMatrix::identity({}, 3);
  });
  // A factor moved from the answer into a transform.
  fails("product_equals", "U, left inverse", [](auto& c) {
    c.invariants[1] = 12;
    c.left = IntegerMatrix{{1, 0}, {0, 2}} * *c.left;
  });
  fails("product_equals", "V, left inverse", [](auto& c) {
    c.invariants[1] = 12;
    c.right = *c.right * IntegerMatrix::diagonal({}, {1, 2, 1}, 3, 3);
  });
  fails("equals", "U*A*V = S", [](auto& c) { c.invariants[1] = 12; });
}

TEST_CASE("False group structures are rejected") {
  const auto good = group(IntegerMatrix{{2, 0, 0}, {0, 4, 0}});
  REQUIRE(good.map == IntegerMatrix::identity({}, 3));
  const auto fails = [&](auto... rest) { expect_forgery_fails(good, rest...); };
  fails("is_divisor_chain", "torsion", [](auto& c) { c.torsion = {4, 2}; });
  fails("has_no_unit", "is a unit", [](auto& c) { c.torsion = {1, 4}; });
  fails("has_shape", "generators: is 3x3, expected 4x3", [](auto& c) { c.free_rank = 2; });
  fails("has_shape", "map: is 2x3", [](auto& c) { c.map = without_last_row(c.map); });
  fails("rank_fits", "too many", [](auto& c) {
    c.free_rank = 2;
    c.generators = IntegerMatrix({}, 4, 3);
    c.map = IntegerMatrix({}, 3, 4);
  });
  // Without the bound, this short file would ask for an identity of 10^10 entries.
  fails("rank_fits", "too few", [](auto& c) {
    c.torsion.clear();
    c.free_rank = 0;
    c.matrix = c.generators = c.reduction.basis = IntegerMatrix({}, 0, 100'000);
    c.map = IntegerMatrix({}, 100'000, 0);
  });
  fails("is_reduced", "map: entry (1, 1)", [](auto& c) { c.map(0, 0) = 3; });
  fails("vanishes_in_quotient", "relations*map", [](auto& c) { c.torsion = {2, 8}; });
  fails("vanishes_in_quotient", "generators*map", [](auto& c) { c.generators(2, 2) = 2; });
  fails("has_shape", "combinations: is 4x2",
        [](auto& c) { c.coordinates = without_last_row(c.coordinates); });
  // A proper quotient: the map is onto and well defined, but its kernel is too large.
  fails("product_equals", "kernel within the relations", [](auto& c) { c.torsion = {2, 2}; });
  fails("product_equals", "relations, multiplier times basis", [](auto& c) {
    c.torsion = {2, 2};
    c.reduction.basis(1, 1) = 2;
  });

  auto overflowing = good;
  overflowing.free_rank = std::numeric_limits<std::size_t>::max();
  CHECK_THAT(check(overflowing).reason(), has_text("the free rank overflows"));
}

}  // namespace latcert::testing
