// Whatever a checker accepts after small changes to a certificate must still be true.
#include "diophantine/inputs.hpp"
#include "support/mutation.hpp"

namespace latcert::testing {
namespace {

// The Hermite basis of the matrix under `key`, which has the width of `like`.
template <EuclideanRing R>
Matrix<R> span_of(const Json& file, const char* key, const Matrix<R>& like) {
  return hermite(codec::decode_rows(like.ring(), file.at("answer").at(key), like.columns())).form;
}

// The canonical keys follow from the problem, and the raw basis spans what the basis spans.
template <Certificate C, EuclideanRing R>
void attack(const C& certificate, const Matrix<R>& basis, std::vector<std::string> keys) {
  constexpr std::size_t kMutants = 150;
  const StillRight canonical = keys_follow_problem(std::move(keys));
  const MutationTally tally = expect_sound_under_mutation(
      certificate, kMutants, 4, [&](const Json& original, const Json& mutant) {
        const bool same_question = same_json(original.at("problem"), mutant.at("problem")) &&
                                   original.at("ring") == mutant.at("ring");
        return canonical(original, mutant) &&
               (!same_question || span_of(mutant, "raw_basis", basis) == basis);
      });
  CHECK(tally.rejected > kMutants / 10);
}

}  // namespace

TEST_CASE("No mutant of a certificate of this subject is accepted with a wrong answer") {
  for_each_ring([]<class R>(const R& ring) {
    const Vector<R> p = small_primes(ring);
    const Vector<R> a{p[0] * p[0] * p[1], p[0] * p[2], {}, p[1] * p[2]};
    const Matrix<R> rows(ring, {a, {{}, p[1], p[0] * p[1], p[1]}}, a.size());

    const auto lattices = kernel_lattices(rows);
    attack(lattices, lattices.basis, {"basis", "d", "K", "permutation", "M", "S_mod_M", "U_mod_S"});
    const auto saturation = saturate(rows);
    attack(saturation, saturation.grown.basis, {"basis", "quotient", "index"});
    const auto growth = grow(rows.scaled(p[0]), rows);
    attack(growth, growth.grown.basis, {"basis", "quotient", "index"});
    for (const std::size_t index : Indices{1, 3}) {
      const auto single = equation(ring, a, {index});
      attack(single, single.basis,
             {"common_factor", "coefficients", "basis", "S_mod_Si", "S_mod_Ui"});
    }
  });
}

}  // namespace latcert::testing
