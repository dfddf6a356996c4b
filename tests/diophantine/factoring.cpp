#include "diophantine/helpers.hpp"
#include "solve/diophantine/factor.hpp"

namespace latcert::testing {
namespace {

template <EuclideanRing R>
std::string factored(const R& ring, std::string_view text) {
  std::string product;
  for (const auto& part : dio::prime_factors(ring, ring.parse(text))) {
    product += "(" + to_string(part.prime) + ")^" + std::to_string(part.exponent);
  }
  return product;
}

}  // namespace

TEST_CASE("Factors in each ring") {
  CHECK(factored(Integers{}, "-360") == "(2)^3(3)^2(5)^1");
  CHECK(factored(Integers{}, "-1").empty());
  CHECK(factored(GaussianIntegers{}, "30") == "(1+i)^2(1+2*i)^1(2+i)^1(3)^1");
  CHECK(factored(GaussianIntegers{}, "3+4*i") == "(2+i)^2");
  CHECK(factored(RationalPolynomials{}, "2*x^4-1/2*x^2") == "(x)^2(x+1/2)^1(x-1/2)^1");
  CHECK(factored(RationalPolynomials{}, "x^4+1") == "(x^4+1)^1");
  CHECK(factored(prime_field_polynomials(2), "x^4+1") == "(x+1)^4");
  CHECK(factored(prime_field_polynomials(5), "3*x^2+3") == "(x+2)^1(x+3)^1");
  const Integer mersenne = (Integer(1) << 89) - 1;
  CHECK(factored(prime_field_polynomials(mersenne), "x^3+x") == "(x)^1(x^2+1)^1");
  CHECK_THROWS_AS(factored(Integers{}, "0"), InputError);
  CHECK_THROWS_AS(factored(PrimeFieldPolynomials(PrimeField{6, {}}), "x^2+1"), InputError);
}

TEST_CASE("Whether d is prime depends on the ring") {
  const auto accepts = [](const auto& ring, std::string_view d) {
    const auto a = Matrix<std::decay_t<decltype(ring)>>::from_row(ring, elements(ring, {d, "1"}));
    try {
      return kernel_lattices(a, GrowthMethod::prime_modulus).basis == kernel(a).basis;
    } catch (const InputError& error) {
      CHECK_THAT(error.what(), has_text("is composite in " + ring.name()));
      return false;
    }
  };
  CHECK(accepts(Integers{}, "5"));
  CHECK_FALSE(accepts(Integers{}, "561"));
  CHECK_FALSE(accepts(GaussianIntegers{}, "5"));
  CHECK(accepts(GaussianIntegers{}, "7*i"));
  CHECK(accepts(GaussianIntegers{}, "2-i"));
  CHECK(accepts(RationalPolynomials{}, "x^2+1"));
  CHECK_FALSE(accepts(RationalPolynomials{}, "x^2"));
  CHECK_FALSE(accepts(prime_field_polynomials(5), "x^2+1"));
  CHECK(accepts(prime_field_polynomials(7), "x^2+1"));
}

}  // namespace latcert::testing
