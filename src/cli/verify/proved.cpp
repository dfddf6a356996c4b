#include "cli/verify/proved.hpp"

#include <fcntl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <algorithm>
#include <array>
#include <cerrno>
#include <climits>
#include <csignal>
#include <cstdlib>
#include <system_error>

#include "core/limit_names.hpp"
#include "io/text.hpp"
#include "latcert/core/error.hpp"

namespace latcert::cli {
namespace {

constexpr const char* kProvedName = "latcert-proved";

std::string own_folder() {
  std::array<char, PATH_MAX> buffer{};
  const ssize_t length = ::readlink("/proc/self/exe", buffer.data(), buffer.size());
  const std::string path(buffer.data(), length > 0 ? static_cast<std::size_t>(length) : 0);
  return path.substr(0, path.rfind('/'));
}

bool is_program(const std::string& path) {
  struct stat status {};
  return ::stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode) &&
         ::access(path.c_str(), X_OK) == 0;
}

[[noreturn]] void fail_to_start(int code) {
  throw LimitError(std::string("cannot start ") + kProvedName + ": " +
                   std::generic_category().message(code));
}

// The proved checker works under the limits of this process.
std::vector<std::string> checker_command(const std::string& program) {
  std::vector<std::string> command{program, "--lines", "-"};
  for (const NamedLimit& limit : kNamedLimits) {
    command.emplace_back("--limit");
    command.push_back(std::string(limit.name) + '=' + std::to_string(limits().*limit.value));
  }
  return command;
}

// Runs between fork and exec, where only async-signal-safe calls are allowed.
[[noreturn]] void become_checker(const std::vector<char*>& command, int socket) {
#ifdef __linux__
  // A time limit ends latcert without running destructors.
  ::prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
  const int shared = ::fcntl(socket, F_DUPFD, STDERR_FILENO + 1);
  if (::dup2(shared, STDIN_FILENO) >= 0 && ::dup2(shared, STDOUT_FILENO) >= 0) {
    ::execv(command.front(), command.data());
  }
  ::_exit(EXIT_FAILURE);
}

}  // namespace

std::string find_proved_program() {
  const char* path = std::getenv("PATH");
  std::vector<std::string> folders{own_folder(), ""};
  for (const char c : std::string_view(path == nullptr ? "" : path)) {
    if (c == ':') {
      folders.emplace_back();
    } else {
      folders.back() += c;
    }
  }
  for (const std::string& folder : folders) {
    std::string program = folder + "/" + kProvedName;
    if (!folder.empty() && is_program(program)) return program;
  }
  throw InputError(std::string("--proved needs ") + kProvedName +
                   ", which is neither beside latcert nor on PATH");
}

ProvedVerdict ProvedChecker::check(std::string certificate) {
  if (process_ < 0) start();
  // In JSON a tab is allowed exactly where a line end is.
  std::replace(certificate.begin(), certificate.end(), '\n', '\t');
  certificate += '\n';
  const std::string reply = exchange(certificate);
  if (reply.size() > 2 && io::is_one_of(reply[0], "0123") && reply[1] == ' ' &&
      reply.find('\n') == reply.size() - 1) {
    const auto outcome = static_cast<io::Outcome>(reply[0] - '0');
    if (outcome == io::Outcome::limit) stop();  // Running out of memory may have ended it.
    return {outcome, io::printable(io::trimmed(reply.substr(2)))};
  }
  stop();
  return {io::Outcome::error,
          reply.empty() ? "it ended without a verdict" : "it printed " + io::quote(reply)};
}

// A socket, unlike a pipe, can be written without a signal when the reader has died.
void ProvedChecker::start() {
  std::vector<std::string> words = checker_command(program_);
  std::vector<char*> command(words.size() + 1, nullptr);
  for (std::size_t k = 0; k < words.size(); ++k) command[k] = words[k].data();
  std::array<int, 2> ends{};
  if (::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) fail_to_start(errno);
  process_ = ::fork();
  if (process_ == 0) become_checker(command, ends[1]);
  const int code = errno;
  ::close(ends[1]);
  if (process_ < 0) {
    ::close(ends[0]);
    fail_to_start(code);
  }
  socket_ = ends[0];
}

void ProvedChecker::stop() {
  if (process_ < 0) return;
  ::close(socket_);
  ::kill(process_, SIGKILL);
  while (::waitpid(process_, nullptr, 0) < 0 && errno == EINTR) {
  }
  process_ = -1;
}

std::string ProvedChecker::exchange(const std::string& line) const {
  constexpr std::size_t kLongestReply = 65536;
  for (std::string_view rest = line; !rest.empty();) {
    const ssize_t sent = ::send(socket_, rest.data(), rest.size(), MSG_NOSIGNAL);
    if (sent < 0 && errno != EINTR) break;
    if (sent > 0) rest.remove_prefix(static_cast<std::size_t>(sent));
  }
  std::string reply;
  std::array<char, 4096> block{};
  while (!io::contains(reply, "\n") && reply.size() < kLongestReply) {
    const ssize_t count = ::recv(socket_, block.data(), block.size(), 0);
    if (count == 0 || (count < 0 && errno != EINTR)) break;
    if (count > 0) reply.append(block.data(), static_cast<std::size_t>(count));
  }
  return reply;
}

}  // namespace latcert::cli
