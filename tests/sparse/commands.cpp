#include "latcert/api/sparse.hpp"
#include "sparse/fixtures.hpp"
#include "support/catch.hpp"
#include "support/certificates.hpp"
#include "support/process.hpp"
#include "support/temporary.hpp"

namespace latcert::testing {
namespace {

Json printed_json(const Outcome& outcome) {
  INFO(outcome);
  REQUIRE(outcome.status == 0);
  return Json::parse(outcome.out);
}

void expect_refusal(const Outcome& outcome, int status, const std::string& part_of_message) {
  CHECK(outcome.status == status);
  CHECK(outcome.out.empty());
  CHECK_THAT(outcome.err, has_text(part_of_message));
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

}  // namespace latcert::testing
