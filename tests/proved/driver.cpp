// The unproved part of latcert-proved: its JSON reader, its input files and its command line.
#include <string>
#include <utility>
#include <vector>

#include "support/commands.hpp"
#include "support/environment.hpp"
#include "support/process.hpp"
#include "support/temporary.hpp"

namespace latcert::testing {
namespace {

const std::string kNoSolution =
    R"({"format": "latcert", "version": 1, "kind": "solve", "ring": "Z",)"
    R"( "problem": {"A": [["2", "4", "0"], ["3", "5", "-1"]], "b": ["1", "3"]},)"
    R"( "answer": {"solvable": false, "witness": ["1/2", "0"]},)"
    R"( "witness": {"numerators": ["1", "0"], "denominator": "2"}})";

std::string replaced(std::string text, const std::string& old_part, const std::string& new_part) {
  return text.replace(text.find(old_part), old_part.size(), new_part);
}

std::string repeated(const std::string& item, std::size_t count) {
  std::string list = item;
  for (std::size_t k = 1; k < count; ++k) list += "," + item;
  return list;
}

}  // namespace

TEST_CASE("latcert-proved reads JSON strictly, as latcert verify does") {
  const auto program = proved_program();
  if (!program) return;
  const auto with_version = [](const std::string& text) {
    return replaced(kNoSolution, R"("version": 1)", R"("version": )" + text);
  };
  const std::vector<std::pair<std::string, int>> cases = {
      {kNoSolution, 0},
      {" \r\n" + kNoSolution + "\n\t", 0},
      {"\xEF\xBB\xBF" + kNoSolution, 0},
      {replaced(kNoSolution, "1/2", R"(\u0031\/2)"), 0},
      {replaced(kNoSolution, "1/2", "1/3"), 1},
      {"", 2},
      {kNoSolution + " 1", 2},
      {kNoSolution + std::string(1, '\0'), 2},
      {kNoSolution.substr(0, kNoSolution.size() - 1), 2},
      {"/* comment */" + kNoSolution, 2},
      {with_version("01"), 2},
      {with_version("1.0"), 2},
      {with_version("1e0"), 2},
      {with_version("NaN"), 2},
      {with_version(R"(1, "version": 1)"), 2},
      {replaced(kNoSolution, R"("b":)", R"("b": ["1", "3"], "b":)"), 2},
      {replaced(kNoSolution, R"("3"]})", R"("3",]})"), 2},
      {replaced(kNoSolution, R"("ring")", "ring"), 2},
      {replaced(kNoSolution, "1/2", R"(\u0131/2)"), 2},
      {with_version(std::string(63, '[') + std::string(63, ']')), 2},
      {with_version(std::string(64, '[') + std::string(64, ']')), 3},
      {std::string(1'000'000, '['), 3},
      {replaced(kNoSolution, R"([["2", "4", "0"], ["3", "5", "-1"]])",
                R"({"rows": 10000000, "columns": 10000000, "entries": []})"),
       3}};
  for (const auto& [text, status] : cases) {
    INFO(text.substr(0, 300));
    CHECK(run_program({*program, "-"}, text).status == status);
    CHECK(run_latcert({"verify", "-"}, text).status == status);
  }
}

TEST_CASE("latcert-proved does not overflow the stack on a long vector") {
  const auto program = proved_program();
  if (!program) return;
  const std::string row = "[[" + repeated(R"("2")", 400'000) + "]]";
  const std::string file =
      R"({"format": "latcert", "version": 1, "kind": "solve", "ring": "Z", "problem": {"A": )" +
      row + R"(, "b": ["1"]}, "answer": {"solvable": false, "witness": ["1/2"]},)" +
      R"( "witness": {"numerators": ["1"], "denominator": "2"}})";
  const TemporaryFile input(repeated("2", 400'000));
  CHECK(run_program({*program, "-", "--input", input.path()}, file).out == "valid\n");
}

TEST_CASE("latcert-proved compares input files with the problem") {
  const auto program = proved_program();
  if (!program) return;
  const auto status = [&](const std::vector<std::string>& contents, const std::string& extension) {
    const TemporaryFolder folder;
    std::vector<std::string> command = {*program, "-"};
    for (const std::string& content : contents) {
      command.emplace_back("--input");
      command.push_back(folder.write(std::to_string(command.size()) + extension, content));
    }
    return run_program(command, kNoSolution).status;
  };
  const std::string plain = "2 4 0\n3 5 -1\n";
  for (const char* same : {"# title\r\n+2, 04, -0\r\n\r\n3, 5, -1", "2 3\n2 4 0\n3 5 -1\n",
                           "[[2 4 0]\n[3 5 -1]\n]", R"([["2", "4", "0"], [3, 5, -1]])"}) {
    INFO(same);
    CHECK(status({same}, ".txt") == 0);
  }
  const std::string listed = "2 3 -1\n1 1 2\n1 2 4\n2 1 3\n2 2 5\n";
  const std::string banner = "%%MatrixMarket matrix coordinate integer general\n% title\n";
  CHECK(status({"2 3 M\n" + listed + "0 0 0\n"}, ".sms") == 0);
  CHECK(status({"2 4 M\n" + listed + "0 0 0\n"}, ".sms") == 1);
  CHECK(status({"2 3 M\n" + listed}, ".sms") == 2);
  CHECK(status({"2 3 M\n" + listed + "1 1 2\n0 0 0\n"}, ".sms") == 2);
  CHECK(status({banner + "2 3 5\n" + listed}, ".mtx") == 0);
  CHECK(status({banner + "2 3 6\n" + listed}, ".mtx") == 2);
  CHECK(status({plain, "1 3"}, ".txt") == 0);
  CHECK(status({plain, "1\n3\n"}, ".txt") == 0);
  CHECK(status({"2 3\n" + plain, "1 2\n1 3\n"}, ".mat") == 0);

  CHECK(status({plain, "1 2\n1 3\n"}, ".txt") == 1);
  CHECK(status({"2 4 0\n3 5 1\n"}, ".txt") == 1);
  CHECK(status({plain + "0 0 0\n"}, ".txt") == 1);
  CHECK(status({"2 3\n4 5\n0 -1\n"}, ".txt") == 1);
  CHECK(status({plain, "3 1"}, ".txt") == 1);
  CHECK(status({plain, "1 3", "1"}, ".txt") == 1);

  CHECK(status({"2 4 0\n3 5\n"}, ".txt") == 2);
  CHECK(status({"2 4 0\n3 5 x\n"}, ".txt") == 2);
  CHECK(status({"[[2, 4, 0], [3, 5, -1]"}, ".txt") == 2);
  CHECK(status({"[[2, 4,, 0], [3, 5, -1]]"}, ".txt") == 2);
  CHECK(status({"2,4,,0\n3,,5,-1\n"}, ".txt") == 2);
  CHECK(run_program({*program, "-", "--input", "absent"}, kNoSolution).status == 2);
}

TEST_CASE("latcert-proved refuses an input file that latcert could read in another way") {
  const auto program = proved_program();
  if (!program) return;
  const TemporaryFolder folder;
  const std::string certificate = folder.path("certificate.json");
  struct Case {
    const char* misreading;
    const char* name;
    const char* text;
  };
  for (const Case& c : std::vector<Case>{{"12 3", "A.txt", "1 2, 3"},
                                         {"-1 3", "A.txt", "1 -2, 3"},
                                         {"1 0", "A.txt", "\"1,000\""},
                                         {"1 2 3 4", "A.txt", "[1 2\n3 4]"},
                                         {"1 2", "A.txt", "1 2 # first\r3 4"},
                                         {"1 2", "A.txt", "1,2\n#N/A,4"},
                                         {"1 2 3 4", "A.txt", "1 2  3 4"},
                                         {"1 2\n3 4", "A.txt", "1 2\n3 4\n# shape 1x2"},
                                         {"0 3", "A_lat.txt", "0 3"}}) {
    INFO(c.text);
    REQUIRE(run_latcert({"hnf", "-", "--cert", certificate}, c.misreading).status == 0);
    CHECK(run_program({*program, certificate, "--input", folder.write(c.name, c.text)}).status ==
          2);
  }
  // The certificate is now about the row "0 3".
  for (const auto& [name, status] : {std::pair("A.txt", 0), {"A.zhom", 1}, {"A.lat.chk", 1}}) {
    const std::string path = folder.write(name, "0 3\n");
    CHECK(run_program({*program, certificate, "--input", path}).status == status);
    CHECK(run_latcert({"verify", certificate, "--input", path}).status == status);
  }
}

TEST_CASE("Both checkers treat surplus and missing input files alike") {
  const auto program = proved_program();
  if (!program) return;
  const TemporaryFolder folder;
  const std::string a = folder.write("A", "2 4 0\n3 5 -1\n");
  const std::string b = folder.write("b", "1 3\n");
  const std::string forged = replaced(kNoSolution, "1/2", "1/3");
  for (const Words& checker : {Words{*program, "-"}, Words{latcert_program(), "verify", "-"}}) {
    const auto with_third = [&](const std::string& path, const std::string& file) {
      return run_program(joined(checker, {"--input", a, "--input", b, "--input", path}), file)
          .status;
    };
    CHECK(with_third(b, kNoSolution) == 1);
    CHECK(with_third(folder.path("absent"), kNoSolution) == 2);
    CHECK(with_third(folder.path("absent"), forged) == 2);
    CHECK(with_third(folder.write("letters", "1 x"), kNoSolution) == 2);
    CHECK(with_third("-", kNoSolution) == 2);
    CHECK_THAT(run_program(joined(checker, {"--input", a}), kNoSolution).err,
               has_text("no --input file was compared with b"));
  }
}

TEST_CASE("latcert-proved compares input elements by value") {
  const auto program = proved_program();
  if (!program) return;
  const TemporaryFolder folder;
  const std::string certificate = folder.path("certificate.json");
  const auto status = [&](const char* ring, const char* solved, const char* given) {
    REQUIRE(run_latcert({"hnf", "-", "--ring", ring, "--cert", certificate}, solved).status == 0);
    return run_program({*program, certificate, "--input", "-"}, given).status;
  };
  CHECK(status("GF(7)[x]", "x+6 x^2", "x - 1, 8x^2") == 0);
  CHECK(status("GF(7)[x]", "x+6 x^2", "x+1 x^2") == 1);
  CHECK(status("Q[x]", "1/2*x+1 2", "1+2/4*x 2") == 0);
  CHECK(status("Z[i]", "1+2*i -i", "2i+1 -1*i") == 0);
  CHECK(status("Z[i]", "1+2*i -i", "2+i -i") == 1);
}

TEST_CASE("latcert-proved prints one status for each line") {
  const auto program = proved_program();
  if (!program) return;
  const std::string lines = kNoSolution + "\n" + replaced(kNoSolution, "1/2", "1/3") + "\n" +
                            replaced(kNoSolution, R"("b":)", R"("a\nb": 0, "b":)") + "\n" +
                            kNoSolution;
  const Outcome outcome = run_program({*program, "--lines", "-"}, lines);
  CHECK(outcome.out ==
        "0 valid\n1 invalid: is_farkas_witness fails\n"
        "2 malformed: unknown or repeated key problem.a\\nb\n0 valid\n");
  CHECK(outcome.status == 2);
  CHECK(run_program({*program, "--lines", "-"}, "").status == 2);
  CHECK(run_program({*program, "-"}, kNoSolution, {.output_file = "/dev/full"}).status == 3);
  CHECK(run_program({*program}).status == 2);
  CHECK(run_program({*program, "--help"}).status == 0);
}

}  // namespace latcert::testing
