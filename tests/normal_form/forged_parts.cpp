// A false certificate for each condition on determinants, compact witnesses and rings.
#include "normal_form/forged.hpp"

namespace latcert::testing {
namespace {

const Strategy kForceTuned{Strategy::Path::tuned};

Triangulation<Integers>& triangulation_in(DeterminantCertificate<Integers>& c) {
  return std::get<DeterminantByTriangulation<Integers>>(c.witness).triangulation;
}

DeterminantByFactors& factors_in(DeterminantCertificate<Integers>& c) {
  return std::get<DeterminantByFactors>(c.witness);
}

Lifting& lifting_in(HermiteCertificate<Integers>& c) {
  return std::get<SpanningByLifting>(c.span->spanning).lifting;
}

SpanningByMinor& minor_in(HermiteCertificate<Integers>& c) {
  return std::get<SpanningByMinor>(c.span->spanning);
}

// The determinant of the 1×1 matrix (1) over GF(p)[x], with any p and chain.
DeterminantCertificate<PrimeFieldPolynomials> unit_over(const Integer& p, PrimalityChain chain) {
  const PrimeFieldPolynomials ring({p, std::move(chain)});
  const auto one = Matrix<PrimeFieldPolynomials>::identity(ring, 1);
  return {ring, one, one(0, 0), DeterminantByTriangulation<PrimeFieldPolynomials>{{{}, one}}};
}

}  // namespace

TEST_CASE("False determinants by triangulation are rejected") {
  const auto good = determinant(IntegerMatrix{{0, 2, 1}, {3, 1, 4}, {5, 9, 2}});
  REQUIRE(good.value == 50);
  const auto fails = [&](auto... rest) { expect_forgery_fails(good, rest...); };
  fails("has_determinant", "do not give -50", [](auto& c) { c.value = -50; });
  fails("has_shape", "A: is 3x2", [](auto& c) { c.matrix = c.matrix.column_range(0, 2); });
  fails("is_triangulation", "swap", [](auto& c) { triangulation_in(c).swaps.push_back({0, 3}); });
  fails("is_triangulation", "swap", [](auto& c) {
    c.value = -50;
    triangulation_in(c).swaps.push_back({1, 1});
  });
  fails("has_shape", "lower factor",
        [](auto& c) { triangulation_in(c).lower = IntegerMatrix::identity({}, 2); });
  fails("is_lower_triangular", "lower factor: entry (1, 3)",
        [](auto& c) { triangulation_in(c).lower(0, 2) = 1; });
  fails("is_upper_triangular", "triangulated: entry (3, 1)",
        [](auto& c) { triangulation_in(c).lower = IntegerMatrix::identity({}, 3); });
  fails("has_determinant", "singular",
        [](auto& c) { triangulation_in(c).lower = IntegerMatrix({}, 3, 3); });
}

TEST_CASE("False singular determinants are rejected") {
  const auto good = determinant(IntegerMatrix{{1, 2}, {2, 4}});
  const auto fails = [&](auto... rest) { expect_forgery_fails(good, rest...); };
  fails("product_equals", "null vector", [](auto& c) { c.matrix(0, 0) = 3; });
  fails("has_size", "null vector", [](auto& c) {
    c.witness = DeterminantByNullVector<Integers>{{2, -1, 0}};
  });
  fails("has_determinant", "the null vector is zero", [](auto& c) {
    c.witness = DeterminantByNullVector<Integers>{{0, 0}};
  });
  fails("has_determinant", "has determinant 0", [](auto& c) { c.value = 1; });
}

TEST_CASE("False factored determinants are rejected") {
  const auto good = determinant(IntegerMatrix{{4, 7, 8}, {5, 1, 0}, {6, 0, 1}}, kForceTuned);
  REQUIRE(good.value == -79);
  const auto fails = [&](auto... rest) { expect_forgery_fails(good, rest...); };
  fails("has_determinant", "do not give 79", [](auto& c) { c.value = 79; });
  fails("has_determinant", "the sign is wrong", [](auto& c) {
    c.value = 79;
    factors_in(c).sign = 1;
  });
  fails("has_determinant", "neither 1 nor -1", [](auto& c) {
    c.value = 158;
    factors_in(c).sign = 2;
  });
  fails("has_shape", "triangular factor",
        [](auto& c) { factors_in(c).reduction.basis = IntegerMatrix::identity({}, 2); });
  fails("is_upper_triangular", "triangular factor",
        [](auto& c) { factors_in(c).reduction.basis(2, 0) = 1; });
  fails("product_equals", "times basis", [](auto& c) { c.matrix(0, 0) = 5; });
  fails("is_upper_triangular", "modulo 3",
        [](auto& c) { factors_in(c).triangulation.lower(2, 0) += 1; });
  fails("has_determinant", "singular modulo 3", [](auto& c) {
    factors_in(c).triangulation.lower = factors_in(c).triangulation.lower.scaled(3);
  });
}

TEST_CASE("False lifting witnesses are rejected") {
  const IntegerMatrix steep{{1, 90, 0, 0}, {0, 1, 90, 0}, {0, 0, 1, 90}, {0, 0, 0, 1}};
  const auto good = hermite(steep, Transforms::omit, kForceTuned);
  const auto fails = [&](auto... rest) { expect_forgery_fails(good, rest...); };
  fails("has_shape", "modular inverse", [](auto& c) { lifting_in(c).inverse = {{1}}; });
  fails("lifts_to_inverse", "below 2", [](auto& c) { lifting_in(c).modulus = 1; });
  fails("lifts_to_inverse", "too many steps", [](auto& c) { lifting_in(c).steps = 41; });
  fails("lifts_to_inverse", "does not divide entry (1, 1)",
        [](auto& c) { lifting_in(c).inverse(0, 0) += 1; });
  fails("lifts_to_inverse", "does not reach zero", [](auto& c) { lifting_in(c).steps = 0; });
  fails("lifts_to_inverse", "too large", [](auto& c) {
    lifting_in(c) = {2, IntegerMatrix::identity({}, 4), 40};
  });
  // Determinant 3 has an inverse modulo every power of 2, so each division is exact.
  fails("lifts_to_inverse", "does not reach zero", [](auto& c) {
    c.matrix = c.span->multiplier = IntegerMatrix::diagonal({}, {1, 1, 1, 3}, 4, 4);
    lifting_in(c) = {1024, IntegerMatrix::diagonal({}, {1, 1, 1, -341}, 4, 4), 40};
  });
  fails("has_shape", "multiplier: is 5x4, expected 5x5", [](auto& c) {
    const IntegerMatrix zero({}, 1, 4);
    c.matrix = c.span->multiplier = c.matrix.above(zero);
    c.form = c.form.above(zero);
  });
}

TEST_CASE("No method shows that the rows of a wide matrix span") {
  const IntegerMatrix wide{{1, 0}};
  for (const Spanning<Integers>& spanning : std::initializer_list<Spanning<Integers>>{
           SpanningByInverse<Integers>{wide.transposed()}, SpanningByLifting{{2, {{1}}, 0}}}) {
    const Reduction<Integers> reduction{{{2}, {1}}, {wide, spanning}};
    auto c = smith(IntegerMatrix{{2}});
    c.reductions = {false, {reduction}};
    CHECK_NOTHROW(expect_rejected(c, "rank_fits", "too few rows to span"));
  }
}

TEST_CASE("False minor witnesses are rejected") {
  const auto good = hermite(IntegerMatrix{{2, 1}, {0, 3}, {1, 1}}, Transforms::omit, kForceTuned);
  const auto fails = [&](auto... rest) { expect_forgery_fails(good, rest...); };
  fails("in_range", "minor", [](auto& c) { minor_in(c).rows[0] = 3; });
  fails("has_shape", "factor: is 1x2",
        [](auto& c) { minor_in(c).factor = without_last_row(minor_in(c).factor); });
  fails("product_equals", "minor", [](auto& c) { minor_in(c).factor = {{1, 0}, {0, 1}}; });
  fails("lifts_to_inverse", "minor", [](auto& c) {
    minor_in(c).multiplier = minor_in(c).multiplier * minor_in(c).factor;
    minor_in(c).factor = {{1, 0}, {0, 1}};
  });
  fails("product_equals", "left inverse", [](auto& c) { minor_in(c).inverse(0, 0) += 1; });
}

TEST_CASE("A field is accepted only with a prime order") {
  const Integer large = (Integer(1) << 127) - 1;
  expect_accepted(unit_over(4'294'967'291, {}));
  expect_accepted(unit_over(large, prime_field_polynomials(large).field().primality));
  expect_rejected(unit_over(65'521L * 65'521, {}), "is_prime", "is not prime");
  expect_rejected(unit_over(large, {}), "is_prime", "is not shown to be prime");
  expect_rejected(unit_over(7, {{0, 1, {-1}}}), "is_prime", "below 2");
  expect_rejected(unit_over(9, {{9, 8, {}}}), "is_prime", "do not multiply");
  expect_rejected(unit_over(9, {{9, 2, {2, 2, 2}}}), "is_prime", "base^(n-1) is not 1");
  expect_rejected(unit_over(9, {{9, 8, {8}}}), "is_prime", "8 is not a known prime");
  // 561 passes Fermat's test for every base that is prime to it.
  expect_rejected(unit_over(561, {{561, 2, {2, 2, 2, 2, 5, 7}}}), "is_prime", "/2) is 1");
  CHECK_THROWS_WITH(require_valid_ring(Residues{1}), has_text("is_modulus"));
}

TEST_CASE("A certificate in memory cannot mix fields") {
  auto mixed = unit_over(7, {});
  CHECK(check(mixed).valid);
  mixed.value = unit_over(6, {}).value;
  CHECK_THAT(check(mixed).reason(), has_text("is_in_ring: det has an element outside GF(7)[x]"));
  mixed = unit_over(6, {});
  mixed.ring = prime_field_polynomials(7);
  CHECK_THAT(check(mixed).reason(), has_text("is_in_ring: A is not a matrix over GF(7)[x]"));
  CHECK_THROWS_AS(certified(mixed), InternalError);
}

}  // namespace latcert::testing
