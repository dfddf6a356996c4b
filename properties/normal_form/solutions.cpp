// Solutions of systems against exhaustive search and against Heger's criterion.
#include "latcert/api/normal_form.hpp"
#include "support/property.hpp"
#include "support/reference.hpp"

namespace latcert::testing {
namespace {

template <class R>
bool describes(const SolveCertificate<R>& answer, const Vector<R>& x) {
  const auto row = [&](const Vector<R>& v) { return Matrix<R>::from_row(answer.ring, v); };
  return answer.solvable && reference::spans(answer.basis, row(x) - row(answer.solution));
}

}  // namespace

TEST_CASE("Within a box, the answer describes exactly the solutions") {
  for_all(300, [] {
    const auto system = pick::system(Integers{}, Shape::up_to(3, 3).with_bits(2));
    const auto answer = solve(system.matrix, system.rhs);
    std::vector<IntegerVector> described;
    reference::for_each_point(system.matrix.columns(), -3, 3, [&](const IntegerVector& x) {
      if (describes(answer, x)) described.push_back(x);
    });
    PROP_ASSERT(described == reference::solutions_in_box(system.matrix, system.rhs, 3));
  });
}

TEST_CASE("A planted solution is among those described") {
  for_each_ring([](const auto& ring) {
    for_all(200, [&] {
      const auto system = pick::solvable_system(ring, Shape::up_to(3, 4));
      PROP_ASSERT(describes(solve(system.matrix, system.rhs), system.solution));
    });
  });
}

TEST_CASE("A system is called solvable exactly if its minors say so") {
  for_each_ring([](const auto& ring) {
    for_all(200, [&] {
      const auto any = pick::system(ring, Shape::up_to(3, 4));
      PROP_EQUAL(solve(any.matrix, any.rhs).solvable, reference::is_solvable(any.matrix, any.rhs));
      const auto unsolvable = pick::unsolvable_system(ring, Shape::up_to(4, 4));
      PROP_ASSERT(!solve(unsolvable.matrix, unsolvable.rhs).solvable);
    });
  });
}

}  // namespace latcert::testing
