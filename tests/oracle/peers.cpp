// Each adapter, and with it each convention, against the real program.
#include "latcert/oracle/peers.hpp"

#include "latcert/oracle/corpus.hpp"
#include "running.hpp"

namespace latcert::testing {

TEST_CASE("Every peer answers the papers' examples rightly in its convention", "[volume]") {
  for (const oracle::Peer& peer : oracle::peers()) {
    std::optional<oracle::InstalledAdapter> adapter;
    try {
      adapter.emplace(peer);
    } catch (const InputError& absent) {
      report_skipped(absent.what());
      continue;
    }
    oracle::SolverOptions options = adapter->options();
    options.case_seconds = options.startup_seconds = 300;
    oracle::Solver solver(options);
    for (const AnyRing& ring : std::vector<AnyRing>{Integers{}, Residues{8}}) {
      for (const oracle::Task task : oracle::kAllTasks) {
        if (!peer.offers(task, ring)) continue;
        std::size_t passed = 0;
        oracle::for_each_corpus_entry(
            oracle::blank_problem(task, ring), 1, 0, [&](const oracle::CorpusEntry& entry) {
              if (entry.id.find("/paper/") == std::string::npos &&
                  entry.id.find("/abstractalgebra") == std::string::npos)
                return;
              const oracle::Trial trial = solver.attempt(entry.problem);
              INFO(peer.name << " on " << entry.id << ": " << trial.reason << "\n" << trial.output);
              CHECK(!trial.failed());
              if (trial.result == oracle::Trial::Result::passed) ++passed;
            });
        INFO(peer.name << " " << oracle::task_name(task));
        CHECK(passed >= 2);
      }
    }
  }
}

TEST_CASE("The fuzzer finds the fault in matkermod of PARI 2.15.2") {
  const auto gp = peer_program("gp");
  if (!gp) return;
  const bool faulty = run_program({*gp, "-q", "-f"}, "print(matkermod([0;0;0], 6))").out == "[;]\n";
  if (!faulty) return report_skipped("this PARI has no fault in matkermod");
  const Json report =
      Workplace().fuzz({"kernel", "--peer", "pari", "--mod", "6", "--case-timeout", "60"});
  REQUIRE(report.at("failures").array().size() == 1);
  CHECK(report.at("failures").array()[0].at("shape").string() == "3x1");
  CHECK(report.at("failures").array()[0].at("reason").string().ends_with("is missing: (1)"));
}

TEST_CASE("A peer's folder is removed, however the run ends") {
  const Workplace here;
  // The compiler is named by a relative path, leaves a file of its own and never finishes.
  here.write("cc", R"(: > "$TMPDIR/half.o"; : > compiling; exec sleep 600)");
  const std::string end = GENERATE(as<std::string>(), "kill -9 $!", "kill -ALRM $!");
  const std::string script =
      R"(mkdir tmp; CC='sh ./cc' TMPDIR=$PWD/tmp "$0" fuzz hnf --peer flint --time-limit 600 & )"
      "until [ -f compiling ]; do sleep 0.02; done; " +
      end + "; until rmdir tmp 2> /dev/null; do sleep 0.02; done";
  const RunOptions options = {.folder = here.path(), .timeout_seconds = 60};
  CHECK(run_program({"sh", "-c", script, latcert_program()}, "", options).status == 0);
}

TEST_CASE("An adapter is printed as it stands, and a peer refuses what it lacks") {
  CHECK(run_latcert({"adapter", "gap"}).out == read_text(source_path("src/oracle/adapters/gap.g")));
  const Outcome absent =
      run_latcert({"fuzz", "hnf", "--peer", "flint"}, "", {.environment = {"CC=false"}});
  CHECK(absent.status == 2);
  CHECK_THAT(absent.err, has_text("libflint-dev"));
  if (!peer_program("gp")) return;
  CHECK_THAT(run_latcert({"fuzz", "hnf", "--peer", "pari", "--ring", "Z[i]"}).err,
             has_text("has no hnf over Z[i]"));
}

}  // namespace latcert::testing
