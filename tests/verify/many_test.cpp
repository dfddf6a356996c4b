#include <sys/stat.h>

#include <filesystem>

#include "verify/fixtures.hpp"

namespace latcert::testing {
namespace {

// Two files, a stream of five lines, and two files that are no certificates.
void fill_with_certificates(const TemporaryFolder& folder) {
  std::filesystem::create_directories(folder.path("all/deeper"));
  folder.write("all/b.json", false_certificate());
  folder.write("all/a.cert", true_certificate());
  folder.write("all/deeper/c.jsonl", "{\"cut\n" + true_certificate() + "\r\n" +
                                         false_certificate() + std::string(100, '[') + "\n" +
                                         true_certificate());
  folder.write("all/README", "");
  folder.write("all/.hidden.json", "");
}

}  // namespace

TEST_CASE("A run goes on after a bad item, and names each") {
  const TemporaryFolder folder;
  fill_with_certificates(folder);
  const Outcome outcome =
      expect_verify(folder, {"all", "none.json", "--junit", "r.xml"}, 1,
                    "8 cases: 3 passed, 2 failed, 2 unreadable, 1 past a limit\n");
  CHECK_THAT(outcome.out,
             has_text("all/b.json: failed: ") && has_text("all/deeper/c.jsonl:1: unreadable: ") &&
                 has_text("c.jsonl:4: failed") && has_text("none.json: unreadable: cannot read"));
  CHECK_THAT(outcome.err, has_text("passed over 1 file"));
  CHECK_THAT(folder.read("r.xml"), has_text(R"(tests="8" failures="2" errors="3")") &&
                                       has_text(R"(name="all/a.cert"/>)"));
}

TEST_CASE("Streams are told from single certificates") {
  const TemporaryFolder folder;
  const std::string good = true_certificate();
  CHECK(expect_verify(folder, {"-"}, 0, "2 cases: 2 passed\n", good + good).err.empty());
  expect_verify(folder, {"-"}, 2, "standard input:1: unreadable", "{\"cut\n" + good);
  expect_verify(folder, {"-"}, 2, "standard input:2: unreadable", good + good.substr(0, 50));
  expect_verify(folder, {"-", "--lines"}, 0, "1 case: 1 passed", good);
  expect_verify(folder, {"-", "--lines"}, 2, "3 cases: 1 passed, 2 unreadable", "x\ny\n" + good);
  expect_verify(folder, {"-", "--junit", "-"}, 0, "<?xml", good);
  expect_verify(folder, {"-", "--junit", "-", "--json"}, 2, "not both", good);
  expect_verify(folder, {"-", "--shard", "0/2"}, 2, "--shard", good);
}

TEST_CASE("Nothing to check is no success") {
  const TemporaryFolder folder;
  expect_verify(folder, {"."}, 2, "there is no certificate in .");
  folder.write("good.json", true_certificate());
  folder.write("empty.jsonl", "\n");
  expect_verify(folder, {"good.json", "empty.jsonl"}, 2, "there is no certificate in empty.jsonl");
}

TEST_CASE("Cycles of links, broken links and pipes in a folder cause no hang") {
  const TemporaryFolder folder;
  folder.write("good.json", true_certificate());
  std::filesystem::create_directory_symlink(".", folder.path("loop"));
  std::filesystem::create_symlink("none", folder.path("broken.json"));
  REQUIRE(::mkfifo(folder.path("pipe.json").c_str(), 0600) == 0);
  expect_verify(folder, {"."}, 2, "3 cases: 1 passed, 2 unreadable");
}

TEST_CASE("A line of a corpus must repeat its certificate truly") {
  const TemporaryFolder folder;
  const Json certificate = Json::parse(true_certificate());
  Json line = Json::Object{
      {"format", "latcert-corpus"}, {"version", std::size_t{1}}, {"certificate", certificate}};
  for (const char* key : {"ring", "problem", "answer"}) line.set(key, certificate.at(key));
  line.set("task", "hnf");
  expect_verify(folder, {"-"}, 1, "the line's kind is not", line.dump());
  line.set("task", "det");
  expect_verify(folder, {"-"}, 0, "valid", line.dump());
  line.at("answer").set("det", "2");
  expect_verify(folder, {"-"}, 1, "the line's answer is not its certificate's", line.dump());
}

TEST_CASE("Jobs and shards change no report") {
  const TemporaryFolder folder;
  fill_with_certificates(folder);
  const Outcome whole = expect_verify(
      folder, {"all", "--report", "whole.json", "--junit", "whole.xml"}, 1, "7 cases");
  CHECK(expect_verify(folder, {"all", "--jobs", "3", "--json"}, 1, "7 cases").out ==
        folder.read("whole.json"));
  for (const std::string index : {"1", "2", "3", "4"}) {
    run_latcert({"verify", "all", "--shard", index + "/4", "--report", index}, "", {folder.path()});
  }
  const Outcome merged = run_latcert(
      {"merge", "3", "1", "4", "2", "--report", "m.json", "--junit", "m.xml"}, "", {folder.path()});
  CHECK(merged.status == whole.status);
  CHECK(merged.out == whole.out);
  CHECK(folder.read("m.json") == folder.read("whole.json"));
  CHECK(folder.read("m.xml") == folder.read("whole.xml"));
  CHECK(run_latcert({"merge", "1", "2", "3"}, "", {folder.path()}).status == 2);
  CHECK_THAT(run_latcert({"merge", "all/a.cert"}, "", {folder.path()}).err,
             has_text("all/a.cert: not a report"));
}

TEST_CASE("A folder with more names than are held at once is walked whole and in order") {
  const TemporaryFolder folder;
  const std::string first = folder.write("10000.json", true_certificate());
  for (int k = 10001; k < 19000; ++k)
    std::filesystem::create_hard_link(first, folder.path(std::to_string(k) + ".json"));
  const Json report = Json::parse(
      expect_verify(folder, {".", "--shard", "1000/1000", "--json"}, 0, "9 passed").out);
  CHECK(report.at("settings").at("certificates").count() == 9000);
  CHECK(report.at("passes").array().back().at("name").string() == "./18999.json");
}

}  // namespace latcert::testing
