// The C++ checker and the proved one agree on mutants, and accept no wrong answer.
#include "support/mutation.hpp"

#include "symplectic/modules.hpp"

namespace latcert::testing {
namespace {

constexpr std::size_t kSymplecticMutants = 40;

std::uint64_t mutation_seed() { return pick::count(0, 1'000'000); }

// A mutant may have another problem. Its verdicts must then be the solver's for that problem.
bool has_solver_verdicts(const Json& /*original*/, const Json& mutant) {
  const auto c = from_json<ClassificationCertificate>(mutant);
  return same_json(answer_json(symplectic_classify(c)), answer_json(c));
}

TEST_CASE("Mutants of a classification are sound") {
  for_all(40, [] {
    const QuditSpace space = QuditSpace::picked(1, 3);
    const QuditModule module =
        pick::flag() ? space.isotropic() : space.scrambled(space.any_coordinates());
    expect_sound_under_mutation(symplectic_classify(module), kSymplecticMutants, mutation_seed(),
                                has_solver_verdicts);
  });
}

TEST_CASE("Mutants of the certificates of a submodule that is not nearly symplectic are sound") {
  for_all(12, [] {
    const QuditSpace space = QuditSpace::picked(2, 2);
    PROP_ASSUME(space.factors[0].exponent > 1);
    const QuditModule module = space.scrambled({{1, 0, 0, 0}, {0, space.factors[0].base, 1, 0}});
    expect_sound_under_mutation(symplectic_classify(module), 2 * kSymplecticMutants,
                                mutation_seed(), has_solver_verdicts);
    expect_sound_under_mutation(symplectic_diagonalize(module, space.primes()),
                                2 * kSymplecticMutants, mutation_seed(),
                                keys_follow_problem({"nearly_symplectic"}));
  });
}

TEST_CASE("Mutants of the certificates of an isotropic submodule are sound") {
  for_all(12, [] {
    const QuditSpace space = QuditSpace::picked(1, 2);
    const QuditModule module = space.isotropic();
    const ExtensionCertificate extension = extend_to_lagrangian(module);
    const auto is_extension = [](const Json& /*original*/, const Json& mutant) {
      const auto c = from_json<ExtensionCertificate>(mutant);
      const QuditModule sum{c.ring, c.basis.above(c.generators), c.layout};
      return symplectic_orthogonal(sum).basis == c.basis;
    };
    expect_sound_under_mutation(extension, kSymplecticMutants, mutation_seed(), is_extension);
    expect_sound_under_mutation(stabilizer_code(module), kSymplecticMutants, mutation_seed(),
                                keys_follow_problem({"code_dimension", "logical_group"}));
    expect_sound_under_mutation(lagrangian_form({space.ring, extension.basis, space.layout}),
                                kSymplecticMutants, mutation_seed(),
                                keys_follow_problem({"lagrangian_type", "diagonal"}));
  });
}

// The factors that a mutant reports, without the vectors and matrices, which are not unique.
bool keeps_factor_verdicts(const Json& original, const Json& mutant) {
  const auto outline = [](Json file) {
    for (Json& factor : file.at("answer").at("factors").array()) {
      std::erase_if(factor.object(), [](const auto& member) {
        return member.first != "prime" && member.first != "levels" && member.first != "good";
      });
    }
    return file;
  };
  return answer_follows_problem(outline(original), outline(mutant));
}

TEST_CASE("Mutants of orthogonals, Gram matrices, fringes and reductions are sound") {
  for_all(12, [] {
    const QuditSpace space = QuditSpace::picked(1, 2);
    const QuditModule module = space.scrambled(space.any_coordinates());
    const FringeCertificate fringes = symplectic_fringes(module, space.primes());
    const ModuleFringe& first = fringes.factors[0];
    expect_sound_under_mutation(symplectic_orthogonal(module), kSymplecticMutants, mutation_seed());
    expect_sound_under_mutation(symplectic_gram(module), kSymplecticMutants, mutation_seed());
    expect_sound_under_mutation(gram_fringe({first.factor.value()}, first.gram, first.levels),
                                kSymplecticMutants, mutation_seed());
    expect_sound_under_mutation(fringes, kSymplecticMutants, mutation_seed(),
                                keeps_factor_verdicts);
    expect_sound_under_mutation(symplectic_reduce(module, space.primes()), kSymplecticMutants,
                                mutation_seed(), keeps_factor_verdicts);
    expect_sound_under_mutation(symplectic_diagonalize(module, space.primes()), kSymplecticMutants,
                                mutation_seed(), keys_follow_problem({"nearly_symplectic"}));
  });
}

TEST_CASE("Mutants of substeps and triangular forms are sound") {
  for_all(16, [] {
    const QuditSpace space = QuditSpace::picked();
    const Integer y = space.residue();
    const IntegerVector vector{space.residue(), y, y * space.residue(), 0};
    expect_sound_under_mutation(symplectic_substep(space.ring, vector, pick::count(1, 4)),
                                kSymplecticMutants, mutation_seed(),
                                keys_follow_problem({"image"}));
    const IntegerMatrix rows{{1, 0, 0, 0}, {space.residue(), y, space.residue(), 0}};
    expect_sound_under_mutation(symplectic_triangularize(space.ring, rows), kSymplecticMutants,
                                mutation_seed(), keys_follow_problem({"triangularizable"}));
  });
}

}  // namespace
}  // namespace latcert::testing
