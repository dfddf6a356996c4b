// The rings against GMP itself and against the laws that the algorithms rely on.
#include "latcert/core/euclid.hpp"
#include "support/property.hpp"

namespace latcert::testing {
namespace {

// Values at and around the places where an Integer changes its representation.
std::vector<Integer> integers_near_word_boundaries() {
  std::vector<Integer> values;
  for (const std::size_t bits : {0U, 1U, 31U, 32U, 62U, 63U, 64U, 127U}) {
    for (const int offset : {-1, 0, 1}) {
      for (const int sign : {1, -1}) {
        values.push_back(Integer::computed([&](mpz_ptr out) {
          mpz_setbit(out, bits);
          (offset < 0 ? mpz_sub_ui : mpz_add_ui)(out, out, offset == 0 ? 0 : 1);
          mpz_mul_si(out, out, sign);
        }));
      }
    }
  }
  return values;
}

Integer by_gmp(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), const Integer& a,
               const Integer& b, const Integer& start = 0) {
  return Integer::computed([&](mpz_ptr out) {
    mpz_set(out, start.view());
    operation(out, a.view(), b.view());
  });
}

bool same_integer(const Integer& a, const Integer& b) {
  return a == b && a.is_word() == (b.bits() < 64) && to_string(a) == to_string(b);
}

}  // namespace

TEST_CASE("Integer arithmetic equals GMP's at the word boundaries") {
  const std::vector<Integer> values = integers_near_word_boundaries();
  for (const Integer& a : values) {
    REQUIRE(same_integer(Integer::parse(to_string(a)), a));
    REQUIRE(same_integer(a << 1, by_gmp(mpz_add, a, a)));
    for (const Integer& b : values) {
      CAPTURE(a, b);
      REQUIRE(same_integer(a + b, by_gmp(mpz_add, a, b)));
      REQUIRE(same_integer(a - b, by_gmp(mpz_sub, a, b)));
      REQUIRE(same_integer(a * b, by_gmp(mpz_mul, a, b)));
      REQUIRE(same_integer(gcd(a, b), by_gmp(mpz_gcd, a, b)));
      REQUIRE((a < b) == (mpz_cmp(a.view(), b.view()) < 0));
      Integer sum = a;
      sum.add_product(sum, b);
      REQUIRE(same_integer(sum, by_gmp(mpz_addmul, a, b, a)));
      Integer difference = b;
      difference.subtract_product(a, a);
      REQUIRE(same_integer(difference, by_gmp(mpz_submul, a, a, b)));
      if (b.is_zero()) continue;
      const Division<Integer> division = divide(a, b);
      REQUIRE(same_integer(division.remainder, by_gmp(mpz_mod, a, b)));
      REQUIRE(same_integer(mod(a, b), division.remainder));
      REQUIRE(division.quotient * b + division.remainder == a);
      REQUIRE(divides(b, a) == division.remainder.is_zero());
      const Integer half = divide(abs(b), 2).quotient;
      REQUIRE(same_integer(balanced_mod(a, abs(b)), mod(a + half, b) - half));
    }
  }
}

TEST_CASE("The extreme built-in integers convert exactly") {
  CHECK(to_string(Integer(std::numeric_limits<std::int64_t>::min())) == "-9223372036854775808");
  CHECK(to_string(Integer(std::numeric_limits<std::uint64_t>::max())) == "18446744073709551615");
}

TEST_CASE("Division leaves a smaller remainder that depends only on the residue class") {
  for_each_ring([](const auto& ring) {
    for_all(300, [&] {
      const auto a = pick::element(ring);
      const auto b = pick::nonzero_element(ring);
      const auto division = divide(a, b);
      PROP_EQUAL(division.quotient * b + division.remainder, a);
      PROP_ASSERT(euclidean_size(division.remainder) < euclidean_size(b));
      PROP_EQUAL(mod(a + pick::element(ring) * b, b), division.remainder);
    });
  });
}

TEST_CASE("Bezout's identity gives the canonical greatest common divisor") {
  for_each_ring([](const auto& ring) {
    for_all(200, [&] {
      const auto common = pick::element(ring);
      const auto a = common * pick::element(ring);
      const auto b = common * pick::element(ring);
      const auto found = bezout(a, b);
      PROP_EQUAL(found.s * a + found.t * b, found.gcd);
      PROP_ASSERT(divides(found.gcd, a) && divides(found.gcd, b));
      PROP_EQUAL(found.gcd, canonical_associate(-found.gcd));
      PROP_EQUAL(found.gcd, gcd(a, b));
      PROP_EQUAL(canonical_associate(lcm(a, b) * found.gcd), canonical_associate(a * b));
    });
  });
}

TEST_CASE("Elements and fractions read back from their spelling") {
  for_each_ring([](const auto& ring) {
    for_all(200, [&] {
      const auto a = pick::element(ring);
      PROP_EQUAL(ring.parse(to_string(a)), a);
      const auto fraction = lowest_terms(a, pick::nonzero_element(ring));
      PROP_ASSERT(parse_fraction(ring, to_string(fraction)) == fraction);
    });
  });
}

}  // namespace latcert::testing
