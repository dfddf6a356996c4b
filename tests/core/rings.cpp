#include "latcert/api/normal_form.hpp"
#include "support/catch.hpp"

namespace latcert::testing {
namespace {

std::string respelled(const auto& ring, const char* text) { return to_string(ring.parse(text)); }

}  // namespace

TEST_CASE("Elements are read as people write them and printed in one way") {
  CHECK(respelled(Integers{}, "+010") == "10");
  CHECK(respelled(Integers{}, "-0") == "0");
  CHECK(respelled(GaussianIntegers{}, "2I + 3") == "3+2*i");
  CHECK(respelled(GaussianIntegers{}, "-1*i") == "-i");
  CHECK(respelled(RationalPolynomials{}, "4 + x**3 - x/2") == "x^3-1/2*x+4");
  CHECK(respelled(RationalPolynomials{}, "2/6x^1 - x + 2/3*x") == "0");
  CHECK(respelled(prime_field_polynomials(7), "8x^2 - x + 1/2") == "x^2+6*x+4");
}

TEST_CASE("Text that is no element is refused") {
  for (const char* text : {"", "-", "1.5", "1e3", "0x10", "1 2", "--1", "x"}) {
    CHECK_THROWS_AS(Integers::parse(text), InputError);
  }
  for (const char* text : {"", "1/2", "i^2", "x", "2 3", "i i", "3+"}) {
    CHECK_THROWS_AS(GaussianIntegers::parse(text), InputError);
  }
  for (const char* text : {"x^", "x^-1", "1/0", "2*", "*x", "y", "x2", "(x)", "2**3"}) {
    CHECK_THROWS_AS(RationalPolynomials::parse(text), InputError);
  }
  CHECK_THROWS_AS(prime_field_polynomials(7).parse("1/14"), InputError);
  CHECK_THROWS_AS(RationalPolynomials::parse("x^99999999999999999999999"), LimitError);
}

TEST_CASE("Gaussian integers have one canonical associate and remainder") {
  for (const char* text : {"1+2i", "-2+i", "-1-2i", "2-i"}) {
    CHECK(to_string(canonical_associate(GaussianIntegers::parse(text))) == "1+2*i");
  }
  for (const char* text : {"3", "3i", "-3", "-3i"}) {
    CHECK(to_string(canonical_associate(GaussianIntegers::parse(text))) == "3");
  }
  CHECK(to_string(mod(Gaussian{1, 1}, Gaussian{2, 0})) == "-1-i");
}

TEST_CASE("Only primes make a field, and fields do not mix") {
  for (const int composite : {-7, 0, 1, 6, 561}) {
    CHECK_THROWS_AS(prime_field_polynomials(composite), InputError);
  }
  const ModularPolynomial over_five = prime_field_polynomials(5).parse("x");
  const ModularPolynomial over_seven = prime_field_polynomials(7).parse("x");
  CHECK(over_five != over_seven);
  CHECK_THROWS_AS(over_five + over_seven, InputError);
  CHECK_THROWS_AS(over_five * over_seven, InputError);
}

TEST_CASE("Matrices keep empty shapes and refuse shapes that do not fit") {
  const IntegerMatrix tall({}, 3, 0);
  CHECK(tall.transposed().shape() == "0x3");
  CHECK(tall * tall.transposed() == IntegerMatrix({}, 3, 3));
  CHECK((tall.transposed() * tall).shape() == "0x0");
  const IntegerMatrix a{{1, 2, 3}, {4, 5, 6}};
  CHECK_THROWS_AS(a * a, InputError);
  CHECK_THROWS_AS(a + a.transposed(), InputError);
  CHECK_THROWS_AS(a.above(tall), InputError);
  CHECK_THROWS_AS(a.select_rows({2}), InputError);
  CHECK_THROWS_AS((IntegerMatrix{{1, 2}, {3}}), InputError);
  CHECK_THROWS_AS(IntegerMatrix({}, 1'000'000, 1'000'000), LimitError);
}

}  // namespace latcert::testing
