// The answers against their definitions by minors, and against planted values.
#include "latcert/api/normal_form.hpp"
#include "support/property.hpp"
#include "support/reference.hpp"

namespace latcert::testing {

TEST_CASE("Smith invariants are the quotients of the gcds of minors") {
  for_each_ring([](const auto& ring) {
    for_all(200, [&] {
      const auto a = pick::matrix(ring, Shape::up_to(4, 4));
      PROP_EQUAL(smith(a).invariants, reference::invariants(a));
    });
  });
}

TEST_CASE("A planted Smith form is found again, as invariants and as a group") {
  for_each_ring([]<class R>(const R& ring) {
    for_all(200, [&] {
      const auto planted = pick::planted(ring, Shape::up_to(5, 5));
      PROP_EQUAL(smith(planted.matrix).invariants, planted.invariants);
      const auto expected =
          ModuleStructure<R>::from_invariants(planted.invariants, planted.matrix.columns());
      const auto presented = group(planted.matrix);
      PROP_EQUAL(presented.torsion, expected.torsion);
      PROP_EQUAL(presented.free_rank, expected.free_rank);
    });
  });
}

TEST_CASE("The determinant is that of the expansion") {
  for_each_ring([](const auto& ring) {
    for_all(200, [&] {
      const auto a = pick::matrix(ring, Shape::square_up_to(5));
      PROP_EQUAL(determinant(a).value, reference::determinant(a));
    });
  });
}

TEST_CASE("The Hermite form has the row span and the rank of its matrix") {
  for_each_ring([](const auto& ring) {
    for_all(200, [&] {
      const auto a = pick::matrix(ring, Shape::up_to(3, 3));
      const auto answer = hermite(a);
      PROP_ASSERT(reference::spans(a, answer.form) && reference::spans(answer.form, a));
      PROP_EQUAL(answer.rank, reference::rank(a));
    });
  });
}

TEST_CASE("A kernel basis has full size and coprime largest minors") {
  for_each_ring([](const auto& ring) {
    for_all(200, [&] {
      const auto planted = pick::rank_deficient(ring, Shape::up_to(4, 5));
      const auto basis = kernel(planted.matrix).basis;
      PROP_EQUAL(basis.rows(), planted.matrix.columns() - planted.invariants.size());
      PROP_ASSERT((planted.matrix * basis.transposed()).is_zero());
      PROP_ASSERT(is_unit(reference::minor_gcd(basis, basis.rows())));
    });
  });
}

}  // namespace latcert::testing
