// What every command shares: options, exit statuses, help and output files.
#include <sstream>

#include "latcert/certificate/json.hpp"
#include "support/catch.hpp"
#include "support/process.hpp"
#include "support/temporary.hpp"

namespace latcert::testing {
namespace {

void expect_refusal(const std::vector<std::string>& arguments, const std::string& input, int status,
                    const std::string& message) {
  CAPTURE(arguments);
  const Outcome outcome = run_latcert(arguments, input);
  CHECK(outcome.status == status);
  CHECK(outcome.out.empty());
  CHECK_THAT(outcome.err, has_text(message));
}

// The names that a help text lists as subcommands.
std::vector<std::string> listed_subcommands(const std::string& help) {
  std::vector<std::string> names;
  const std::size_t start = help.find("Subcommands:\n");
  if (start == std::string::npos) return names;
  std::istringstream lines(help.substr(help.find('\n', start) + 1));
  for (std::string line; std::getline(lines, line) && !line.empty();) {
    if (line.size() > 2 && line[2] != ' ') names.push_back(line.substr(2, line.find(' ', 2) - 2));
  }
  return names;
}

std::size_t count_commands_with_examples(const std::vector<std::string>& path) {
  std::vector<std::string> words = path;
  words.emplace_back("--help");
  const Outcome help = run_latcert(words);
  CAPTURE(path);
  CHECK(help.status == 0);
  const std::vector<std::string> inner = listed_subcommands(help.out);
  if (inner.empty()) {
    CHECK_THAT(help.out, has_text("Example:\n"));
    CHECK_THAT(help.out.substr(help.out.rfind("Example:")), has_text("latcert " + path.at(0)));
    return 1;
  }
  std::size_t count = 0;
  for (const std::string& name : inner) {
    words.back() = name;
    count += count_commands_with_examples(words);
  }
  return count;
}

}  // namespace

TEST_CASE("The help of every command has an example", "[volume]") {
  CHECK(count_commands_with_examples({}) >= 7);
}

TEST_CASE("The basic commands print the keys that scripts rely on") {
  const auto json = [](std::vector<std::string> arguments, const std::string& input) {
    arguments.insert(arguments.end(), {"-", "--json"});
    return run_latcert(arguments, input).out;
  };
  CHECK(json({"hnf", "--transform"}, "2 4\n3 5\n") ==
        R"({"H":[["1","1"],["0","2"]],"rank":2,"U":[["-1","1"],["3","-2"]]})"
        "\n");
  CHECK(json({"snf"}, "2 4\n3 5\n") == R"({"invariants":["1","2"],"rank":2})"
                                       "\n");
  CHECK(json({"kernel"}, "2 4\n3 5\n") == R"({"basis":[]})"
                                          "\n");
  CHECK(json({"kernel", "--transpose"}, "2\n4\n") == R"({"basis":[["2","-1"]]})"
                                                     "\n");
  CHECK(json({"det", "--ring", "Z[i]"}, "i 1\n1 i\n") == R"({"det":"-2"})"
                                                         "\n");
  CHECK(json({"group"}, "6 0\n") == R"({"torsion":["6"],"free_rank":1,)"
                                    R"("generators":[["1","0"],["0","1"]],)"
                                    R"("map":[["1","0"],["0","1"]]})"
                                    "\n");
  const TemporaryFile a("2 4\n");
  CHECK(json({"solve", a.path()}, "3") == R"({"solvable":false,"witness":["1/2"]})"
                                          "\n");
  CHECK(json({"solve", a.path()}, "6") ==
        R"({"solvable":true,"solution":["1","1"],"basis":[["2","-1"]]})"
        "\n");
}

TEST_CASE("Bad usage ends with status 2 and the cause") {
  expect_refusal({}, "", 2, "a command is missing");
  expect_refusal({"hermite", "-"}, "1", 2, "'hermite' is not a command; see 'latcert --help'");
  expect_refusal({"lattice", "hnf", "-"}, "1", 2, "'hnf' is not a command; see 'latcert lattice");
  expect_refusal({"verify", "-", "--output-format", "gp"}, "", 2, "--output-format");
  expect_refusal({"verify", "-", "--format", "xls"}, "", 2, "unknown format");
  expect_refusal({"verify", "-", "--assume", "all"}, "", 2, "cannot assume");
  expect_refusal({"hnf"}, "", 2, "A is required");
  expect_refusal({"hnf", "-", "--fast"}, "1", 2, "--fast");
  expect_refusal({"hnf", "-", "--ring", "R"}, "1", 2, "--ring: 'R' is not Z");
  expect_refusal({"hnf", "-", "--ring", "GF(6)[x]"}, "1", 2, "--ring: 6 is not prime");
  expect_refusal({"hnf", "-", "--ring", "Z", "--ring", "Z[i]"}, "1", 2, "more than once");
  expect_refusal({"hnf", "-", "--threads", "-1"}, "1", 2, "--threads: '-1'");
  expect_refusal({"hnf", "-", "--time-limit", "0"}, "1", 2, "positive number of seconds");
  expect_refusal({"hnf", "-", "--limit", "size=1"}, "1", 2, "--limit: 'size=1'");
  expect_refusal({"hnf", "-", "--algorithm", "best"}, "1", 2, "auto, plain or tuned");
  expect_refusal({"det", "-"}, "1 2 3", 2, "1x3");
}

TEST_CASE("Bad files end with status 2, the file, the line and the cause") {
  const TemporaryFile ragged("1 2 3\n4 5 6\n7 8\n", "ragged.txt");
  expect_refusal({"hnf", ragged.path()}, "", 2, "ragged.txt, line 3");
  expect_refusal({"hnf", "-"}, "1 2 3\n4 5 1/2\n", 2, "standard input, line 2");
  const TemporaryFile b("1\n2\n3\n", "b.txt");
  expect_refusal({"solve", "-", b.path()}, "1 2 3\n4 5 6\n", 2, "b.txt, line");
  expect_refusal({"hnf", b.path() + ".absent"}, "", 2, "b.txt.absent");
}

TEST_CASE("Limits end with status 3") {
  expect_refusal({"hnf", "-", "--limit", "entries=5"}, "1 2 3\n4 5 6\n", 3, "'entries' of 5");
  // Nobody writes to this pipe, so only the time limit can end the run.
  const TemporaryFolder folder;
  REQUIRE(run_program({"mkfifo", folder.path("pipe")}).status == 0);
  expect_refusal({"hnf", folder.path("pipe"), "--time-limit", "0.05"}, "", 3, "time limit");
  const Outcome full = run_latcert({"det", "-"}, "1", {.output_file = "/dev/full"});
  CHECK(full.status == 3);
  CHECK_THAT(full.err, has_text("cannot write to standard output"));
}

TEST_CASE("No answer is printed when its certificate cannot be saved") {
  const TemporaryFolder folder;
  expect_refusal({"det", "-", "--cert", folder.path("absent/c.json")}, "1", 2, "absent/c.json");
}

TEST_CASE("An output never replaces an input or another output") {
  const TemporaryFile a("2 4\n3 5\n");
  const TemporaryFolder folder;
  REQUIRE(run_program({"ln", "-s", a.path(), folder.path("link")}).status == 0);
  for (const std::string& output : {a.path(), folder.path("link")}) {
    expect_refusal({"hnf", a.path(), "--cert", output}, "", 2, "--cert would replace the input");
    expect_refusal({"verify", "-", "--input", a.path(), "--junit", output}, "", 2, "would replace");
  }
  CHECK(a.read() == "2 4\n3 5\n");
  expect_refusal({"verify", "-", "--report", folder.path("r"), "--junit", folder.path("./r")}, "",
                 2, "--report and --junit name one file");
  expect_refusal({"hnf", a.path(), "--cert", folder.path("")}, "", 2, "is a folder");
  expect_refusal({"hnf", a.path(), "--cert", ""}, "", 2, "--cert");
  CHECK(run_latcert({"hnf", a.path(), "--cert", "/dev/null"}).status == 0);
}

TEST_CASE("A certificate goes to a file or to standard output, and holds the printed answer") {
  const TemporaryFolder folder;
  const std::string ring = "GF(2305843009213693951)[x]";
  const Outcome answer =
      run_latcert({"snf", "-", "--json", "--ring", ring, "--cert", folder.path("c")}, "x 1\n0 x\n");
  CHECK(Json::parse(folder.read("c")).at("answer") == Json::parse(answer.out));
  const Outcome piped = run_latcert({"snf", "-", "--ring", ring, "--cert", "-"}, "x 1\n0 x\n");
  CHECK(piped.out == folder.read("c"));
  CHECK(run_latcert({"verify", "-"}, piped.out).status == 0);
}

}  // namespace latcert::testing
