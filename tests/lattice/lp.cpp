// LP files and solution files, by themselves and through GLPK.
#include "latcert/io/lp.hpp"

#include "latcert/api/lattice.hpp"
#include "latcert/io/read.hpp"
#include "support/catch.hpp"
#include "support/certificates.hpp"
#include "support/environment.hpp"
#include "support/process.hpp"
#include "support/temporary.hpp"

namespace latcert::testing {
namespace {

IntegerVector three_values(const std::string& text) {
  return io::read_lp_solution(text, "z.sol", 3);
}

// Reformulates with these arguments, has GLPK solve the LP file, and maps its solution back.
Outcome through_glpk(std::vector<std::string> arguments, const std::string& input,
                     const std::string& output_option = "-w") {
  const TemporaryFolder folder;
  arguments.insert(arguments.begin(), {"reformulate", "--augmented", "--lp", folder.path("m.lp"),
                                       "--cert", folder.path("m.json")});
  REQUIRE(run_latcert(arguments, input).status == 0);
  REQUIRE(run_program({"glpsol", "--lp", folder.path("m.lp"), output_option, folder.path("m.sol")})
              .status == 0);
  Outcome mapped = run_latcert({"lattice", "map-back", folder.path("m.json"), folder.path("m.sol"),
                                "--json", "--cert", folder.path("x.json")});
  if (mapped.status == 0) expect_accepted(Json::parse(folder.read("x.json")));
  return mapped;
}

std::string mapped_key(const Outcome& outcome, const char* key) {
  INFO(outcome);
  REQUIRE(outcome.status == 0);
  return Json::parse(outcome.out).at(key).dump();
}

TEST_CASE("Solutions are read as GLPK, CBC and people write them") {
  const IntegerVector z{2, 0, -7};
  CHECK(three_values("c z9\ns mip 1 3 o 5\ni 1 4\nj 1 2\nj 2 0\nj 3 -7\ne o f\n") == z);
  CHECK(three_values("Status: INTEGER OPTIMAL\n 1 z1 * 2\n 2 z2 * 0\n 3 z3 * -7\n") == z);
  CHECK(three_values("Optimal - objective value 5\n 0 z1 2 1\n 2 z3 -7 0\n") == z);
  CHECK(three_values("# z2 5\r\nz1 = 1.9999999\r\nz2 -1e-09\r\nz3 -7.000e+00\r\n") == z);
  CHECK(three_values("2 0\n-7\n") == z);
  CHECK(three_values("Optimal - objective value 0\n") == IntegerVector(3));
}

TEST_CASE("A solution file that is no integer solution is refused, with its line") {
  const auto refused = [](const std::string& text, const std::string& message) {
    CHECK_THROWS_WITH(three_values(text), has_text(message));
  };
  refused("z1 1\nz2 0.5\n", "z.sol, line 2: \"0.5\" is not an integer");
  refused("z1 1.23457e+06\n", "lost its last digits");
  refused("z1 1e-99999999999\n", "is not a number");
  refused("z1 .-0\n", "is not a number");
  refused("z1\n", "has no value");
  refused("z4 1\n", "no variable number");
  refused("z0 1\n", "no variable number");
  refused("z1 1\nz1 1\n", "two values");
  refused("1 2\n", "found 2 values for 3 variables");
  refused("", "found 0 values");
  refused("s mip 1 3 o 5\nj 1 2\n", "z2 is missing");
  refused("s mip 1 3 n 0\n", "no solution");
  refused("s bas 1 3 f f 0\n", "relaxation");
  refused("Infeasible - objective value 0\n 0 z1 1 0\n", "no solution");
}

TEST_CASE("An LP file has short lines, and long numbers are noticed") {
  const std::size_t n = 60;
  const Program program{IntegerVector(n, 1), std::vector<Bound>(n, {0}), std::vector<Bound>(n)};
  IntegerMatrix a({}, 1, n);
  for (std::size_t j = 0; j < n; ++j) a(0, j) = 1000 + j * j;
  auto c = std::get<ParametrizationCertificate>(reformulate(a, {123456}, program));
  const std::string text = io::lp_text(c, io::Sense::maximize);
  for (std::size_t start = 0; start < text.size(); start = text.find('\n', start) + 1) {
    REQUIRE(text.find('\n', start) - start <= 80);
  }
  CHECK(!io::exceeds_doubles(c));
  c.reformulated.upper[0] = {(Integer(1) << 53) + 1};
  CHECK(io::exceeds_doubles(c));
}

TEST_CASE("GLPK finds the optimum of a reformulated program") {
  if (!peer_program("glpsol")) return;
  const std::string coins = "7 11 17 29 200\n";
  CHECK(mapped_key(through_glpk({"-", "--objective", "1", "--minimize"}, coins), "value") ==
        "\"10\"");
  CHECK(mapped_key(through_glpk({"-", "--objective", "1"}, coins, "-o"), "value") == "\"28\"");
  CHECK(mapped_key(through_glpk({"-", "--objective", "1", "--no-reduce"}, coins), "value") ==
        "\"28\"");
  const Outcome bounded =
      through_glpk({"-", "--objective", "1,0", "--lower", "-inf,-4", "--upper", "inf"}, "2 3 1\n");
  CHECK(mapped_key(bounded, "x") == R"(["5","-3"])");
}

TEST_CASE("GLPK reads the files of programs without variables, rows or solutions") {
  if (!peer_program("glpsol")) return;
  CHECK(mapped_key(through_glpk({"-"}, "1 0 4\n0 1 5\n"), "x") == R"(["4","5"])");
  CHECK(mapped_key(through_glpk({"-", "--lower", "none"}, "1 -1 0\n"), "x") == R"(["0","0"])");
  for (const char* format : {"-w", "-o"}) {
    CHECK_THAT(through_glpk({"-"}, "3 5 7\n", format).err, has_text("found no solution"));
  }
  const TemporaryFile lp("an older program", "m.lp");
  REQUIRE(run_latcert({"reformulate", "-", "--augmented", "--lp", lp.path()}, "2 4 1\n").status ==
          0);
  CHECK_THAT(run_program({"glpsol", "--lp", lp.path()}).out, has_text("HAS NO"));
}

TEST_CASE("GLPK solves the reformulated market split samples") {
  if (!peer_program("glpsol")) return;
  for (const std::string name : {"ms_03_050_002", "ms_03_100_001", "ms_04_050_001"}) {
    const auto path = sample_path("qoblib/" + name + ".dat");
    if (!path) return;
    const Json x = Json::parse(mapped_key(through_glpk({*path, "--upper", "1"}, ""), "x"));
    IntegerVector point;
    for (const Json& entry : x.array()) {
      CHECK((entry.string() == "0" || entry.string() == "1"));
      point.push_back(Integer::parse(entry.string()));
    }
    point.emplace_back(-1);
    const IntegerMatrix augmented = io::read_matrix(*path);
    CHECK(augmented * point == IntegerVector(augmented.rows()));
  }
}

}  // namespace
}  // namespace latcert::testing
