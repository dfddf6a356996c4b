#include "support/process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <ostream>
#include <stdexcept>
#include <system_error>
#include <thread>

#include "oracle/run/child.hpp"
#include "support/environment.hpp"
#include "support/temporary.hpp"

namespace latcert::testing {
namespace {

int wait_for_exit(pid_t child, const std::string& name, double timeout_seconds) {
  using Seconds = std::chrono::duration<double>;
  const auto start = std::chrono::steady_clock::now();
  int status = 0;
  for (pid_t ended = 0; ended != child; ended = waitpid(child, &status, WNOHANG)) {
    if (ended < 0) throw std::system_error(errno, std::generic_category(), "waiting for " + name);
    const Seconds elapsed = std::chrono::steady_clock::now() - start;
    if (elapsed.count() > timeout_seconds) {
      kill(child, SIGKILL);
      waitpid(child, &status, 0);
      throw std::runtime_error(name + " did not end in time");
    }
    std::this_thread::sleep_for(std::clamp(elapsed / 8, Seconds(0.0005), Seconds(0.1)));
  }
  return WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
}

}  // namespace

std::ostream& operator<<(std::ostream& out, const Outcome& outcome) {
  return out << "status " << outcome.status << "\nstandard output:\n"
             << outcome.out << "\nstandard error:\n"
             << outcome.err;
}

// The three streams are files, so that no pipe can fill up and block either side.
Outcome run_program(const std::vector<std::string>& command, const std::string& input,
                    const RunOptions& options) {
  const TemporaryFolder streams;
  const std::string in = streams.write("in", input);
  const std::string out = streams.write("out", "");
  const std::string err = streams.write("err", "");
  const std::string& target = options.output_file.empty() ? out : options.output_file;
  std::vector<std::string> words = command;
  std::vector<std::string> settings = oracle::environment_with(options.environment);
  const std::string& name = command.at(0);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, in.c_str(), O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, target.c_str(),
                                   O_WRONLY | O_CREAT | O_TRUNC, S_IRUSR | S_IWUSR);
  posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, err.c_str(), O_WRONLY, 0);
  if (!options.folder.empty()) {
    posix_spawn_file_actions_addchdir_np(&actions, options.folder.c_str());
  }
  pid_t child = 0;
  const int error =
      posix_spawnp(&child, name.c_str(), &actions, nullptr, oracle::pointers_to(words).data(),
                   oracle::pointers_to(settings).data());
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw std::system_error(error, std::generic_category(), "starting " + name);

  const int status = wait_for_exit(child, name, options.timeout_seconds);
  return {status, read_text(out), read_text(err)};
}

Outcome run_latcert(std::vector<std::string> arguments, const std::string& input,
                    const RunOptions& options) {
  arguments.insert(arguments.begin(), latcert_program());
  return run_program(arguments, input, options);
}

}  // namespace latcert::testing
