#include "oracle/run/scratch.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <system_error>

#include "core/quote.hpp"
#include "latcert/core/error.hpp"

namespace latcert::oracle {
namespace {

// A solver that is still being killed may add a file, hence the second try.
constexpr const char* kJanitorScript =
    R"(trap '' HUP INT TERM; read -r _; PATH=$PATH:/usr/bin:/bin; )"
    R"(rm -rf -- "$0" || { sleep 1; rm -rf -- "$0"; })";

// Returns 0 or an error number. In a session of its own, the shell survives the signal that ends
// this process's group.
int start_janitor(pid_t& janitor, std::string folder, const Descriptor& input) {
  std::array<std::string, 3> words = {"/bin/sh", "-c", kJanitorScript};
  const std::array<char*, 5> arguments = {words[0].data(), words[1].data(), words[2].data(),
                                          folder.data(), nullptr};
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, input.number(), STDIN_FILENO);
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) {
    posix_spawn_file_actions_addopen(&actions, stream, "/dev/null", O_WRONLY, 0);
  }
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID);
  const int error =
      posix_spawn(&janitor, arguments[0], &actions, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

}  // namespace

ScratchFolder::ScratchFolder(const std::string& prefix) {
  const char* parent = std::getenv("TMPDIR");  // NOLINT(concurrency-mt-unsafe)
  path_ = std::string(parent != nullptr && *parent == '/' ? parent : "/tmp") + '/' + prefix;
  path_ += "XXXXXX";
  if (mkdtemp(path_.data()) == nullptr) {
    const std::string cause = std::generic_category().message(errno);
    throw InputError("cannot make the folder " + in_quotes(path_) + ": " + cause);
  }
  std::array ends = {-1, -1};
  int error = pipe2(ends.data(), O_CLOEXEC) == 0 ? 0 : errno;
  lifeline_ = Descriptor(ends[1]);
  if (error == 0) error = start_janitor(janitor_, path_, Descriptor(ends[0]));
  if (error == 0) return;
  rmdir(path_.c_str());
  throw LimitError("cannot start a process: " + std::generic_category().message(error));
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  if (janitor_ > 0) std::filesystem::remove_all(path_, ignored);
  keep();
}

void ScratchFolder::keep() {
  if (janitor_ <= 0) return;
  kill(janitor_, SIGKILL);
  while (waitpid(janitor_, nullptr, 0) < 0 && errno == EINTR) {
  }
  janitor_ = -1;
}

}  // namespace latcert::oracle
