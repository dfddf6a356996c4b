#include "oracle/run/child.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <system_error>

#include "io/text.hpp"
#include "latcert/core/error.hpp"
#include "oracle/run/supervisor.hpp"

namespace latcert::oracle {
namespace {

void require_system_call(bool succeeded) {
  if (succeeded) return;
  throw LimitError("cannot start the solver: " + std::generic_category().message(errno));
}

// Sets `ours` to one end of a new pipe, which does not block, and returns the other.
Descriptor open_pipe(Descriptor& ours, bool we_write) {
  std::array<int, 2> ends{};
  require_system_call(pipe2(ends.data(), O_CLOEXEC) == 0);
  ours = Descriptor(we_write ? ends[1] : ends[0]);
  fcntl(ours.number(), F_SETFL, O_NONBLOCK);
  return Descriptor(we_write ? ends[0] : ends[1]);
}

// Appends what is there, and closes the pipe at its end. Returns whether there was anything.
bool read_some(Descriptor& pipe, std::string& text) {
  std::array<char, 16384> block;  // NOLINT(cppcoreguidelines-pro-type-member-init)
  const ssize_t length = pipe.number() < 0 ? 0 : read(pipe.number(), block.data(), block.size());
  if (length > 0) text.append(block.data(), static_cast<std::size_t>(length));
  if (length == 0) pipe = Descriptor();
  return length > 0;
}

}  // namespace

std::vector<std::string> environment_with(const std::vector<std::string>& settings) {
  std::vector<std::string> all = settings;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string_view text = *entry;
    const auto overrides = [name = text.substr(0, text.find('=') + 1)](const std::string& setting) {
      return setting.starts_with(name);
    };
    if (std::none_of(settings.begin(), settings.end(), overrides)) all.emplace_back(text);
  }
  return all;
}

std::vector<char*> pointers_to(std::vector<std::string>& texts) {
  std::vector<char*> pointers(texts.size() + 1);
  std::transform(texts.begin(), texts.end(), pointers.begin(),
                 [](auto& text) { return text.data(); });
  return pointers;
}

Descriptor::~Descriptor() {
  if (number_ >= 0) close(number_);
}

Child::Child(const std::string& command, const std::vector<std::string>& settings) {
  std::vector<std::string> words = {"/bin/sh", "-c", command};
  std::vector<std::string> variables = environment_with(settings);
  const std::vector<char*> arguments = pointers_to(words);
  const std::vector<char*> environment = pointers_to(variables);
  const Descriptor input = open_pipe(to_input_, true);
  const Descriptor output = open_pipe(from_output_, false);
  const Descriptor errors = open_pipe(from_errors_, false);
  std::array<int, 2> ends{};
  require_system_call(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) == 0);
  lifeline_ = Descriptor(ends[0]);
  const Descriptor far_end(ends[1]);

  supervisor_ = fork();
  require_system_call(supervisor_ >= 0);
  if (supervisor_ > 0) return;
  for (const Descriptor* ours : {&to_input_, &from_output_, &from_errors_, &lifeline_}) {
    close(ours->number());
  }
  supervise({arguments.data(), environment.data(), input.number(), output.number(), errors.number(),
             far_end.number()});
}

Child::~Child() {
  shutdown(lifeline_.number(), SHUT_WR);
  while (waitpid(supervisor_, nullptr, 0) < 0 && errno == EINTR) {
  }
}

// A solver may stop reading, and the SIGPIPE that this causes must not end latcert.
void Child::feed(std::string_view& input) {
  sigset_t broken_pipe;
  sigset_t before;
  sigemptyset(&broken_pipe);
  sigaddset(&broken_pipe, SIGPIPE);
  pthread_sigmask(SIG_BLOCK, &broken_pipe, &before);
  const ssize_t length = write(to_input_.number(), input.data(), input.size());
  if (length >= 0) {
    input.remove_prefix(static_cast<std::size_t>(length));
  } else if (errno == EPIPE) {
    input = {};
  }
  const timespec at_once = {};
  sigtimedwait(&broken_pipe, nullptr, &at_once);
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
}

bool Child::read_output() { return read_some(from_output_, output_); }

bool Child::read_errors() {
  constexpr std::size_t kKept = 4096;
  if (errors_.size() > kKept) errors_.erase(0, errors_.size() - kKept);
  return read_some(from_errors_, errors_);
}

void Child::read_status() {
  int status = 0;
  if (recv(lifeline_.number(), &status, sizeof status, MSG_WAITALL) != sizeof status) {
    throw LimitError("the process that watches the solver has died, or could not start it");
  }
  status_ = WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
}

Child::End Child::exchange(std::string_view input, Until until, double seconds,
                           std::size_t most_bytes) {
  using Clock = std::chrono::steady_clock;
  const Clock::time_point start = Clock::now();
  output_.clear();
  errors_.clear();
  for (bool exited = false;;) {
    if (input.empty() && until == Until::exit) to_input_ = Descriptor();
    const double left = seconds - std::chrono::duration<double>(Clock::now() - start).count();
    std::array<pollfd, 4> watched = {{{input.empty() ? -1 : to_input_.number(), POLLOUT, 0},
                                      {from_output_.number(), POLLIN, 0},
                                      {from_errors_.number(), POLLIN, 0},
                                      {lifeline_.number(), POLLIN, 0}}};
    poll(watched.data(), watched.size(), static_cast<int>(std::clamp(left, 0.0, 60.0) * 1000) + 1);
    if (watched[0].revents != 0) feed(input);
    if (!exited && watched[3].revents != 0) {
      read_status();
      exited = true;
    }
    const std::size_t known = output_.size();
    const bool printed = read_output();
    const bool complained = read_errors();
    if (output_.size() > most_bytes) return End::flood;
    if (until == Until::line_end && output_.find('\n', known) != std::string::npos)
      return End::line;
    if (exited && ((!printed && !complained) || left < -1)) return End::exited;
    if (!exited && left <= 0) return End::timeout;
  }
}

bool Child::has_unread_output() const {
  pollfd watched = {from_output_.number(), POLLIN, 0};
  return poll(&watched, 1, 0) > 0 && (watched.revents & POLLIN) != 0;
}

std::string Child::last_error() const {
  const std::string_view text = io::trimmed(errors_);
  return io::abridged(io::printable(io::trimmed(text.substr(text.rfind('\n') + 1))), 200);
}

}  // namespace latcert::oracle
