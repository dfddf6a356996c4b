#include <filesystem>

#include "diophantine/helpers.hpp"
#include "support/commands.hpp"
#include "support/environment.hpp"
#include "support/temporary.hpp"

namespace latcert::testing {
namespace {

Json json_of(const Words& arguments, const std::string& input) {
  return printed_json(run_latcert(joined(arguments, {"--json"}), input));
}

void check_refused(const Words& arguments, const std::string& input, const std::string& why) {
  expect_refusal(run_latcert(arguments, input), 2, why);
}

}  // namespace

TEST_CASE("All seven methods of kernel print the same basis") {
  const auto [ring, a] =
      GENERATE(std::pair("Z", "2 3 5 4\n3 -5 2 -7\n"), std::pair("Z[i]", "2+i 3 i\n"),
               std::pair("Q[x]", "x^2+1 x 2\n"), std::pair("GF(7)[x]", "x^2+1 x 2\n"));
  const Json plain = json_of({"kernel", "-", "--ring", ring}, a);
  for (const char* method : {"auto", "hermite", "smith"}) {
    CHECK(json_of({"kernel", "-", "--ring", ring, "--method", method}, a) == plain);
  }
  for (const char* method :
       {"prime-steps", "invariant-factors", "elementary-divisors", "prime-modulus"}) {
    const Json answer = json_of({"kernel", "-", "--ring", ring, "--method", method}, a);
    CHECK(answer.at("basis") == plain.at("basis"));
    CHECK(answer.at("raw_basis").array().size() == 2);
    const Json cyclic =
        Json::Object{{"torsion", Json::Array{answer.at("d")}}, {"free_rank", std::size_t{0}}};
    CHECK(answer.at("S_mod_M") == cyclic);
    CHECK(answer.at("U_mod_S") == cyclic);
  }
}

TEST_CASE("Each command saves a certificate that both checkers tie to its input") {
  const TemporaryFolder folder;
  const std::string m = folder.write("m.txt", "12 4 2 6\n");
  const std::string l = folder.write("l.txt", "6 2 1 3\n");
  const std::string certificate = folder.path("c.json");
  std::vector<Words> checkers{{latcert_program(), "verify"}};
  if (const auto proved = proved_program()) checkers.push_back({*proved});
  for (Words command : std::vector<Words>{{"kernel", m, "--explain"},
                                          {"equation", m, "--index", "2"},
                                          {"lattice", "saturate", m},
                                          {"lattice", "grow", m, l}}) {
    command.insert(command.end(), {"--cert", certificate});
    const Json printed = json_of(command, "");
    const Json saved = Json::parse(folder.read("c.json"));
    CHECK(printed.at("raw_basis") == saved.at("answer").at("raw_basis"));
    CHECK(saved.at("answer").find("explanation") == nullptr);
    for (Words checker : checkers) {
      checker.insert(checker.end(), {certificate, "--input", m});
      CHECK(run_program(checker).status == 0);
      checker.back() = l;
      CHECK(run_program(checker).status == 1);
    }
  }
}

TEST_CASE("Methods that factor obey the time limit and name one that does not") {
  // Two Mersenne primes, of 521 and 607 bits.
  const Integer d = ((Integer(1) << 521) - 1) * ((Integer(1) << 607) - 1);
  const std::string a = to_string(d) + " 1 1\n";
  for (const char* method : {"prime-steps", "elementary-divisors"}) {
    const Outcome outcome =
        run_latcert({"kernel", "-", "--method", method, "--time-limit", "1"}, a);
    CHECK(outcome.status == 3);
    CHECK(outcome.out.empty());
    CHECK_THAT(outcome.err, has_text("--method invariant-factors needs no factorisation"));
  }
  CHECK(json_of({"kernel", "-", "--method", "invariant-factors"}, a).at("d") == Json(to_string(d)));
  check_refused({"kernel", "-", "--method", "prime-modulus"}, a, "d is composite");
}

TEST_CASE("Factoring keeps no file in the working folder") {
  // FLINT's own factoring sieves a product of two primes of this size, through a file.
  const Integer d = ((Integer(1) << 61) - 1) * ((Integer(1) << 89) - 1);
  const TemporaryFolder folder;
  const std::filesystem::file_time_type long_ago =
      std::filesystem::last_write_time(folder.path()) - std::chrono::hours(1);
  std::filesystem::last_write_time(folder.path(), long_ago);
  const Outcome outcome = run_latcert({"kernel", "-", "--method", "prime-steps"},
                                      to_string(d) + " 1 1\n", {folder.path()});
  CHECK(outcome.status == 0);
  CHECK((std::filesystem::last_write_time(folder.path()) == long_ago));
}

TEST_CASE("Bad choices of a method") {
  check_refused({"kernel", "-", "--method", "prime-modulus"}, "12 1\n", "d = 12 is composite");
  check_refused({"kernel", "-", "--method", "fast"}, "1 1\n", "'fast' is not auto, hermite");
  check_refused({"kernel", "-", "--method", "smith", "--explain"}, "1 1\n", "--explain needs");
  check_refused({"kernel", "-", "--method", "smith", "--completion", "euclidean"}, "1 1\n",
                "--completion needs --method invariant-factors");
  check_refused({"lattice", "saturate", "-", "--completion", "q"}, "1 1\n", "'q' is not");
  check_refused({"lattice", "saturate", "-", "--method", "prime-modulus"}, "1 1\n",
                "is not prime-steps");
}

TEST_CASE("Pairs of lattices that do not fit") {
  const TemporaryFile lattice("2 0\n0 2\n", "L.txt");
  const Words command{"lattice", "grow", "-", lattice.path()};
  check_refused(command, "4 0\n0 3\n", "L.txt: M is no sublattice of L: its vector 2");
  check_refused(command, "4 0\n", "M has rank 1 but L has rank 2");
  check_refused(command, "4 0 0\n", "L.txt, line 1: the vectors have length 2");
}

TEST_CASE("Bad input to equation") {
  const std::string a = "12 4 2 3\n";
  check_refused({"equation", "-"}, "0 0\n", "standard input: the equation has no non-zero");
  check_refused({"equation", "-"}, "1 2\n3 4\n", "standard input");
  check_refused({"equation", "-", "--index", "0"}, a, "numbered 1 to 4");
  check_refused({"equation", "-", "--index", "5"}, a, "the index is 5");
  check_refused({"equation", "-", "--set", "1,2"}, a, "have the gcd 4");
  check_refused({"equation", "-", "--set", "3,4,3"}, a, "lists 3 twice");
  check_refused({"equation", "-", "--set", "3,9"}, a, "a member of M is 9");
  for (const char* set : {"3,,4", "3,4,", "3;4", "3,-4", "99999999999999999999"}) {
    check_refused({"equation", "-", "--set", set}, a, "is not a list of unknowns");
  }
}

TEST_CASE("equation says what it changed or left out") {
  const Outcome outcome = run_latcert({"equation", "-", "--max-listed", "0"}, "0\n4\n6\n");
  CHECK(outcome.status == 0);
  CHECK_THAT(outcome.err, has_text("common factor 2"));
  CHECK_THAT(outcome.err, has_text("coefficient 1 is zero"));
  CHECK_THAT(outcome.err, has_text("generators and relations are not listed"));
  CHECK(run_latcert({"equation", "-"}, "3 4 6\n").err.empty());
}

TEST_CASE("A chosen set comes first in the raw basis") {
  const Json answer = json_of({"equation", "-", "--index", "4", "--set", "4,3"}, "12 4 2 3\n");
  CHECK(answer.at("raw_basis").dump() ==
        R"([["0","0","3","-2"],["1","0","0","-4"],["0","1","1","-2"]])");
  CHECK(answer.at("S_mod_Si").dump() == R"({"torsion":["3","3"],"free_rank":0})");
}

TEST_CASE("--explain follows the paper") {
  const auto steps = [](Words arguments, const std::string& input) {
    arguments.emplace_back("--explain");
    return json_of(arguments, input).at("explanation").dump();
  };
  const std::string m = "3 0\n0 2\n";
  CHECK_THAT(steps({"lattice", "saturate", "-"}, m), has_text("a*Q = (1, 0, ..., 0)"));
  CHECK_THAT(steps({"lattice", "saturate", "-", "--completion", "euclidean"}, m),
             has_text("(6.12)"));
  CHECK_THAT(steps({"lattice", "saturate", "-", "--method", "prime-steps"}, m),
             has_text("step 1: v = (u2)/2 = (0, 1)"));
  CHECK_THAT(steps({"kernel", "-"}, "1 2\n"), has_text("Corollary 5.2: U = S and S = M"));
  CHECK_THAT(steps({"kernel", "-", "--method", "prime-modulus"}, "2 0 1\n"),
             has_text("z2 = 2*V(2) = (-1, 0, 2)"));
  CHECK_THAT(steps({"equation", "-"}, "12 20 10 15\n"), has_text("(d2, d3, ...) = (3, 2)"));
  CHECK_THAT(steps({"equation", "-"}, "10 6 14\n"), has_text("(10): the first two"));
  CHECK_THAT(steps({"equation", "-"}, "0 2 3\n"), has_text("a1 = 0, so U1 = S1"));
  CHECK_THAT(steps({"equation", "-", "--ring", "Z[i]"}, "2 1+i 3\n"), has_text("Over R = Z[i]"));
}

}  // namespace latcert::testing
