// A forgery for each condition of the kind `refutation`. Most call a true statement false.
#include "latcert/check/refutation.hpp"

#include "support/catch.hpp"
#include "support/mutation.hpp"

namespace latcert::testing {
namespace {

using refutation::Says;
using Said = refutation::Statement<Integers>;
using Factors = refutation::ByFactors<Integers>;

// Over Z if d is 0.
Json refutation_file(int d, const IntegerMatrix& a, const Said& said,
                     const refutation::Fault<Integers>& fault, const IntegerVector& b = {}) {
  const refutation::Refutation<Integers> parts = {a, b, said, fault};
  return d == 0 ? to_json(RefutationCertificate<Integers>{{}, parts})
                : to_json(RefutationCertificate<Residues>{{d}, parts});
}

IntegerMatrix single(int entry) { return IntegerMatrix::from_row({}, {entry}); }

}  // namespace

TEST_CASE("No fault refutes a true normal form") {
  using namespace refutation;
  const IntegerMatrix a = {{2, 1}, {0, 2}};
  const Said hermite = {{Says::hnf}, a};
  expect_rejected(refutation_file(0, a, hermite, ByInspection{}), "fails_inspection");
  expect_rejected(refutation_file(0, a, hermite, ByPivot{1, 1, 0}), "breaks_echelon");
  expect_rejected(refutation_file(0, a, hermite, ByPivot{1, 0, 0}), "is_pivot");
  expect_rejected(refutation_file(0, a, hermite, ByPivot{2, 1, 0}), "is_pivot");
  expect_rejected(refutation_file(0, a, hermite, BySeparator<Integers>{{1, 0}, 2}), "separates");
  expect_rejected(refutation_file(0, a, hermite, BySeparator<Integers>{{1}, 2}), "separates");
  expect_rejected(refutation_file(0, a, hermite, ByEntry<Integers>{0, 1, 0}), "method_applies");
  expect_rejected(
      refutation_file(4, a, {{Says::howell}, a}, ByTail<Integers>{0, 0, {2, 0}, {0, 1}}),
      "escapes_tail");
  // 5 and 1 are the same modulo 4, but not modulo 5.
  expect_rejected(
      refutation_file(4, single(5), {{Says::howell}, single(1)}, BySeparator<Integers>{{1}, 5}),
      "divides_modulus");

  const IntegerMatrix form = {{1, 0}, {0, 4}};
  for (const ByEntry<Integers>& entry :
       {ByEntry<Integers>{0, 0, 2}, {1, 1, 3}, {0, 1, 0}, {2, 2, 1}}) {
    expect_rejected(refutation_file(0, a, {{Says::snf}, form}, entry), "breaks_diagonal");
  }
  expect_accepted(refutation_file(0, a, {{Says::snf}, single(1)}, ByInspection{}));
  expect_rejected(refutation_file(0, a, {{Says::snf}, single(1)}, ByPivot{}), "method_applies");
}

TEST_CASE("No fault refutes a true kernel, solution or determinant") {
  using namespace refutation;
  const IntegerMatrix a = {{2, 4}};
  const Said kernel = {{Says::kernel}, {{2, -1}}};
  expect_rejected(refutation_file(0, a, kernel, ByMissing<Integers>{{1, 0}, {{1, 0}, 2}}),
                  "is_missing");
  expect_rejected(refutation_file(0, a, kernel, ByMissing<Integers>{{2, -1}, {{0, 1}, 2}}),
                  "is_missing");
  expect_rejected(refutation_file(0, a, kernel, ByCombination<Integers>{{0}}),
                  "is_bad_combination");
  // Generators modulo d may be dependent.
  expect_rejected(
      refutation_file(8, single(2), {{Says::kernel}, single(4)}, ByCombination<Integers>{{2}}),
      "is_bad_combination");
  expect_rejected(refutation_file(0, a, {{Says::unsolvable}}, BySolution<Integers>{{1, 0}}, {3}),
                  "solves");
  expect_rejected(
      refutation_file(3, a, {.subject = {Says::solution}, .vector = {0, 0}}, ByInspection{}, {3}),
      "fails_inspection");

  const DeterminantByTriangulation<Integers> witness = {{{}, single(1)}};
  const Said seven = {.subject = {Says::det}, .element = 7};
  expect_rejected(refutation_file(0, single(7), seven, ByDeterminant<Integers>{8, witness}),
                  "has_determinant");
  expect_rejected(refutation_file(5, single(2), seven, ByDeterminant<Integers>{2, witness}),
                  "differs");
  expect_accepted(refutation_file(0, single(2), seven, ByDeterminant<Integers>{2, witness}));
}

TEST_CASE("No count of factors tells a module from itself") {
  const auto counted = [](int stated, const Factors& witness) {
    return refutation_file(0, single(4), {{Says::snf}, single(stated)}, witness);
  };
  const Factors right = {
      false,    2, 2, single(1), single(1), IntegerMatrix({}, 1, 0), IntegerMatrix({}, 0, 1),
      single(1)};
  expect_accepted(counted(2, right));
  expect_rejected(counted(4, right), "is_generated");
  const auto forged = [&](const auto& change) {
    Factors witness = right;
    change(witness);
    return counted(4, witness);
  };
  expect_rejected(forged([](Factors& w) { w.section = {{1, 0}}; }), "count_fits");
  expect_rejected(forged([](Factors& w) { w.g = 4, w.p = 1; }), "count_is_larger");
  expect_rejected(forged([](Factors& w) { w.coordinates = single(2), w.generators = single(1); }),
                  "count_is_larger");
  expect_rejected(forged([](Factors& w) { w.g = 4; }), "maps_onto");
}

TEST_CASE("Each fault is held to its statement, its pivot and the ring's modulus") {
  using namespace refutation;
  const auto against = [](Says says, const Fault<Integers>& fault) {
    return refutation_file(4, single(1), {{says}, single(1)}, fault);
  };
  const Factors fifths = {false, 1, 5, {}, {}, {}, {}, {}};
  const ByMissing<Integers> missing = {{1}, {{1}, 5}};
  expect_rejected(against(Says::snf, ByPivot{}), "method_applies");
  expect_rejected(against(Says::hnf, missing), "method_applies");
  expect_rejected(against(Says::hnf, ByCombination<Integers>{{1}}), "method_applies");
  expect_rejected(against(Says::hnf, ByTail<Integers>{0, 0, {1}, {1}}), "method_applies");
  expect_rejected(against(Says::hnf, BySolution<Integers>{}), "method_applies");
  expect_rejected(against(Says::hnf, ByDeterminant<Integers>{}), "method_applies");
  expect_rejected(against(Says::hnf, fifths), "method_applies");
  expect_rejected(against(Says::howell, ByTail<Integers>{1, 0, {}, {}}), "is_pivot");
  expect_rejected(against(Says::snf, ByEntry<Integers>{0, 0, 5}), "divides_modulus");
  expect_rejected(against(Says::kernel, missing), "divides_modulus");
  expect_rejected(against(Says::snf, fifths), "divides_modulus");
}

TEST_CASE("A refutation has b exactly if its statement is about a system") {
  Json file = refutation_file(0, single(2), {{Says::unsolvable}},
                              refutation::BySolution<Integers>{{1}}, {2});
  expect_accepted(file);
  file.at("answer").set("refuted", Json::parse(R"({"says": "det", "det": "1"})"));
  expect_malformed(file);
  file.at("answer").set("refuted", Json::parse(R"({"says": "rank"})"));
  expect_malformed(file, "unknown statement");
}

}  // namespace latcert::testing
