#include "oracle/run/supervisor.hpp"

#include <dirent.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <charconv>
#include <csignal>
#include <string_view>

namespace latcert::oracle {
namespace {

constexpr int kCannotStart = 126;

[[noreturn]] void become_solver(const Supervision& plan) {
  setpgid(0, 0);
  dup2(plan.input, STDIN_FILENO);
  dup2(plan.output, STDOUT_FILENO);
  dup2(plan.errors, STDERR_FILENO);
  for (const int number : {SIGPIPE, SIGXFSZ}) std::signal(number, SIG_DFL);
  sigset_t none;
  sigemptyset(&none);
  pthread_sigmask(SIG_SETMASK, &none, nullptr);
  // Shrinking a crash repeats it hundreds of times.
  const rlimit no_core = {0, 0};
  setrlimit(RLIMIT_CORE, &no_core);
  execve(plan.arguments[0], plan.arguments, plan.environment);
  _exit(kCannotStart);
}

pid_t leading_number(std::string_view text) {
  pid_t number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return number;
}

// From the file `stat` of a process, which reads "pid (name) state parent ...".
pid_t parent_of(int processes, const char* pid) {
  const int folder = openat(processes, pid, O_RDONLY | O_DIRECTORY);
  const int file = openat(folder, "stat", O_RDONLY);
  std::array<char, 256> bytes{};
  const ssize_t length = read(file, bytes.data(), bytes.size());
  close(file);
  close(folder);
  const std::string_view text(bytes.data(), length > 0 ? static_cast<std::size_t>(length) : 0);
  const std::size_t name_end = text.rfind(')');
  if (name_end == std::string_view::npos || name_end + 4 > text.size()) return 0;
  return leading_number(text.substr(name_end + 4));
}

// Returns whether there were any.
bool kill_own_children() {
  const int processes = open("/proc", O_RDONLY | O_DIRECTORY);
  alignas(dirent64) std::array<char, 4096> block{};
  bool found = false;
  for (ssize_t size = 0; (size = getdents64(processes, block.data(), block.size())) > 0;) {
    for (ssize_t offset = 0; offset < size;) {
      const auto* entry = reinterpret_cast<const dirent64*>(block.data() + offset);
      offset += entry->d_reclen;
      const pid_t pid = leading_number(entry->d_name);
      if (pid > 0 && parent_of(processes, entry->d_name) == getpid()) {
        found = kill(pid, SIGKILL) == 0 || found;
      }
    }
  }
  close(processes);
  return found;
}

// Descendants that left the solver's process group become children as their parents die.
void reap_descendants() {
  for (pid_t ended = 0; (ended = waitpid(-1, nullptr, WNOHANG)) >= 0;) {
    if (ended > 0) continue;
    if (!kill_own_children()) return;
    waitpid(-1, nullptr, 0);
  }
}

void wait_for_end(pid_t solver, int lifeline) {
  sigset_t none;
  sigemptyset(&none);
  pollfd watched = {lifeline, POLLIN, 0};
  while (true) {
    siginfo_t info{};
    // Left unreaped, the solver keeps the number of its group from being used again.
    const int result = waitid(P_ALL, 0, &info, WEXITED | WNOHANG | WNOWAIT);
    if (result != 0 || info.si_pid == solver) return;
    if (info.si_pid != 0) {
      waitpid(info.si_pid, nullptr, 0);
    } else if (ppoll(&watched, 1, nullptr, &none) > 0) {
      return;
    }
  }
}

}  // namespace

void supervise(const Supervision& plan) {
  // In a session of its own, it survives the signal that ends latcert's process group.
  setsid();
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  sigset_t child;
  sigemptyset(&child);
  sigaddset(&child, SIGCHLD);
  pthread_sigmask(SIG_BLOCK, &child, nullptr);
  std::signal(SIGCHLD, [](int /*number*/) {});

  const pid_t solver = fork();
  if (solver == 0) become_solver(plan);
  if (solver < 0) _exit(kCannotStart);
  setpgid(solver, solver);
  for (const int end : {plan.input, plan.output, plan.errors}) close(end);

  wait_for_end(solver, plan.lifeline);
  kill(-solver, SIGKILL);
  kill(solver, SIGKILL);
  int status = 0;
  waitpid(solver, &status, 0);
  reap_descendants();
  send(plan.lifeline, &status, sizeof status, MSG_NOSIGNAL);
  _exit(0);
}

}  // namespace latcert::oracle
