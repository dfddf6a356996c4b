#include "support/commands.hpp"
#include "latcert/api/sparse.hpp"
#include "sparse/fixtures.hpp"
#include "support/certificates.hpp"
#include "support/environment.hpp"
#include "support/temporary.hpp"

namespace latcert::testing {
namespace {

std::vector<std::string> keys_of(const Json& object) {
  std::vector<std::string> keys;
  for (const auto& member : object.object()) keys.push_back(member.first);
  return keys;
}

std::string plain_text(const IntegerMatrix& a) {
  std::string text;
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (const Integer& entry : a.row(i)) text += to_string(entry) + ' ';
    text += '\n';
  }
  return text;
}

}  // namespace

TEST_CASE("homology prints each group, and its certificate is tied to its files") {
  const TemporaryFolder folder;
  const std::string d1 = folder.write("d1.sms", sms_text(projective_plane()[0]));
  const std::string d2 = folder.write("d2.txt", plain_text(projective_plane()[1].dense()));
  const std::string proof = folder.path("proof.json");
  CHECK(run_latcert({"homology", d1, d2}).out == "H0 = Z\nH1 = Z/2\nH2 = 0\n");
  const Json answer = printed_json(run_latcert({"homology", d1, d2, "--json", "--cert", proof}));
  const Json file = Json::parse(read_text(proof));
  expect_accepted(file);
  CHECK(answer == file.at("answer"));

  const std::string other = folder.write("other.sms", sms_text(SparseMatrix(10, 15)));
  CHECK(run_latcert({"verify", proof, "--input", d1, "--input", d2}).status == 0);
  CHECK(run_latcert({"verify", proof, "--input", d1, "--input", other}).status == 1);
  if (const std::optional<std::string> proved = proved_program()) {
    CHECK(run_program({*proved, proof, "--input", d1, "--input", d2}).status == 0);
    CHECK(run_program({*proved, proof, "--input", d1, "--input", other}).status == 1);
  }
}

TEST_CASE("homology says why maps form no complex") {
  const TemporaryFolder folder;
  const std::string d1 = folder.write("d1.sms", sms_text(projective_plane()[0].transposed()));
  const std::string d2 = folder.write("d2.sms", sms_text(projective_plane()[1].transposed()));
  expect_refusal(run_latcert({"homology", d1, d2}), 2, "d2.sms is 15x10 and");
  expect_refusal(run_latcert({"homology", d1, d2}), 2, "if both are transposed");
  CHECK(run_latcert({"homology", d1, d2, "--transpose"}).out == "H0 = Z\nH1 = Z/2\nH2 = 0\n");
  const std::string edges = folder.write("edges.txt", "-1 1\n-1 1\n");
  expect_refusal(run_latcert({"homology", edges, "-"}, "1 -1\n2 1\n"), 2,
                 "row 2 of standard input times column 1 of " + edges + " is -3");
  CHECK(run_latcert({"homology"}).status == 2);
}

TEST_CASE("snf and group take the sparse path for large sparse input, whatever its format") {
  const std::string command = GENERATE("snf", "group");
  const SparseMatrix a = matching_boundaries(7).at(1);
  const TemporaryFolder folder;
  const std::string listed = folder.write("a.sms", sms_text(a));
  const std::string proof = folder.path("proof.json");
  const Json answer = printed_json(run_latcert({command, listed, "--json", "--cert", proof}));
  const Json file = Json::parse(read_text(proof));
  expect_accepted(file);
  CHECK(file.at("kind").string() == "sparse-" + command);
  CHECK(run_latcert({"verify", proof, "--input", listed}).status == 0);
  CHECK(answer == printed_json(run_latcert({command, "-", "--json"}, plain_text(a.dense()))));
  CHECK(keys_of(answer) == keys_of(printed_json(run_latcert({command, "-", "--json"}, "2 4\n"))));
  CHECK(run_latcert({command, listed}).status == 0);
}

TEST_CASE("A transform, another ring or a small matrix keeps snf on the dense path") {
  const TemporaryFile proof;
  const auto kind_for = [&proof](const SparseMatrix& a, std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), {"snf", "-", "--cert", proof.path()});
    CHECK(run_latcert(arguments, sms_text(a)).status == 0);
    return Json::parse(proof.read()).at("kind").string();
  };
  const SparseMatrix large(100, 100, {{3, 4, 2}});
  CHECK(kind_for(large, {}) == "sparse-snf");
  CHECK(kind_for(large, {"--transform"}) == "snf");
  CHECK(kind_for(large, {"--ring", "Z[i]"}) == "snf");
  CHECK(kind_for(SparseMatrix(99, 100, {{3, 4, 2}}), {}) == "snf");
  CHECK(suits_sparse_path(100, 100, 2000));
  CHECK(!suits_sparse_path(100, 100, 2001));
}

TEST_CASE("group answers for a matrix past the dense limit, and says what it leaves out") {
  const TemporaryFolder folder;
  const std::string a = folder.write("a.sms", sms_text(SparseMatrix(50'000, 50'000, {{7, 9, 6}})));
  const std::string proof = folder.path("proof.json");
  const Outcome outcome = run_latcert({"group", a, "--json", "--cert", proof});
  CHECK(printed_json(outcome) == Json::parse(R"({"torsion":["6"],"free_rank":49999})"));
  CHECK_THAT(outcome.err, has_text("generators and map are left out"));
  CHECK_THAT(run_latcert({"group", a}).out, has_text("Z/6 + Z^49999"));
  CHECK(run_latcert({"verify", proof, "--input", a}).status == 0);
}

}  // namespace latcert::testing
