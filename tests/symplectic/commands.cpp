#include "support/commands.hpp"
#include "latcert/certificate/json.hpp"
#include "latcert/core/integer.hpp"
#include "support/environment.hpp"
#include "support/temporary.hpp"

namespace latcert::testing {
namespace {

// Runs `latcert symplectic OPERATION - OPTIONS` on this input.
Outcome run_symplectic(const std::string& operation, const std::string& input,
                       std::vector<std::string> options) {
  options.insert(options.begin(), {"symplectic", operation, "-"});
  return run_latcert(std::move(options), input);
}

Json symplectic_answer(const std::string& operation, const std::string& input,
                       std::vector<std::string> options) {
  return printed_json(run_symplectic(operation, input, joined(std::move(options), {"--json"})));
}

TEST_CASE("symplectic classify prints the promised keys") {
  CHECK(symplectic_answer("classify", "2 0\n0 2\n", {"--mod", "4"}) == Json::parse(R"({
    "isotropic": true, "coisotropic": true, "symplectic": false, "lagrangian": true,
    "nearly_symplectic": true, "lagrangian_type": ["2"], "code_dimension": "1",
    "logical_group": {"torsion": [], "free_rank": 0}})"));
  CHECK(symplectic_answer("classify", "1 0 0 0\n0 2 1 0\n", {"--mod", "4"}) == Json::parse(R"({
    "isotropic": false, "coisotropic": false, "symplectic": false, "lagrangian": false,
    "nearly_symplectic": false})"));
}

TEST_CASE("The layout decides which columns are conjugate") {
  const std::string rows = "1 0 0 0\n0 1 0 0\n";
  CHECK(symplectic_answer("classify", rows, {"--mod", "6"}).at("symplectic").boolean());
  CHECK(symplectic_answer("classify", rows, {"--mod=6", "--layout=xz"}).at("lagrangian").boolean());
  CHECK(symplectic_answer("classify", "1 0\n0 1\n0 0\n0 0\n", {"--mod", "6", "--transpose"}) ==
        symplectic_answer("classify", rows, {"--mod", "6"}));
  CHECK(symplectic_answer("classify", "XX\nZZ\n", {"--mod", "2", "--layout", "xz"}) ==
        symplectic_answer("classify", "XX\nZZ\n", {"--mod", "2", "--format", "pauli"}));
}

TEST_CASE("Each symplectic command saves a certificate about its input") {
  const TemporaryFolder folder;
  const std::string file = folder.path("certificate.json");
  const std::string lagrangian = "1 0 0 0\n0 0 6 0\n0 0 0 2\n";
  const std::vector<std::vector<std::string>> runs{{"classify", lagrangian, "--explain"},
                                                   {"orthogonal", lagrangian},
                                                   {"code", lagrangian},
                                                   {"extend", lagrangian},
                                                   {"lagrangian", lagrangian},
                                                   {"diagonalize", lagrangian},
                                                   {"gram", lagrangian},
                                                   {"fringe", lagrangian},
                                                   {"reduce", lagrangian},
                                                   {"substep", "4 6 8 9\n", "--step=1"},
                                                   {"triangularize", "1 0 0 0\n0 2 1 0\n"},
                                                   {"fringe", "0 1\n-1 0\n", "--levels=0,1"}};
  for (const auto& run : runs) {
    INFO(run[0]);
    std::vector<std::string> options(run.begin() + 2, run.end());
    options.insert(options.end(), {"--mod", "4", "--cert", file});
    REQUIRE(run_symplectic(run[0], run[1], options).status == 0);
    CHECK(run_latcert({"verify", file, "--input", "-"}, run[1]).status == 0);
    CHECK(run_latcert({"verify", file, "--input", "-"}, "1 1 1 1\n").status == 1);
  }
}

TEST_CASE("symplectic vectors gives the input of a certificate about Pauli operators") {
  const TemporaryFolder folder;
  const std::string file = folder.path("certificate.json");
  REQUIRE(run_symplectic("code", "X^2 Z^-1", {"--mod=6", "--layout=xz", "--cert", file}).status ==
          0);
  const Outcome vectors = run_symplectic("vectors", "X^2 Z^-1", {"--layout=xz"});
  CHECK(run_latcert({"verify", file, "--input", "-"}, vectors.out).status == 0);
}

TEST_CASE("Only the reports on prime factors need the factors of the modulus") {
  const Integer p = power(2, 127) - 1;
  const Integer q = power(2, 607) - 1;
  const std::string d = to_string(p * p * q);
  const std::string twisted = "1 0 0 0\n0 " + to_string(p * q) + " 1 0\n";
  CHECK_FALSE(
      symplectic_answer("classify", twisted, {"--mod", d}).at("nearly_symplectic").boolean());
  CHECK(symplectic_answer("lagrangian", "1 0\n", {"--mod", d}).at("diagonal").array()[1] ==
        Json(d));

  CHECK(symplectic_answer("classify", twisted, {"--mod", d, "--factors", to_string(p)}) ==
        symplectic_answer("classify", twisted, {"--mod", d}));

  const Outcome slow = run_symplectic("diagonalize", twisted, {"--mod", d, "--time-limit", "0.3"});
  CHECK(slow.status == 3);
  CHECK(slow.out.empty());
  CHECK_THAT(slow.err, has_text("--factors"));
  const Json helped =
      symplectic_answer("diagonalize", twisted, {"--mod", d, "--factors", to_string(p)});
  CHECK(helped.at("fringe").at("prime").string() == to_string(p));
}

TEST_CASE("Bad symplectic input is refused with its file and cause") {
  expect_refusal(run_symplectic("classify", "1 0 0\n", {"--mod=4"}), 2,
                 "standard input: each qudit has two coordinates");
  expect_refusal(run_symplectic("classify", "1 0\n", {}), 2, "--mod");
  expect_refusal(run_symplectic("classify", "1 0\n", {"--mod=4", "--layout=zx"}), 2, "--layout");
  expect_refusal(run_symplectic("classify", "1 0\n", {"--mod=4", "--qudits=2"}), 2,
                 "1 qudit, not 2");
  expect_refusal(run_symplectic("classify", "1 0\n", {"--mod=4", "--factors=3"}), 2, "--factors");
  expect_refusal(run_symplectic("classify", "1 0\n", {"--mod=4", "--factors=4"}), 2, "not prime");
  expect_refusal(run_symplectic("classify", "X\n", {"--mod=4", "--parentheses=x"}), 2,
                 "--parentheses");
  expect_refusal(run_symplectic("classify", "XX\n", {"--mod=4", "--transpose"}), 2, "--transpose");
  expect_refusal(run_symplectic("code", "X\nZ\n", {"--mod=4"}), 2,
                 "standard input: the submodule is not isotropic");
  expect_refusal(run_symplectic("substep", "1 1 1 1\n", {"--mod=4", "--step=5"}), 2, "--step");
  expect_refusal(run_symplectic("fringe", "0 1\n3 0\n", {"--mod=4", "--levels=0,"}), 2, "--levels");
}

TEST_CASE("An option that a symplectic command would ignore is refused") {
  for (const std::string option : {"--first-qudit=1", "--parentheses=qudits"}) {
    expect_refusal(run_symplectic("gram", "1 0\n", {"--mod=4", option}), 2, "apply to the matrix");
  }
  expect_refusal(run_symplectic("gram", "XX\n", {"--mod=4", "--assume=header-row"}), 2, "--assume");
  expect_refusal(run_symplectic("classify", "1 0\n", {"--mod=4", "--explain", "--cert=-"}), 2,
                 "both need standard output");
  CHECK(run_symplectic("vectors", "XZ\n", {"--output-format=csv"}).out == "1,0,0,1\n");
}

TEST_CASE("A complex file holds a qudit in each entry, however it was saved") {
  const std::string file = "%%MatrixMarket matrix coordinate complex general\n1 2 1\n1 2 1 0\n";
  for (const std::string start : {"", "\xEF\xBB\xBF", "\r\n"}) {
    CHECK(run_symplectic("vectors", start + file, {}).out == "  0  0  1  0\n");
  }
}

TEST_CASE("QDistRnd's two files of the five-qudit code give the same code") {
  const auto folder = sample_path("qdistrnd");
  if (!folder) return;
  const Json pairs = symplectic_answer("code", read_text(*folder + "/n5k1.mtx"), {"--mod=7"});
  CHECK(pairs.at("code_dimension").string() == "7");
  CHECK(pairs == symplectic_answer("code", read_text(*folder + "/n5k1A.mtx"), {"--mod=7"}));
}

}  // namespace
}  // namespace latcert::testing
