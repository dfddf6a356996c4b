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
  // If latcert was started without a standard stream, one of the pipes has that number.
  std::array streams = {plan.input, plan.output, plan.errors};
  for (int& stream : streams) stream = fcntl(stream, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  int target = STDIN_FILENO;
  for (const int stream : streams) dup2(stream, target++);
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

// Calls `visit(folder, name)` for the entries of a folder of /proc whose names are numbers.
void for_each_numbered(const char* path, const auto& visit) {
  const int folder = open(path, O_RDONLY | O_DIRECTORY);
  alignas(dirent64) std::array<char, 4096> block{};
  for (ssize_t size = 0; (size = getdents64(folder, block.data(), block.size())) > 0;) {
    for (ssize_t offset = 0; offset < size;) {
      const auto* entry = reinterpret_cast<const dirent64*>(block.data() + offset);
      offset += entry->d_reclen;
      if (entry->d_name[0] >= '0' && entry->d_name[0] <= '9') visit(folder, entry->d_name);
    }
  }
  close(folder);
}

// Returns whether there were any.
bool kill_own_children() {
  bool found = false;
  for_each_numbered("/proc", [&found](int processes, const char* pid) {
    if (parent_of(processes, pid) == getpid()) found |= kill(leading_number(pid), SIGKILL) == 0;
  });
  return found;
}

// Closes what an exec would. A pipe of another solver that stayed open here would never end.
void close_private_descriptors(int lifeline) {
  for_each_numbered("/proc/self/fd", [lifeline](int /*folder*/, const char* name) {
    const int number = leading_number(name);
    if (number != lifeline && fcntl(number, F_GETFD) == FD_CLOEXEC) close(number);
  });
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
  sigset_t all_but_child;
  sigfillset(&all_but_child);
  sigdelset(&all_but_child, SIGCHLD);
  pollfd watched = {lifeline, POLLIN, 0};
  while (true) {
    siginfo_t info{};
    // Left unreaped, the solver keeps the number of its group from being used again.
    const int result = waitid(P_ALL, 0, &info, WEXITED | WNOHANG | WNOWAIT);
    if (result != 0 || info.si_pid == solver) return;
    if (info.si_pid != 0) {
      waitpid(info.si_pid, nullptr, 0);
    } else if (ppoll(&watched, 1, nullptr, &all_but_child) > 0) {
      return;
    }
  }
}

}  // namespace

void supervise(const Supervision& plan) {
  // It must outlive latcert, whether a signal goes to latcert's group or to all of that name.
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, nullptr);
  setsid();
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  std::signal(SIGCHLD, [](int /*number*/) {});

  const pid_t solver = fork();
  if (solver == 0) become_solver(plan);
  if (solver < 0) _exit(kCannotStart);
  setpgid(solver, solver);
  for (const int end : {plan.input, plan.output, plan.errors}) close(end);
  close_private_descriptors(plan.lifeline);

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
