// The entry point of every test program: Catch2, then the comparison of the two checkers.
#if __has_include(<catch2/catch_session.hpp>)
#include <catch2/catch_session.hpp>
#include <catch2/catch_test_case_info.hpp>
#include <catch2/reporters/catch_reporter_event_listener.hpp>
#include <catch2/reporters/catch_reporter_registrars.hpp>
using ListenerBase = Catch::EventListenerBase;
#else
#define CATCH_CONFIG_RUNNER
#include <catch2/catch.hpp>
using ListenerBase = Catch::TestEventListenerBase;
#endif

#include <exception>
#include <iostream>

#include "support/agreement.hpp"
#include "support/environment.hpp"

namespace {

class TestNamer : public ListenerBase {
 public:
  using ListenerBase::ListenerBase;

  void testCaseStarting(const Catch::TestCaseInfo& test) override {
    latcert::testing::current_test() = test.name;
  }
};

}  // namespace

CATCH_REGISTER_LISTENER(TestNamer)

int main(int argc, char** argv) {
  try {
    const bool passed = Catch::Session().run(argc, argv) == 0;
    latcert::testing::current_test() = "agreement of the two checkers";
    const bool agreed = latcert::testing::checkers_agree(std::cerr);
    for (const std::string& report : latcert::testing::skip_reports()) std::cerr << report << '\n';
    return passed && agreed ? 0 : 1;
  } catch (const std::exception& error) {
    std::cerr << "FAILED: " << error.what() << '\n';
    return 1;
  }
}
