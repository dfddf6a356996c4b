#include "io/reading.hpp"

namespace latcert::testing {
namespace {

std::string unknowns_of(std::string_view text) {
  std::string names;
  const io::Table table = io::read_table(text, "");
  for (const std::string& name : table.column_names()) names += (names.empty() ? "" : " ") + name;
  return names;
}

}  // namespace

TEST_CASE("Equations become an augmented matrix") {
  for (const char* text : {
           "3x + 6y + z = 3\nx - z = -2\n",
           "Two equations\n3*x+6*y+z==3 # the first\n\nx = z - 2\n",
           "{3 x + 6 y + z == 3, x - z == -2}",
           "x + 2x + y*6 + z - 3 = 0; 2 + x + 0y = z",
           "3.0x + 6y +\n  z = 3\nx + -z = \u22122",
       }) {
    expect_read(text, "3 6 1 3; 1 0 -1 -2");
    CHECK(unknowns_of(text) == "x y z");
    CHECK(io::read_table(text, "").is_augmented());
  }
  expect_read("x = 5", "1 5");
  expect_read("0 = 1", "1");
  expect_read("010a = 123456789012345678901234567890", "10 123456789012345678901234567890");
}

TEST_CASE("Unknowns keep their order of appearance unless they are numbered") {
  CHECK(unknowns_of("pears + 2 apples = 3\n\u03B1 = pears") == "pears apples \u03B1");
  CHECK(unknowns_of("x10 + x2 = 1\nx1 = 0") == "x1 x2 x10");
  CHECK(unknowns_of("x[2] + x[1] = 1") == "x[1] x[2]");
  expect_read("5x_2 + 7x_1 = 1", "7 5 1");
}

TEST_CASE("The numbers and names of equations are no coefficients") {
  for (const char* text : {"(1) x + y = 1\n(2) x - y = 3", "1. x + y = 1\n2. x - y = 3.",
                           "(4) x +\n y = 1\n\n(7) x - y = 3", "1) x + y = 1\n2) x - y = 3",
                           "first: x + y = 1; c2: x - y = 3", "(1) x + y = 1, (1) x - y = 3"}) {
    expect_read(text, "1 1 1; 1 -1 3");
  }
  expect_read("(1) -x + y = 1", "-1 1 1");
  CHECK_THAT(notes_on("1. x = 1\n2. y = 3"), has_text("read as the equation's"));
  expect_read("1. x + 2. y == 3.\n2. x + 5. y == 7.", "1 2 3; 2 5 7");
  expect_read("(2) x + y = 1\n(1) x - y = 3", "2 1 1; 1 -1 3");
  expect_read("(1)x + y = 1\n(2)x - y = 3", "1 1 1; 2 -1 3");
  expect_read("(1) x + (5) y = 1\n(2) x = 3", "1 5 1; 2 0 3");
  expect_read("(3) x = 1", "3 1");
}

TEST_CASE("Grouped digits in an equation need an option") {
  for (const char* text : {"1,000x + y = 2,500", "1 000x + y = 2 500", "1,000.0*x + y = 2500"}) {
    expect_refused(text, "--assume decimal-point");
    expect_read(text, "1000 1 2500", assuming("decimal-point"));
  }
  expect_read("x = 1, 200y = 3,2000x = 4", "1 0 1; 0 200 3; 2000 0 4");
}

TEST_CASE("Coefficients of other rings stand in parentheses") {
  expect_read<GaussianIntegers>("(1+i)a - (2i)*b = (3-i)", "1+i -2*i 3-i");
  expect_read<RationalPolynomials>("(x^2 + 1) u + (x) = 2v", "x^2+1 -2 -x");
  expect_refused<GaussianIntegers>("2a + 3i = 5", "cannot be an unknown");
  expect_refused<RationalPolynomials>("2a + x = 5", "cannot be an unknown");
  expect_refused<GaussianIntegers>("(i)a + a = 5", "the only one");
}

TEST_CASE("What is not a linear equation is refused") {
  expect_refused("x + y = 1\nx*y = 2", "line 2");
  expect_refused("x + y = 1\nxy = 2", "product of unknowns");
  expect_refused("x^2 = 4", "whole number times one unknown");
  expect_refused("x\u00B2 = 4", "whole number times one unknown");
  expect_refused("x/2 = 4", "whole number times one unknown");
  expect_refused("2(x + y) = 4", "line 1");
  expect_refused("1.5x = 3", "not an integer");
  expect_refused("x + y \u2264 3", "inequalities");
  expect_refused("x < 3\nx + y = 3", "inequalities");
  expect_refused("2x = 1 (mod 5)", "--mod");
  expect_refused("2x = 1 mod 5", "--mod");
  expect_refused("x + y\nx - y = 2", "line 1: expected an = sign");
  expect_refused("x = y = 2", "line 1");
  expect_refused("x + = 2", "expected a term");
  expect_refused("2e3 + x = 0", "ambiguous");
}

}  // namespace latcert::testing
