// Small changes to certificates of every kind: both checkers agree, and accept no wrong answer.
#include "support/mutation.hpp"

#include "latcert/api/lattice.hpp"
#include "support/property.hpp"

namespace latcert::testing {
namespace {

constexpr std::size_t kMutants = 40;

template <Certificate C>
void mutate(const C& certificate, std::vector<std::string> unique_keys) {
  expect_sound_under_mutation(certificate, kMutants, pick::count(0, 1'000'000),
                              keys_follow_problem(std::move(unique_keys)));
}

// For answers that are not unique: the mutant's own problem is solved by its answer.
template <Certificate C, class Holds>
void mutate_judged(const C& certificate, const Holds& holds) {
  expect_sound_under_mutation(certificate, kMutants, pick::count(0, 1'000'000),
                              [&holds](const Json& /*original*/, const Json& mutant) {
                                // A bare parametrization may also be a true certificate of a
                                // kernel.
                                return mutant.at("kind").string() != C::kKind ||
                                       holds(from_json<C>(mutant));
                              });
}

TEST_CASE("Mutated comparisons are rejected or still right") {
  for_each_ring([](const auto& ring) {
    for_all(4, [&] {
      const auto a = pick::planted(ring, Shape::up_to(3, 3).with_degree(1)).matrix;
      const auto same = pick::unimodular(ring, a.rows()).matrix * a;
      const auto smaller = a.scaled(ring.parse(ring.name().ends_with("[x]") ? "x" : "2"));
      mutate(lattice_index(a, smaller), {"contained", "index"});
      mutate(lattice_membership(smaller, a), {"contained"});
      mutate(lattice_equality(a, same), {"equal"});
      mutate(lattice_equality(smaller, a), {"equal"});
      mutate(isomorphism(a, same), {"isomorphic", "first", "second"});
      mutate(isomorphism(a, smaller), {"isomorphic", "first", "second"});
    });
  });
}

TEST_CASE("Mutated bases and volumes are rejected or still right") {
  for_each_ring([](const auto& ring) {
    for_all(4, [&] {
      const auto a = pick::planted(ring, Shape::up_to(3, 3).with_degree(1)).matrix;
      const auto adapted = adapted_basis(a);
      mutate(adapted, {"invariants"});
      mutate(column_form(a), {"rank"});
      mutate(integral_volume(a), {"volume"});
      const std::size_t rank = adapted.invariants.size();
      mutate(complete_flag(a.rows() == rank ? a : adapted.basis.row_range(0, rank)), {"primitive"});
    });
  });
}

TEST_CASE("Mutated determinants, points and programs are rejected or still right") {
  for_all(8, [] {
    const auto a = pick::matrix(Integers{}, Shape::nonempty(2, 4), Family::small);
    PROP_ASSUME(!a.is_zero());
    const std::size_t n = a.columns();
    mutate(reduce_lattice(a), {"rank", "det_squared", "det"});
    const auto is_member = [](const LatticePointCertificate& c) {
      const IntegerMatrix point = IntegerMatrix::from_row({}, c.point);
      return !point.is_zero() && lattice_membership(c.matrix, point).contained;
    };
    mutate_judged(minkowski_point(a, Box{{n, {33, 2}}}).value(), is_member);
    const Ellipsoid ball{IntegerMatrix::identity({}, n), {2049, 2}};
    mutate_judged(minkowski_point(a, ball).value(), is_member);

    const auto solves = [](const ParametrizationCertificate& c) {
      return lattice_equality(c.basis, reduced_kernel(c.matrix).basis).equal &&
             (!c.rhs || c.matrix * c.solution == *c.rhs) &&
             (!c.parameters || c.matrix * c.point == c.rhs);
    };
    Program program{pick::vector(Integers{}, n), std::vector<Bound>(n, {-9999}),
                    std::vector<Bound>(n)};
    program.upper[0] = {9999};
    const auto c = std::get<ParametrizationCertificate>(
        reformulate(a, a * pick::vector(Integers{}, n), program));
    mutate_judged(reduced_kernel(a), solves);
    mutate_judged(c, solves);
    mutate_judged(map_back(c, IntegerVector(c.basis.rows(), 1)), solves);
  });
}

}  // namespace
}  // namespace latcert::testing
