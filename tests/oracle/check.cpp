// `latcert check`: which claims pass, what it says of the others, and what it saves.
#include "running.hpp"
#include "support/certificates.hpp"

namespace latcert::testing {
namespace {

struct Example {
  std::string task;
  Words texts;
  std::string reason;
  Words options = {};
};

void expect_correct(const Example& example) {
  const Outcome outcome = Workplace().check(example.task, example.texts, example.options);
  INFO(example.task << ": " << example.texts.back() << "\n" << outcome);
  CHECK(outcome.status == 0);
  CHECK_THAT(outcome.out, has_text(example.reason));
}

void expect_refuted(const Example& example, const std::string& kind = "refutation") {
  const Workplace here;
  const Outcome outcome = here.check(example.task, example.texts,
                                     joined(example.options, {"--json", "--cert", "no.json"}));
  INFO(example.task << ": " << example.texts.back() << "\n" << outcome);
  REQUIRE(outcome.status == 1);
  CHECK(!Json::parse(outcome.out).at("correct").boolean());
  CHECK_THAT(Json::parse(outcome.out).at("reason").string(), has_text(example.reason));
  const Json certificate = Json::parse(here.read("no.json"));
  CHECK(certificate.at("kind").string() == kind);
  CHECK(Json::parse(outcome.out).at("saved_refutation").boolean() == (kind == "refutation"));
  expect_accepted(certificate);
}

const std::string kLecture = "3 6 1\n4 5 5\n";

}  // namespace

TEST_CASE("The wrong answers of public reports are refused, and the right ones accepted") {
  const auto reported = [](Example example, const std::string& expected,
                           const char* kind = "refutation") {
    if (!example.reason.empty()) expect_refuted(example, kind);
    example.texts.back() = expected;
    example.reason = "correct";
    expect_correct(example);
  };
  reported({"snf", {"[[2,0,68],[0,4,36],[0,0,97]]", "[2,1,388]"}, "2 does not divide 1"},
           "[1,2,388]");
  reported({"hnf",
            {"[[4,6,2],[0,0,10],[0,5,3]]", "[[4,1,-1],[0,5,3],[0,0,10]]"},
            "-1 at entry (1, 3) is not reduced modulo the pivot 10"},
           "[[4,1,9],[0,5,3],[0,0,10]]");
  reported({"hnf", {"[[5,8,12],[0,0,1]]", "[[5,8,0]]"}, "rank 1 instead of 2"},
           "[[5,8,0],[0,0,1]]");
  reported({"snf",
            {"[[4,2,6],[4,5,6],[8,8,2]]", "[1,2,0]"},
            "are (1, 2, 4), not (1, 2)",
            {"--mod", "8"}},
           "[1,2,4]");
  reported({"kernel", {"[[2]]", "[[0]]"}, "index 2; this solution is missing: (4)", {"--mod", "8"}},
           "[[4]]");
  reported({"solve",
            {"[[1],[2],[3]]", "[1,1,1]", "[1]"},
            "entry 2 of A*x is 2, not 1; the system has none"},
           "false");
  reported({"det", {"[[4,7,8],[5,1,0],[6,0,1]]", "-78.99999999999999"}, "is not an integer"}, "-79",
           "det");
  reported({"hnf", {"[[0,1,0,1],[-1,0,1,0]]", ""}, ""}, "[[1,0,-1,0],[0,1,0,1]]");
  reported({"snf", {"[[2,0,0],[0,2,0],[4,0,3]]", ""}, ""}, "[1,2,6]");
  reported({"kernel", {"[[6,20,9,-1]]", ""}, ""}, "[[1,0,0,6],[0,1,0,20],[0,0,1,9]]");
  reported({"solve", {"[[2,1],[3,1]]", "[12,13]", "none"}, "has the solution (1, 10)"}, "true");
  reported({"solve", {"[[4,3],[3,4]]", "[1,0]", "none"}, "has the solution (4, 3)", {"--mod", "6"}},
           "true");
  reported({"det", {"[[67108864]]", ""}, ""}, "67108864");
  reported({"group", {"[[2,-1,-1],[-1,2,-1]]", ""}, ""}, R"({"torsion": [3], "free_rank": 1})");
}

TEST_CASE("Any correct answer passes, however it is written") {
  const Words gaussian = {"--ring", "Z[i]"};
  for (const Example& example : std::vector<Example>{
           {"kernel", {"1 1 1", "2 -3 1\n-1 2 -1"}, "a basis"},
           {"kernel", {"1 0\n0 1", ""}, "a basis"},
           {"kernel", {"1 0\n0 1", "0 2\n"}, "read as the shape 0x2"},
           {"kernel",
            {"2 4", "3 0\n3 3\n1 1\n0 0"},
            "generate",
            {"--mod", "6", "--claim-format", "plain"}},
           {"hnf", {"2 4\n3 6", "1 2"}, "Hermite"},
           {"hnf", {"2 4\n3 5", "2 2\n1 1\n0 2"}, "Hermite"},
           {"hnf",
            {"2 4\n3 5", R"({"H": [[1,1],[0,2]], "U": [[-1,1],[3,-2]], "rank": 2})"},
            "U*A = H holds"},
           {"snf", {"2 0\n0 3", "-1 -6"}, "up to units"},
           {"snf", {"2 4 6\n1 2 3", "1 0 0\n0 0 0"}, "up to units"},
           {"snf", {"2 0\n0 3", "5 0"}, "up to units", {"--mod", "6"}},
           {"snf", {"2 0\n0 3", "i -6i"}, "up to units", gaussian},
           {"snf", {"x 0\n0 x+1", "2 3x^2+3x"}, "up to units", {"--ring", "Q[x]"}},
           {"solve", {kLecture, "3 2", "-117 52 42"}, "solves"},
           {"solve", {"2 4", "3", "none"}, "no solution"},
           {"solve",
            {"2 4", "3", R"({"solvable": false, "witness": ["-3/2"]})"},
            "the witness shows it"},
           {"det", {"1 2\n3 4", "5"}, "is 5", {"--mod", "7"}},
           {"group", {"6 0", "2 3 0"}, "torsion (6) and free rank 1"},
           {"group", {"6 0", "Z/6 + Z"}, "torsion (6) and free rank 1"},
           {"howell", {"2 1", "2 -3\n0 2\n0 0"}, "Howell", {"--mod", "4"}},
           {"symplectic",
            {"1 0", "lagrangian: yes\nlagrangian_type: 1"},
            "every verdict",
            {"--mod", "4"}}}) {
    expect_correct(example);
  }
}

TEST_CASE("A wrong answer gets its reason and a refutation") {
  const Words four = {"--mod", "4"};
  const std::string z6 = R"({"torsion": [6], "free_rank": 1, )";
  for (const Example& example : std::vector<Example>{
           {"kernel",
            {"3 6 1", "3 0 -9\n0 -1 6"},
            "spans a sublattice of index 3; this solution is missing: (1, 0, -3)"},
           {"kernel", {"1 1", "1 -1\n2 -2"}, "are no basis"},
           {"kernel", {"1 1", "2 1"}, "entry 1 of A*x is 3, not 0"},
           {"kernel", {"1 1", "1 -1 0"}, "have length 3"},
           {"hnf", {"2 4\n3 5", "0 2\n1 1"}, "not in echelon form"},
           {"hnf", {"2 4\n3 5", "-1 -1\n0 2"}, "the pivot -1 at entry (1, 1) should be 1"},
           {"hnf", {"2 4\n3 5", "1 0\n0 1"}, "row 1 of H, (1, 0), is not in the span of A"},
           {"hnf", {"2 4\n3 5", "1 1\n0 4"}, "index 2"},
           {"hnf", {"2 4\n3 5", "1 1 0"}, "H is 1x3, but A is 2x2"},
           {"hnf", {"2 4\n3 5", "H:\n1 1\n0 2\nU:\n1 0\n0 1"}, "U*A = H fails: entry (1, 1)"},
           {"hnf",
            {"[[1],[1]]", R"({"H": [[1],[0]], "U": [[1,0],[2,-2]]})"},
            "U is not invertible"},
           {"hnf", {"x 1", "2x 2"}, "should be x", {"--ring", "GF(5)[x]"}},
           {"howell", {"2 1", "2 1"}, "2 times row 1 is (0, 2)", four},
           {"howell", {"3 1", "3 1"}, "does not divide the modulus", four},
           {"snf", {"2 0\n0 2", "1 4"}, "are (2, 2), not (1, 4)"},
           {"snf", {"2 0\n0 3", "1 1\n0 6"}, "not diagonal"},
           {"snf", {"2 0\n0 3", "1 1 6"}, "has length 3"},
           {"snf", {"0 0", "1 0"}, "are (), not (1)"},
           {"solve", {kLecture, "3 2", "1 2"}, "has length 2"},
           {"solve",
            {"1 1", "2", "solution: 1 1\nbasis: 2 -2"},
            "the basis is wrong: spans a sublattice of index 2"},
           {"solve",
            {"2 4", "3", R"({"witness": ["1/3"]})"},
            "the witness times A is not integral"},
           {"solve", {"2 4", "3", R"({"witness": [1]})"}, "the witness times b is integral"},
           {"det", {"1 2\n3 4", "2"}, "is -2, not 2"},
           {"group", {"4 0", "2 2 0"}, "not torsion (2, 2)"},
           {"group", {"6 0", z6 + R"("map": [[1,1],[0,1]]})"}, "does not take relation 1 to zero"},
           {"group",
            {"6 0", z6 + R"("map": [[2,0],[0,1]]})"},
            "does not reach the generator of factor 1"},
           {"group",
            {"6 0", z6 + R"("generators": [[0,1],[1,0]]})"},
            "generator 1 does not have its stated order"},
           {"group",
            {"6 0", z6 + R"("map": [[1,0],[0,1]], "generators": [[5,0],[0,1]]})"},
            "does not map to its unit vector"}}) {
    expect_refuted(example);
  }
  expect_refuted({"hnf", {"2 4", R"({"H": [[2,4]], "rank": 2})"}, "the rank is 1, not 2"}, "hnf");
  expect_refuted({"kernel", {kLecture, "-25/9 11/9 1"}, "-25/9 is not an integer"}, "kernel");
  expect_refuted({"symplectic",
                  {"1 0\n0 1", R"({"isotropic": true})"},
                  "the product of rows 1 and 2 is not zero",
                  four},
                 "symplectic-classify");
}

TEST_CASE("A claim that is right in another convention is told so") {
  expect_refuted({"snf", {"2 0\n0 3", "[6, 1]"}, "it is right with --convention pari"});
  expect_refuted({"kernel", {kLecture, "[-25; 11; 9]"}, "--convention flint or pari"});
  expect_refuted({"kernel", {"[[1],[2]]", "[[2,-1]]"}, "--convention gap or ntl or sage"});
  expect_refuted({"hnf", {"2 4\n3 5", "2 0\n1 1"}, "--convention ntl"});
  expect_refuted({"hnf",
                  {"2 0\n0 3", "2 5\n0 3"},
                  "5 at entry (1, 2) is not reduced modulo the pivot 2 at entry (1, 1)",
                  {"--convention", "pari"}});
}

TEST_CASE("What cannot be judged is bad input, and never a pass") {
  for (const Example& example : std::vector<Example>{
           {"hnf", {"1", "Traceback"}, "file3"},
           {"hnf", {"1", R"({"U": [[1]]})"}, "has no H"},
           {"hnf", {"1", R"({"H": [[1]], "W": [[1]]})"}, "cannot judge the key"},
           {"hnf", {"1", "H: 2\nH: 1"}, "is repeated"},
           {"snf", {"1", R"({"invariants": [1], "U": [[1]]})"}, "only one of U and V"},
           {"solve", {"1", "1", R"({"solvable": false, "solution": [1]})"}, "says both"},
           {"solve", {"1", "1"}, "b is missing"},
           {"det", {"1 2", "1"}, "square"},
           {"det", {"1", ""}, "expected one element"},
           {"howell", {"1", "1"}, "needs a modulus"},
           {"symplectic", {"1 0", "{ }"}, "expected verdicts", {"--mod", "2"}},
           {"lll", {"1", "1"}, "unknown task"},
           {"hnf", {"1", "1"}, "unknown convention", {"--convention", "magma"}}}) {
    INFO(example.task << ": " << example.texts.back());
    expect_refusal(Workplace().check(example.task, example.texts, example.options), 2,
                   example.reason);
  }
}

TEST_CASE("check says what it saved, and how it read the claim") {
  const Workplace here;
  const Words save = {"--cert", "c.json"};
  CHECK_THAT(here.check("det", {"3", "4"}, save).out, has_text("saved: a refutation"));
  CHECK_THAT(here.check("det", {"3", "3.5"}, save).out, has_text("does not mention the claim"));
  CHECK_THAT(here.check("det", {"3", "overflow detected\n3"}).err, has_text("skipped as a title"));
  CHECK(here.check("det", {"1234", "1.234"}, {"--assume", "decimal-comma"}).status == 0);
  expect_refusal(here.check("hnf", {"1", "1"}, {"--claim-format", "gap"}), 2,
                 "leave out --claim-format");
}

TEST_CASE("latcert's own answers pass, as text and as JSON, in every convention") {
  const Workplace here;
  here.write("A", "2 4 4\n-6 6 12\n");
  for (const Words& command :
       std::vector<Words>{{"hnf", "--transform"}, {"snf", "--transform"}, {"kernel"}, {"group"}}) {
    for (const Words& options :
         std::vector<Words>{{}, {"--convention", "pari"}, {"--convention", "ntl"}}) {
      const Outcome answer = here.run(joined(
          joined(command, {"A"}),
          options.size() == 2 && options[1] == "ntl" ? joined(options, {"--json"}) : options));
      const Outcome verdict =
          here.run(joined({"check", command[0], "A", "-"}, options), answer.out);
      INFO(answer << verdict);
      CHECK(answer.status == 0);
      CHECK(verdict.status == 0);
    }
  }
}

TEST_CASE("What the peers print is judged in their conventions") {
  const auto folder = sample_path("printed");
  if (!folder) return;
  const Workplace here;
  const auto status = [&](const std::string& task, const std::string& name, const std::string& file,
                          const char* convention) {
    const Outcome outcome = here.run({"check", task, *folder + "/gp/" + name + ".print.txt",
                                      *folder + file + ".txt", "--convention", convention});
    UNSCOPED_INFO(file << outcome);
    return outcome.status;
  };
  for (const std::string name : {"2x3", "1x3", "3x1", "1x1", "emptyker", "bigint"}) {
    CHECK(status("hnf", name, "/gp/" + name + ".hnf_pretty", "pari") == 0);
    CHECK(status("snf", name, "/gp/" + name + ".snf_print", "pari") == 0);
    CHECK(status("kernel", name, "/gp/" + name + ".kernel_print", "pari") == 0);
    CHECK(status("hnf", name, "/gap/" + name + ".hnf_view", "gap") == 0);
    CHECK(status("snf", name, "/flint/" + name + ".snf_print", "flint") == 0);
    CHECK(status("kernel", name, "/4ti2/" + name + ".zbasis_lat", "latcert") == 0);
  }
  CHECK(status("hnf", "2x3", "/gp/2x3.hnf_transform_pretty", "pari") == 0);
  CHECK(status("snf", "2x3", "/gp/2x3.snf_transforms_print", "pari") == 0);
  CHECK(status("snf", "2x3", "/gap/2x3.snf_transforms_view", "gap") == 0);
  CHECK(status("hnf", "2x3", "/sympy/2x3.hnf_repr", "sympy") == 0);
  CHECK(status("kernel", "2x3", "/sympy/2x3.nullspace_repr", "sympy") == 1);
  CHECK(status("kernel", "1x3", "/flint/1x3.nullspace_print", "flint") == 1);
}

}  // namespace latcert::testing
