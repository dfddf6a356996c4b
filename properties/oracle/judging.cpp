// The judge against brute force, and its refutations against both checkers.
#include "latcert/api/normal_form.hpp"
#include "latcert/oracle/corpus.hpp"
#include "latcert/oracle/judge.hpp"
#include "support/mutation.hpp"
#include "support/property.hpp"
#include "support/reference.hpp"

namespace latcert::testing {
namespace {

using oracle::Task;

void expect_verdict(const oracle::Judgement& judgement, bool correct) {
  PROP_EQUAL(judgement.correct, correct);
  if (!correct) expect_accepted(judgement.refutation());
}

// Often changed in one entry, or in one row.
template <class R>
Matrix<R> disturbed(Matrix<R> a) {
  const std::size_t change = a.entries().empty() ? 0 : pick::count(0, 3);
  if (change == 0) return a;
  const std::size_t i = pick::index(a.rows());
  const Element<R> amount =
      pick::element(a.ring(), Shape().with_bits(2).with_degree(1), Family::small);
  if (change == 1) a(i, pick::index(a.columns())) += amount;
  for (Element<R>& entry : a.row(i)) entry = change == 2 ? entry * amount : entry;
  return change == 3 ? a.row_range(0, i) : a;
}

IntegerMatrix with_multiples(const IntegerMatrix& a, const Integer& d) {
  return a.above(IntegerMatrix::identity({}, a.columns()).scaled(d));
}

bool is_correct_text(const oracle::AnyProblem& problem, const Json& answer,
                     const oracle::Convention& convention) {
  const std::string text = answer.dump();
  return oracle::judge_text(problem, {text}, convention).correct;
}

}  // namespace

TEST_CASE("A kernel basis passes exactly if its minors say so") {
  for_each_ring([](const auto& ring) {
    for_all(40, [&] {
      const auto a = pick::matrix(ring, Shape::up_to(2, 4), Family::sparse);
      const auto truth = kernel(a).basis;
      const auto claim = disturbed(pick::unimodular(ring, truth.rows()).matrix * truth);
      expect_verdict(oracle::judge_kernel(a, claim),
                     (a * claim.transposed()).is_zero() &&
                         claim.rows() + reference::rank(a) == a.columns() &&
                         is_unit(reference::minor_gcd(claim, claim.rows())));
    });
  });
}

TEST_CASE("A solution, or the claim that there is none, passes exactly if minors say so") {
  for_each_ring([]<class R>(const R& ring) {
    for_all(20, [&] {
      const auto system = pick::system(ring, Shape::up_to(2, 3), Family::small);
      expect_verdict(oracle::judge_solve<R>(system.matrix, system.rhs, std::nullopt),
                     !reference::is_solvable(system.matrix, system.rhs));
      const auto solvable = pick::solvable_system(ring, Shape::up_to(2, 3), Family::small);
      const Matrix<R> claim = disturbed(Matrix<R>::from_column(ring, solvable.solution));
      const Vector<R> x = claim.column_vector(0);
      expect_verdict(oracle::judge_solve<R>(solvable.matrix, solvable.rhs, x),
                     x.size() == solvable.solution.size() && solvable.matrix * x == solvable.rhs);
    });
  });
}

TEST_CASE("A Hermite form passes exactly if it is the canonical one, up to zero rows") {
  for_each_ring([]<class R>(const R& ring) {
    for_all(40, [&] {
      const auto a = pick::planted(ring, Shape::up_to(3, 3)).matrix;
      const auto truth = hermite(a).form;
      const auto claim = disturbed(truth);
      expect_verdict(oracle::judge_hnf(a, claim),
                     claim.above(Matrix<R>(ring, a.rows() - claim.rows(), a.columns())) == truth);
    });
  });
}

TEST_CASE("The invariants of one matrix pass for another exactly if they are its own") {
  for_each_ring([]<class R>(const R& ring) {
    for_all(30, [&] {
      const auto one = pick::planted(ring, Shape::up_to(3, 3));
      const auto other =
          pick::planted(ring, Shape::exactly(one.matrix.rows(), one.matrix.columns()));
      expect_verdict(oracle::judge_snf(one.matrix, other.invariants),
                     one.invariants == other.invariants);
      const auto stated = ModuleStructure<R>::from_invariants(
          other.invariants, other.invariants.size() + pick::count(0, 2));
      expect_verdict(
          oracle::judge<R>({Task::group, one.matrix},
                           {.vector = stated.torsion, .free_rank = stated.free_rank}),
          stated == ModuleStructure<R>::from_invariants(one.invariants, one.matrix.columns()));
    });
  });
}

TEST_CASE("Modulo d, kernels, Howell forms and invariants are judged as by exhaustion") {
  for_all(150, [] {
    const int d = pick::one_of<int>({2, 4, 6, 8, 12});
    const IntegerMatrix a = pick::matrix(Integers{}, Shape::nonempty(3, 2), Family::small);
    const auto truth = [&](Task task, const char* key) {
      const Json certificate = oracle::certificate_of(oracle::Problem<Integers>{task, a, {}, d});
      return codec::decode_rows(Integers{}, certificate.at("answer").at(key), a.columns());
    };
    const IntegerMatrix generators = disturbed(truth(Task::kernel, "basis"));
    bool generates = true;
    reference::for_each_point(a.columns(), 0, d - 1, [&](const IntegerVector& x) {
      const IntegerMatrix row = IntegerMatrix::from_row({}, x);
      generates = generates && (a * row.transposed()).reduced_modulo(d).is_zero() ==
                                   reference::spans(with_multiples(generators, d), row);
    });
    expect_verdict(oracle::judge<Integers>({Task::kernel, a, {}, d}, {.matrix = generators}),
                   generates);

    const IntegerMatrix howell = truth(Task::howell, "H");
    const IntegerMatrix form = disturbed(howell);
    expect_verdict(oracle::judge<Integers>({Task::howell, a, {}, d}, {.matrix = form}),
                   form.reduced_modulo(d) == howell);

    const IntegerVector stated =
        pick::planted(Integers{}, Shape::exactly(a.rows(), a.columns())).invariants;
    const IntegerMatrix diagonal = IntegerMatrix::diagonal({}, stated, a.rows(), a.columns());
    expect_verdict(oracle::judge<Integers>({Task::snf, a, {}, d}, {.vector = stated}),
                   reference::invariants(with_multiples(a, d)) ==
                       reference::invariants(with_multiples(diagonal, d)));
  });
}

TEST_CASE("latcert's own answer passes for every task, ring and convention") {
  std::size_t count = 0;
  for (const AnyRing& ring : oracle::corpus_rings()) {
    for (const Task task : oracle::kAllTasks) {
      if (!oracle::has_task(task, std::holds_alternative<Residues>(ring))) continue;
      oracle::for_each_corpus_entry(
          oracle::blank_problem(task, ring), 1, 1, [&](const oracle::CorpusEntry& entry) {
            if (entry.id.ends_with("growth")) return;
            const oracle::Convention& convention =
                oracle::conventions()[count++ % oracle::conventions().size()];
            INFO(entry.id << " in " << convention.name);
            const Json certificate = oracle::certificate_of(entry.problem, Transforms::include);
            const Json answer = task == Task::symplectic ? certificate.at("answer")
                                                         : convention.laid_out(certificate);
            CHECK(is_correct_text(convention.asked(entry.problem), answer, convention));
          });
    }
  }
}

TEST_CASE("Both checkers agree on damaged refutations, and accept none of a true statement") {
  const IntegerMatrix a = {{2, 4, 6}, {0, 6, 2}};
  const auto still_false = [](const Json& /*original*/, const Json& mutant) {
    const Json& said = mutant.at("answer").at("refuted");
    const std::string& says = said.at("says").string();
    const codec::Envelope envelope(mutant);
    const auto* residues = std::get_if<Residues>(&envelope.ring);
    const Integer d = residues != nullptr ? residues->modulus : 0;
    if ((d.is_zero() && !std::holds_alternative<Integers>(envelope.ring)) ||
        said.object().size() != 2)
      return true;
    if (says != "kernel" && says != "snf" && says != (d.is_zero() ? "hnf" : "howell")) return true;
    const Json& stated = *said.find(says == "kernel" ? "basis" : (says == "snf" ? "form" : "H"));
    const oracle::Problem<Integers> problem = {
        oracle::task_named(says),
        codec::decode_matrix(Integers{}, envelope.problem->at("A")),
        {},
        d};
    const IntegerMatrix claim = codec::decode_matrix(Integers{}, stated);
    // The judge is more lenient than the statement about zero rows and residues.
    return (says == "snf" && claim.shape() != problem.matrix.shape()) || claim.entries().empty() ||
           (says == "howell" && claim != claim.reduced_modulo(d)) ||
           !oracle::judge<Integers>(problem, {.matrix = claim});
  };
  const auto attack = [&](Task task, int d, const oracle::Claim<Integers>& claim) {
    const oracle::Judgement judgement = oracle::judge<Integers>({task, a, {2, 2}, d}, claim);
    REQUIRE(!judgement.correct);
    CHECK(expect_sound_under_mutation(judgement.refutation(), 100, 1, still_false).rejected > 0);
  };
  attack(Task::hnf, 0, {.matrix = a.scaled(2)});
  attack(Task::hnf, 0, {.matrix = a.scaled(-1)});
  attack(Task::howell, 8, {.matrix = IntegerMatrix{{2, 0, 2}}});
  attack(Task::kernel, 0, {.matrix = IntegerMatrix{{14, 2, -6}}});
  attack(Task::kernel, 8, {.matrix = IntegerMatrix{{1, 0, 0}}});
  attack(Task::snf, 0, {.vector = IntegerVector{2, 4}});
  attack(Task::snf, 12, {.vector = IntegerVector{2, 3}});
  attack(Task::solve, 0, {.solvable = false});
  attack(Task::group, 0, {.vector = IntegerVector{2, 2, 0}, .map = IntegerMatrix::identity({}, 3)});
}

}  // namespace latcert::testing
