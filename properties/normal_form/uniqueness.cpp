// The answers depend on the lattice or module alone, and not on how it is presented.
#include "latcert/api/normal_form.hpp"
#include "support/property.hpp"

namespace latcert::testing {

TEST_CASE("The Hermite form and the kernel ignore a unimodular change of the rows") {
  for_each_ring([](const auto& ring) {
    for_all(200, [&] {
      const auto a = pick::matrix(ring, Shape::up_to(4, 4));
      const auto changed = pick::unimodular(ring, a.rows()).matrix * a;
      const auto form = hermite(a).form;
      PROP_EQUAL(hermite(changed).form, form);
      PROP_EQUAL(hermite(changed, Transforms::include).form, form);
      PROP_EQUAL(hermite(form).form, form);
      PROP_EQUAL(kernel(changed).basis, kernel(a).basis);
    });
  });
}

TEST_CASE("Smith invariants ignore unimodular changes on both sides, and transposition") {
  for_each_ring([](const auto& ring) {
    for_all(200, [&] {
      const auto a = pick::matrix(ring, Shape::up_to(3, 4));
      const auto left = pick::unimodular(ring, a.rows()).matrix;
      const auto right = pick::unimodular(ring, a.columns()).matrix;
      const auto invariants = smith(a).invariants;
      PROP_EQUAL(smith(left * a * right).invariants, invariants);
      PROP_EQUAL(smith(a.transposed(), Transforms::include).invariants, invariants);
    });
  });
}

TEST_CASE("The solution set ignores a unimodular change of the equations") {
  for_each_ring([](const auto& ring) {
    for_all(200, [&] {
      const auto system = pick::system(ring, Shape::up_to(3, 4));
      const auto u = pick::unimodular(ring, system.matrix.rows()).matrix;
      const auto before = solve(system.matrix, system.rhs);
      const auto after = solve(u * system.matrix, u * system.rhs);
      PROP_EQUAL(after.solvable, before.solvable);
      PROP_EQUAL(after.solution, before.solution);
      if (before.solvable) PROP_EQUAL(after.basis, before.basis);
    });
  });
}

}  // namespace latcert::testing
