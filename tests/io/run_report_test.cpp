#include "latcert/io/run_report.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cstdlib>

#include "io/batch/progress.hpp"
#include "latcert/core/error.hpp"
#include "support/catch.hpp"
#include "support/environment.hpp"
#include "support/temporary.hpp"

namespace latcert::testing {
namespace {

io::RunReport shard_report(const char* shard, std::size_t seed = 1) {
  io::RunReport report("fuzz", io::Shard::parse(shard));
  report.set_setting("seed", seed);
  return report;
}

void count_slow_cases(int descriptor) {
  io::Progress progress("cases", 5, descriptor);
  progress.advance(false, {});
  progress.advance(true, io::Progress::Clock::now() + std::chrono::hours(1));
}

}  // namespace

TEST_CASE("A shard is I/N with I from 1") {
  CHECK(io::Shard::parse("2/4").holds(5));
  CHECK_FALSE(io::Shard::parse("2/4").holds(4));
  for (const char* text :
       {"0/4", "5/4", "1/0", "1", "-1/4", "1/4/2", "1/99999999999999999999999", ""}) {
    CHECK_THROWS_AS(io::Shard::parse(text), InputError);
  }
}

TEST_CASE("A report lists a bounded number of cases and counts all") {
  io::RunReport report("verify");
  for (std::size_t k = 2500; k-- > 0;) report.add({k, "case", io::Outcome::unreadable, "bad"});
  CHECK(report.listed().size() == io::RunReport::kListed);
  CHECK(report.listed().back()->position == io::RunReport::kListed - 1);
  CHECK_THAT(report.to_text(),
             has_text("and 1500 more") && has_text("2500 cases: 0 passed, 2500 unreadable"));
  CHECK_THAT(report.to_junit(), has_text(R"(tests="2500" failures="0" errors="2500")") &&
                                    has_text("1500 cases not listed"));
  CHECK(report.overall() == io::Outcome::unreadable);
  report.add({2500, "false", io::Outcome::failed});
  CHECK(report.overall() == io::Outcome::failed);
}

TEST_CASE("Names and reasons stay text in every form of a report") {
  io::RunReport report("verify");
  report.add({0,
              "a\"><b>&\n\x1B[0m\xFF\xEF\xBF\xBF",
              io::Outcome::failed,
              "]]>\xC3\xA9",
              {{"A", "<\x01"}}});
  CHECK_THAT(report.to_junit(),
             has_text(R"(name="a&#34;&#62;&#60;b&#62;&#38;\x0A\x1B[0m\xFF\xEF\xBF\xBF")") &&
                 has_text("]]&#62;\xC3\xA9\n  A: &#60;\\x01\n"));
  CHECK_THAT(report.to_text(), has_text("\\x0A\\x1B[0m"));
  CHECK(io::RunReport::from_json(Json::parse(report.to_json().dump())).to_text() ==
        report.to_text());
}

TEST_CASE("Only all the shards of one run merge") {
  const auto merged = io::RunReport::merged;
  CHECK_THROWS_WITH(merged({shard_report("1/3"), shard_report("3/3")}), has_text("2/3 is missing"));
  CHECK_THROWS_WITH(merged({shard_report("1/2"), shard_report("1/2")}), has_text("given twice"));
  CHECK_THROWS_WITH(merged({shard_report("1/2"), shard_report("2/3")}), has_text("different runs"));
  CHECK_THROWS_WITH(merged({shard_report("1/2"), shard_report("2/2", 7)}),
                    has_text("different runs"));

  io::RunReport report = shard_report("1/2");
  report.add({0, "first", io::Outcome::failed});
  Json file = report.to_json();
  file.at("counts").set("failed", std::size_t{0});
  CHECK_THROWS_WITH(io::RunReport::from_json(file), has_text("listed than counted"));
  file = report.to_json();
  file.set("shard", "2/2");
  CHECK_THROWS_WITH(io::RunReport::from_json(file), has_text("not in shard"));
}

TEST_CASE("Progress is shown on a terminal and nowhere else") {
  const TemporaryFile log;
  const int file = ::open(log.path().c_str(), O_WRONLY);
  count_slow_cases(file);
  ::close(file);
  CHECK(log.read().empty());

  const int screen = ::posix_openpt(O_RDWR | O_NOCTTY);
  if (screen < 0) return report_skipped("this system has no pseudo-terminals");
  REQUIRE((::grantpt(screen) == 0 && ::unlockpt(screen) == 0));
  const int terminal = ::open(::ptsname(screen), O_WRONLY | O_NOCTTY);
  count_slow_cases(terminal);
  ::close(terminal);
  std::string shown;
  for (char c = 0; ::read(screen, &c, 1) == 1;) shown += c;
  ::close(screen);
  const std::string line = "2 of 5 cases, 1 failed";
  CHECK(shown == "\r" + line + "\r\r" + std::string(line.size(), ' ') + "\r");
}

}  // namespace latcert::testing
