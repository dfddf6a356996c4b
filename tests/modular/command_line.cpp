// The commands over Z/d as a script sees them.
#include <string>
#include <vector>

#include "latcert/core/integer.hpp"
#include "support/certificates.hpp"
#include "support/commands.hpp"
#include "support/environment.hpp"
#include "support/temporary.hpp"

namespace latcert::testing::modular {
namespace {

Outcome run_on_examples(const Words& arguments, const std::string& input = "") {
  return run_latcert(arguments, input, {source_path("docs/examples/modular")});
}

void expect_usage_error(const Words& arguments, const std::string& input, const std::string& part) {
  expect_refusal(run_on_examples(arguments, input), 2, part);
}

TEST_CASE("Each command over Z/d saves a certificate of its own input") {
  struct Call {
    Words command;
    Words files;
  };
  const std::vector<Call> calls{{{"howell"}, {"A.txt"}},
                                {{"kernel"}, {"M.txt"}},
                                {{"solve"}, {"A.txt", "b.txt"}},
                                {{"solve"}, {"M.txt", "e1.txt"}},
                                {{"snf"}, {"M.txt"}},
                                {{"snf", "--transform"}, {"N.txt"}},
                                {{"det"}, {"square.txt"}},
                                {{"module", "order"}, {"M.txt"}},
                                {{"module", "bezout", "--index", "2"}, {"residues.txt"}},
                                {{"module", "combine"}, {"N.txt"}},
                                {{"module", "align"}, {"residues.txt"}},
                                {{"module", "structure"}, {"M.txt"}},
                                {{"module", "reduce"}, {"M.txt"}},
                                {{"module", "complete"}, {"family.txt"}},
                                {{"module", "automorphism"}, {"N.txt", "N2.txt"}},
                                {{"module", "sigma"}, {"N.txt", "P.txt"}},
                                {{"module", "count", "--factors", "2^2 * 3"}, {"M.txt"}},
                                {{"module", "member"}, {"M.txt", "v.txt"}},
                                {{"module", "equal"}, {"M.txt", "N.txt"}},
                                {{"module", "sum"}, {"M.txt", "N.txt"}},
                                {{"module", "intersect"}, {"M.txt", "N.txt"}}};
  const TemporaryFolder folder;
  const std::string saved = folder.path("certificate.json");
  for (const Call& call : calls) {
    const Outcome outcome = run_on_examples(
        joined(joined(call.command, call.files), {"--mod", "12", "--json", "--cert", saved}));
    INFO(call.command.back() << ": " << outcome);
    REQUIRE(outcome.status == 0);
    const Json certificate = Json::parse(read_text(saved));
    CHECK(certificate.at("answer").dump() + '\n' == outcome.out);
    expect_accepted(certificate);
    Words verify{"verify", saved};
    for (const std::string& file : call.files) verify = joined(verify, {"--input", file});
    CHECK(run_on_examples(verify).status == 0);
  }
}

TEST_CASE("Entries of any size and sign are read modulo d") {
  CHECK(run_latcert({"det", "-", "--mod", "2^64", "--json"}, "-36893488147419103233\n").out ==
        "{\"det\":\"18446744073709551615\"}\n");
  CHECK(run_latcert({"solve", "-", "--augmented", "--mod", "7", "--json"},
                    "-4 100000000000000000001\n")
            .out == "{\"solvable\":true,\"solution\":[\"1\"],\"basis\":[]}\n");
  CHECK(run_latcert({"howell", "-", "--transpose", "--mod", "12", "--json"}, "4\n1\n").out ==
        "{\"H\":[[\"4\",\"1\"],[\"0\",\"3\"]]}\n");
}

TEST_CASE("Bad usage over Z/d names its cause") {
  expect_usage_error({"howell", "A.txt"}, "", "--mod");
  expect_usage_error({"howell", "A.txt", "--mod", "1"}, "", "at least 2");
  expect_usage_error({"snf", "A.txt", "--mod", "6", "--ring", "Z[i]"}, "", "--ring");
  expect_usage_error({"det", "A.txt", "--mod", "6"}, "", "square");
  expect_usage_error({"kernel", "-", "--mod", "6"}, "1 1/2\n", "1/2");
  expect_usage_error({"module", "sum", "M.txt", "square.txt", "--mod", "6"}, "", "square.txt");
  expect_usage_error({"module", "member", "M.txt", "b.txt", "--mod", "6"}, "", "b.txt");
  expect_usage_error({"module", "sigma", "M.txt", "N.txt", "--mod", "6"}, "",
                     "N.txt: expected a square");
  for (const char* index : {"0", "4"}) {
    expect_usage_error({"module", "bezout", "residues.txt", "--mod", "6", "--index", index}, "",
                       "between 1 and 3");
  }
  const Words count{"module", "count", "M.txt", "--mod", "12", "--factors"};
  expect_usage_error(joined(count, {"2,,3"}), "", "not a prime or a power");
  expect_usage_error(joined(count, {"2^3"}), "", "does not divide");
  expect_usage_error(joined(count, {"2^99999999999999999999"}), "", "does not divide");
  expect_usage_error(joined(count, {"4,3"}), "", "4 is not prime");
  expect_usage_error(joined(count, {"1"}), "", "1 is not prime");
}

TEST_CASE("Counting obeys the time limit while it factors, and says how to avoid factoring") {
  const std::string modulus = to_string((power(2, 521) - 1) * (power(2, 607) - 1));
  const Outcome outcome =
      run_on_examples({"module", "count", "M.txt", "--mod", modulus, "--time-limit", "1"});
  CHECK(outcome.status == 3);
  CHECK_THAT(outcome.err, has_text("--factors"));
}

}  // namespace
}  // namespace latcert::testing::modular
