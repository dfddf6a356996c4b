// Mutants of solver-made certificates of the six basic kinds. Each goes to both checkers, and the
// answer of each accepted one is compared with what the solver finds for the mutant's own problem.
#include <algorithm>
#include <set>

#include "latcert/api/normal_form.hpp"
#include "latcert/oracle/sample/matrices.hpp"
#include "support/catch.hpp"
#include "support/mutation.hpp"

namespace latcert::testing {
namespace {

using oracle::Family;

struct Task {
  std::string kind;
  Transforms transforms = Transforms::omit;
};

template <EuclideanRing R>
Json certificate_for(const Task& task, const oracle::System<R>& system, const Strategy& strategy) {
  const Matrix<R>& a = system.matrix;
  if (task.kind == "hnf") return to_json(hermite(a, task.transforms, strategy));
  if (task.kind == "snf") return to_json(smith(a, task.transforms, strategy));
  if (task.kind == "kernel") return to_json(kernel(a, strategy));
  if (task.kind == "solve") return to_json(solve(a, system.rhs, strategy));
  if (task.kind == "det") return to_json(determinant(a, strategy));
  return to_json(group(a, strategy));
}

bool has_solvers_answer(const Json& /*original*/, const Json& mutant) {
  const codec::Envelope envelope(mutant);
  const auto solved_over = [&envelope]<class R>(const R& ring) -> Json {
    if constexpr (EuclideanRing<R>) {
      oracle::System<R> system{codec::decode_matrix(ring, envelope.problem->at("A")), {}};
      if (const Json* rhs = envelope.problem->find("b")) codec::decode(ring, *rhs, system.rhs);
      return certificate_for({envelope.kind}, system, {Strategy::Path::plain}).at("answer");
    } else {
      return Json::Object{};  // The kinds over Z/d have their own tests.
    }
  };
  const Json expected = std::visit(solved_over, envelope.ring);
  const std::set<std::string> not_unique = {"generators", "map", "witness"};
  return std::all_of(expected.object().begin(), expected.object().end(), [&](const auto& member) {
    return not_unique.contains(member.first) || envelope.answer->at(member.first) == member.second;
  });
}

struct Campaign {
  std::size_t rounds;  // Each takes one certificate of each task and family.
  std::size_t mutants_each;
  std::uint64_t seed;
};

template <EuclideanRing R>
void mutate_all_kinds(const R& ring, const Campaign& campaign, const Strategy& strategy = {}) {
  INFO("over " + ring.name());
  const std::vector<Task> tasks = {{"hnf"},    {"hnf", Transforms::include},
                                   {"snf"},    {"snf", Transforms::include},
                                   {"kernel"}, {"solve"},
                                   {"solve"},  {"det"},
                                   {"group"}};
  oracle::Dice dice(campaign.seed);
  MutationTally total;
  for (std::size_t round = 0; round < campaign.rounds; ++round) {
    for (const Task& task : tasks) {
      for (const Family family : {Family::small, Family::sparse, Family::rank_deficient,
                                  Family::planted, Family::mixed}) {
        oracle::Shape shape = oracle::Shape::nonempty(3, 4).with_bits(3).with_degree(1);
        if (family == Family::mixed) shape = oracle::Shape::up_to(2, 2).with_degree(1);
        shape.square = task.kind == "det";
        const auto system = oracle::sample_system(dice, ring, shape, family);
        const MutationTally tally =
            expect_sound_under_mutation(certificate_for(task, system, strategy),
                                        campaign.mutants_each, dice.next(), has_solvers_answer);
        total.accepted += tally.accepted;
        total.rejected += tally.rejected;
        total.malformed += tally.malformed;
      }
    }
  }
  // A campaign that stops at the decoder would test little.
  CHECK(total.rejected > total.malformed);
  CHECK(total.malformed > 0);
  CHECK(total.accepted > 0);
}

void mutate_over_all_rings(const Campaign& campaign) {
  mutate_all_kinds(Integers{}, campaign, {Strategy::Path::plain});
  mutate_all_kinds(Integers{}, campaign, {Strategy::Path::tuned});
  mutate_all_kinds(GaussianIntegers{}, campaign);
  mutate_all_kinds(RationalPolynomials{}, campaign);
  mutate_all_kinds(prime_field_polynomials(5), campaign);
  // This prime needs a chain of Lucas tests, which is then mutated too.
  mutate_all_kinds(prime_field_polynomials((Integer(1) << 61) - 1),
                   {campaign.rounds, campaign.mutants_each / 4, campaign.seed});
}

}  // namespace

TEST_CASE("The checkers agree on over 20,000 mutants, and accept only right answers") {
  mutate_over_all_rings({2, 45, 1});
}

TEST_CASE("The checkers agree on over 200,000 mutants", "[.long]") {
  mutate_over_all_rings({10, 90, 2});
}

}  // namespace latcert::testing
