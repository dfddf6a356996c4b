// The examples of Quinlan, Shau and Szechtman, "Linear Diophantine equations in several
// variables", corrected.
#include <random>
#include <set>

#include "diophantine/helpers.hpp"
#include "solve/diophantine/presentation.hpp"
#include "solve/diophantine/quotients.hpp"
#include "solve/diophantine/triangular_basis.hpp"

namespace latcert::testing {

TEST_CASE("Quinlan, section 6: the equation (12, 4, 2, 3)") {
  const Integers z;
  const IntegerVector a{12, 4, 2, 3};
  const Indices order{0, 1, 2, 3};
  const auto c = equation(z, a);
  expect_accepted(c);
  CHECK(c.w_mod_s == Group{{12}, 0});
  CHECK(dio::triangular_coordinates(z, a, order) ==
        IntegerMatrix{{3, -1, 1}, {0, 2, 1}, {0, 0, 2}});
  CHECK(c.raw_basis == IntegerMatrix{{-1, 3, 0, 0}, {0, -1, 2, 0}, {-1, 1, 1, 2}});

  const auto columns_of = [&](const IntegerMatrix& rows) {
    return dio::coordinates_in_triangular(rows, c.raw_basis, order).transposed();
  };
  const IntegerMatrix s1 = columns_of(dio::pair_vectors(z, a, dio::pairs_through(0, 4)));
  CHECK(s1 == IntegerMatrix{{4, 2, -3}, {0, 6, -3}, {0, 0, 6}});
  CHECK(reference::invariants(s1) == IntegerVector{1, 12, 12});
  CHECK(c.s_mod_si == Group{{12, 12}, 0});
  CHECK(columns_of(dio::primitive_pair_vectors(z, a, dio::pairs_through(0, 4))) ==
        IntegerMatrix{{1, 1, -1}, {0, 3, -1}, {0, 0, 2}});
  CHECK(dio::cyclic_orders<Integers>(a, order) == IntegerVector{3, 2});
  CHECK(c.s_mod_ui == Group{{6}, 0});

  CHECK(c.set == Indices{3, 4});
  CHECK(c.generators ==
        IntegerMatrix{{-2, 0, 12, 0}, {-3, 0, 0, 12}, {0, -2, 4, 0}, {0, -3, 0, 4}, {0, 0, -3, 2}});
  CHECK(c.relations == IntegerMatrix{{3, -2, 0, 0, 12}, {0, 0, 3, -2, 4}});
  CHECK(reference::invariants(c.relations.value()) == IntegerVector{1, 1});
}

TEST_CASE("Quinlan, section 5: the d_i depend on the order, but the quotient does not") {
  const auto check_orders = [](const IntegerVector& a, const IntegerVector& orders) {
    CHECK(dio::cyclic_orders<Integers>(a, {0, 1, 2, 3}) == orders);
    CHECK(equation(Integers{}, a).s_mod_ui == Group{{6}, 0});
  };
  check_orders({12, 15, 10, 20}, {2, 3});
  check_orders({12, 20, 10, 15}, {3, 2});  // The paper prints (1, 6) here.
  check_orders({12, 20, 15, 10}, {1, 6});
  check_orders({12, 15, 20, 10}, {1, 6});
}

TEST_CASE("Quinlan, section 2: the matrix of relations for n = m = 4") {
  const auto c = equation(Integers{}, {2, 3, 5, 7}, {1, Indices{1, 2, 3, 4}});
  CHECK(
      c.relations.value().transposed() ==
      IntegerMatrix{
          {5, 7, 0, 0}, {-3, 0, 7, 0}, {0, -3, -5, 0}, {2, 0, 0, 7}, {0, 2, 0, -5}, {0, 0, 2, 3}});
  expect_accepted(c);
}

TEST_CASE("Quinlan, Note 2.3: modulo 30 the relation (2) still defines (6, 10, 15)") {
  const auto c = equation(Integers{}, {6, 10, 15});
  REQUIRE(c.relations == IntegerMatrix{{15, -10, 6}});
  const IntegerMatrix columns = c.generators.value().transposed();
  std::set<IntegerVector> relations;
  reference::for_each_point(3, 0, 29, [&](const IntegerVector& y) {
    if (IntegerMatrix::from_row({}, columns * y).reduced_modulo(30).is_zero()) relations.insert(y);
  });
  std::set<IntegerVector> multiples;
  for (int k = 0; k < 30; ++k) {
    multiples.insert(c.relations.value().scaled(k).reduced_modulo(30).row_vector(0));
  }
  CHECK(relations.size() == 30);
  CHECK(relations == multiples);
  CHECK(multiples.count({15, 20, 0}) == 1);
}

TEST_CASE("Zero coefficients") {
  const auto c = equation(Integers{}, {0, 2, 3}, {1, Indices{1, 2, 3}});
  // M is not normal here, since v(1,2) and v(1,3) are dependent.
  CHECK(c.generators == IntegerMatrix{{-2, 0, 0}, {-3, 0, 0}, {0, -3, 2}});
  CHECK(c.s_mod_si == Group{{}, 1});
  CHECK(c.s_mod_ui == Group{{}, 1});
  CHECK_FALSE(c.w_mod_s.has_value());
  expect_accepted(c);

  // The criterion of Corollary 5.1 would read 0 = 0 here.
  CHECK_FALSE(dio::s_equals_ui(Integers{}, {0, 0, 1}, 0));
  expect_accepted(equation(Integers{}, {0, 0, 1}));
  expect_accepted(equation(Integers{}, {0, -4, 0}, {2}));
  CHECK_THROWS_WITH(equation(Integers{}, {0, 0}), has_text("no non-zero coefficient"));
  CHECK_THROWS_AS(equation(Integers{}, {}), InputError);
}

TEST_CASE("A common factor is divided out, and one unknown is enough") {
  const auto c = equation(Integers{}, {-24, -8, -4, -6});
  CHECK(c.common_factor == 2);
  CHECK(c.coefficients == IntegerVector{-12, -4, -2, -3});
  CHECK(c.s_mod_si == Group{{12, 12}, 0});
  const auto single = equation(Integers{}, {-5});
  CHECK(single.basis.rows() == 0);
  expect_accepted(single);
}

TEST_CASE("The relations and then the generators are left out past the stated size") {
  const auto listed_up_to = [](std::size_t entries) {
    auto c = equation(Integers{}, {2, 3, 5, 7, 11}, {1, Indices{1, 2, 3, 4, 5}, entries});
    expect_accepted(c);
    return std::pair(c.generators.has_value(), c.relations.has_value());
  };
  CHECK(listed_up_to(100) == std::pair(true, true));
  CHECK(listed_up_to(99) == std::pair(true, false));
  CHECK(listed_up_to(50) == std::pair(true, false));
  CHECK(listed_up_to(49) == std::pair(false, false));
}

TEST_CASE("The witness for 300 unknowns has entries about as long as the coefficients",
          "[volume]") {
  std::mt19937_64 random(4);                          // NOLINT(cert-msc32-c,cert-msc51-cpp)
  IntegerVector a{Integer(614889782588491410) * 12};  // The primes up to 47.
  while (a.size() < 300) a.emplace_back(random());
  const auto c = equation(Integers{}, a, {1, {}, 0});
  CHECK(c.s_mod_si.torsion == IntegerVector(298, a.front()));
  std::size_t bits = 0;
  for (const auto* w : {&c.s_mod_si_witness, &c.s_mod_ui_witness}) {
    for (const auto* matrix : {&w->coordinates, &w->generators, &w->map, &w->combinations}) {
      for (const Integer& entry : matrix->entries()) bits = std::max(bits, entry.bits());
    }
  }
  CHECK(bits <= 5 * 64);
}

}  // namespace latcert::testing
