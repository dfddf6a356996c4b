// Both checkers must end alike on damaged certificates, and accept only true ones.
#include "support/mutation.hpp"

#include "latcert/api/modular.hpp"
#include "support/catch.hpp"

namespace latcert::testing::modular {
namespace {

// `unique` names the keys of the answer that the problem determines.
void mutate(const Json& file, const std::vector<std::string>& unique) {
  INFO(file.dump());
  const MutationTally tally =
      expect_sound_under_mutation(file, 120, 5, keys_follow_problem(unique));
  CHECK(tally.rejected > 0);
}

const IntegerMatrix kMutatedFirst{{2, 4, -6}, {3, 0, 15}, {8, 4, 0}};
const IntegerMatrix kMutatedSecond{{4, 0, 0}, {0, 2, 2}};

TEST_CASE("The basic kinds over Z/d are sound under mutation") {
  for (const Residues& ring : {Residues{12}, Residues{power(2, 64)}}) {
    const IntegerMatrix& a = kMutatedFirst;
    mutate(to_json(howell(ring, a)), {"H"});
    mutate(to_json(kernel(ring, a)), {"basis"});
    mutate(to_json(solve(ring, a, a * IntegerVector{1, 2, 3})), {"solvable", "solution", "basis"});
    mutate(to_json(solve(ring, a, {1, 0, 0})), {"solvable"});
    mutate(to_json(smith(ring, a)), {"invariants", "rank"});
    mutate(to_json(smith(ring, kMutatedSecond, Transforms::include)), {"invariants", "rank"});
    mutate(to_json(determinant(ring, {{4, 3, 1}, {3, 4, 0}, {2, 6, 7}})), {"det"});
  }
}

TEST_CASE("The kinds about submodules are sound under mutation") {
  const Residues ring{12};
  const IntegerMatrix& a = kMutatedFirst;
  const IntegerMatrix& b = kMutatedSecond;
  mutate(to_json(orders(ring, a)), {"orders"});
  mutate(to_json(bezout_with_units(ring, {8, 6, 10}, 1)), {"gcd"});
  mutate(to_json(maximal_combination(ring, b)), {"order"});
  mutate(to_json(alignment(ring, {8, 6, 9})), {"multiple"});
  mutate(to_json(submodule_structure(ring, a)),
         {"characteristic_sequence", "rank", "cardinality", "free"});
  mutate(to_json(simple_reduction(ring, b)), {"characteristic_sequence"});
  mutate(to_json(complete_family(ring, {{3, 4, 0}})), {"free"});
  mutate(to_json(complete_family(ring, b)), {"free"});
  mutate(to_json(automorphism(ring, b, {{0, 2, 0}, {0, 0, 4}})),
         {"exists", "first_sequence", "second_sequence"});
  mutate(to_json(automorphism(ring, a, b)), {"exists", "first_sequence", "second_sequence"});
  mutate(to_json(sigma_membership(ring, b, {{1, 6, 0}, {5, 1, 0}, {0, 0, 1}})),
         {"member", "invertible"});
  mutate(to_json(sigma_membership(ring, b, a)), {"member", "invertible"});
  mutate(to_json(order_counts(ring, b)), {"characteristic_sequence", "factors"});
  mutate(to_json(order_counts({4 * Integer(4294967311)}, b)),
         {"characteristic_sequence", "factors"});
  mutate(to_json(submodule_membership(ring, a, {5, 4, 9})), {"member"});
  mutate(to_json(submodule_membership(ring, a, {1, 0, 0})), {"member"});
  mutate(to_json(submodule_equality(ring, a, a.above(b))),
         {"equal", "first_in_second", "second_in_first"});
  mutate(to_json(submodule_sum(ring, a, b)), {"basis"});
  mutate(to_json(submodule_intersection(ring, a, b)), {"basis"});
}

}  // namespace
}  // namespace latcert::testing::modular
