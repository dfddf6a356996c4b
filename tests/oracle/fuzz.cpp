// `latcert fuzz` against solvers with planted faults, and against ill-behaved programs.
#include <algorithm>

#include "io/text.hpp"
#include "running.hpp"
#include "support/certificates.hpp"

namespace latcert::testing {
namespace {

Json only_failure(const Json& report) {
  REQUIRE(report.at("failures").array().size() == 1);
  return report.at("failures").array()[0];
}

void expect_no_failure(const std::string& cases) {
  for (const char* task : {"hnf", "snf", "kernel", "solve", "det"}) {
    const Json report =
        Workplace().fuzz(joined({task, "--cases", cases, "--min-size", "0"}, planted("none")));
    INFO(report);
    CHECK(report.at("counts").at("passed").dump() == cases);
  }
}

// Whether a process with the number in this file is running. A zombie has no command line.
bool is_running(const Workplace& here, const std::string& file) {
  const std::string pid(io::trimmed(here.read(file)));
  return !run_program({"cat", "/proc/" + pid + "/cmdline"}).out.empty();
}

}  // namespace

TEST_CASE("Each planted fault is found within 1000 cases, shrunk to at most 4x4, and replayed",
          "[volume]") {
  for (const Words& row :
       std::vector<Words>{{"overflow", "det", "wrong", "the determinant is"},
                          {"floating-point", "det", "wrong", "the determinant is"},
                          {"unsaturated", "kernel", "wrong", "sublattice of index"},
                          {"unreduced", "hnf", "wrong", "is not reduced"},
                          {"negative-pivot", "hnf", "wrong", "should be"},
                          {"broken-chain", "snf", "wrong", "chain is broken"},
                          {"ignored-equations", "solve", "wrong", "is no solution"},
                          {"zero-column", "hnf", "crash", "signal 6"},
                          {"hang", "hnf", "hang", "no answer within 1 s"},
                          {"chatter", "kernel", "unreadable", "the output"}}) {
    const Workplace here;
    const Json failure = only_failure(here.fuzz(joined({row[1]}, planted(row[0]))));
    INFO(row[0] << ": " << failure);
    CHECK(failure.at("fault").string() == row[2]);
    CHECK_THAT(failure.at("reason").string(), has_text(row[3]));
    CHECK(failure.at("A").array().size() <= 4);
    CHECK(failure.at("A").array()[0].array().size() <= 4);
    if (row[2] == "wrong")
      expect_accepted(Json::parse(here.read(failure.at("refutation").string())));
    const Outcome replay =
        run_program({"sh", "-c", failure.at("replay").string()}, "", {here.path()});
    CHECK(replay.status == 1);
    CHECK_THAT(replay.out, has_text(failure.at("reason").string()));
  }
}

TEST_CASE("A correct solver draws no report", "[volume]") {
  expect_no_failure("300");
  CHECK(Workplace()
            .fuzz(joined({"solve", "--cases", "15"}, planted("none", false)))
            .at("valid")
            .boolean());
}

TEST_CASE("A correct solver draws no report in 10,000 cases of each task", "[.long]") {
  expect_no_failure("10000");
}

TEST_CASE("The solver is told the task and the ring") {
  const std::string latcert =
      oracle::shell_word(latcert_program()) + " $LATCERT_TASK - --format headed ";
  const Workplace here;
  for (const Words& words : std::vector<Words>{
           {"snf", "--ring", "GF(3)[x]", "--solver", latcert + "--ring \"$LATCERT_RING\""},
           {"howell", "--mod", "12", "--solver", latcert + "--mod $LATCERT_MODULUS"}}) {
    CHECK(here.fuzz(joined(words, {"--cases", "8", "--case-timeout", "60"})).at("valid").boolean());
  }
  const Json failure =
      only_failure(here.fuzz({"symplectic", "--mod", "2", "--line-mode", "--solver",
                              "while read -r line; do echo isotropic: yes; done"}));
  CHECK(failure.at("shape").string() == "2x2");
}

TEST_CASE("Four shards merge into the report of one run") {
  for (const char* fault : {"none", "unreduced"}) {
    const Workplace here;
    const Words run =
        joined({"fuzz", "hnf", "--cases", "60", "--max-failures", "2"}, planted(fault));
    Words merge = {"merge", "--json"};
    for (const std::string shard : {"1", "2", "3", "4"}) {
      CHECK(here.run(joined(run, {"--shard", shard + "/4", "--report", shard})).status <= 1);
      merge.push_back(shard);
    }
    const Outcome whole = here.run(joined(run, {"--json"}));
    CHECK(whole.status == (fault == std::string("none") ? 0 : 1));
    CHECK(here.run(merge).out == whole.out);
  }
}

TEST_CASE("Floods, stray lines and programs that cannot start or answer are told apart") {
  const Workplace here;
  const Words once = {"det", "--max-shrinks", "0", "--case-timeout", "60", "--solver"};
  CHECK_THAT(only_failure(here.fuzz(joined(once, {"yes"}))).at("reason").string(),
             has_text("more than 1048576 bytes"));
  CHECK(only_failure(here.fuzz(joined(once, {"echo a >&2; echo b >&2; exit 7"})))
            .at("reason")
            .string() == "exited with status 7: b");
  // The input is larger than a pipe, and is never read.
  CHECK(only_failure(here.fuzz({"hnf", "--min-size", "60", "--family", "huge", "--max-shrinks", "0",
                                "--solver", "exit 1"}))
            .at("fault")
            .string() == "crash");
  const auto refused = [&here](const Words& words, const std::string& message) {
    expect_refusal(here.run(joined({"fuzz", "det"}, words)), 2, message);
  };
  refused({"--solver", "./absent"}, "cannot start the solver");
  refused({"--line-mode", "--solver", "while read -r line; do echo skip; done"}, "skipped 500");
  refused({"--line-mode", "--solver", "while read -r line; do printf '1\\n1\\n'; done"},
          "more than one line");
  // The banner comes alone, and the answer to the first problem only after the second is asked.
  refused({"--line-mode", "--solver",
           "echo Welcome; read -r a; while read -r b; do echo 1; done; echo 1"},
          "such as \"Welcome\"");
  refused({}, "needs one of");
  refused({"--solver", "true", "--cases", "0"}, "--cases must lie between");
  refused({"--peer", "magma"}, "unknown peer");
}

TEST_CASE("A solver in line mode that never ends its line is told so") {
  const Json failure = only_failure(
      Workplace().fuzz({"det", "--max-shrinks", "0", "--startup-timeout", "0.05", "--case-timeout",
                        "0.05", "--line-mode", "--solver", "while read -r a; do printf 1; done"}));
  CHECK_THAT(failure.at("reason").string(), has_text("end and flush the line"));
}

TEST_CASE("Only a refutation is saved under that name") {
  const Json failure = only_failure(Workplace().fuzz({"det", "--solver", "echo 0.5"}));
  CHECK(failure.at("fault").string() == "wrong");
  CHECK(failure.find("refutation") == nullptr);
}

TEST_CASE("A solver has its standard input even if latcert has none") {
  const Words command = {"sh",   "-c",  R"("$@" <&-)", "sh", latcert_program(),
                         "fuzz", "det", "--cases",     "2"};
  const Workplace here;
  CHECK(run_program(joined(command, planted("none", false)), "", {here.path()}).status == 0);
}

TEST_CASE("No process outlives its case, not even one that leaves its group") {
  const Workplace here;
  const std::string escape =
      "setsid sh -c 'echo $$ > new; mv new pid; exec sleep 600' & until [ -f pid ]; do sleep 0.02; "
      "done; ";
  const Words run = {"fuzz", "det", "--max-shrinks", "0", "--case-timeout", "600", "--solver"};
  SECTION("when the solver exits") {
    CHECK(here.run(joined(run, {escape + "exit 1"})).status == 1);
  }
  SECTION("when latcert is killed") {
    const std::string script =
        "\"$@\" & until [ -f pid ]; do sleep 0.02; done; kill -9 $!; "
        "while [ -d /proc/$(cat pid) ]; do sleep 0.02; done";
    CHECK(run_program(
              joined({"sh", "-c", script, "sh", latcert_program()}, joined(run, {escape + "wait"})),
              "", {.folder = here.path(), .timeout_seconds = 60})
              .status == 0);
  }
  SECTION("when the process that watches the solver is told to end too") {
    CHECK(here.run(joined(run, {escape + "kill $PPID; exit 1"})).status == 1);
  }
  CHECK(!is_running(here, "pid"));
}

TEST_CASE("A solver's own suite can use the generators and the judge") {
  const RunOptions seeded = {.environment = {"RC_PARAMS=seed=1"}};
  CHECK(run_program({built_program("own_suite")}, "", seeded).status == 0);
  const Outcome wrapped = run_program({built_program("own_suite"), "wrap"}, "", seeded);
  CHECK(wrapped.status == 1);
  CHECK_THAT(wrapped.err, has_text("[["));
  CHECK_THAT(wrapped.err, has_text("the determinant is"));
}

}  // namespace latcert::testing
