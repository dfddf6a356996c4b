// A shell command that is fed and read under limits on time and output.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace latcert::oracle {

// This process's environment, overridden by settings NAME=value.
std::vector<std::string> environment_with(const std::vector<std::string>& settings);
// As execve() takes them, with a null pointer at the end.
std::vector<char*> pointers_to(std::vector<std::string>& texts);

// Owns a file descriptor.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor();
  [[nodiscard]] int number() const { return number_; }

 private:
  int number_;
};

class Child {
 public:
  enum class Until { exit, line_end };
  enum class End { exited, line, timeout, flood };

  // `settings` are NAME=value, and override this process's environment. Throws LimitError if the
  // system has no room for another process.
  Child(const std::string& command, const std::vector<std::string>& settings);
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  // Kills the command and all that it started, and returns when they are gone.
  ~Child();

  // Writes `input` and collects output. To wait for the exit also closes the input.
  End exchange(std::string_view input, Until until, double seconds, std::size_t most_bytes);

  // Whether the command has printed anything that no exchange has read.
  [[nodiscard]] bool has_unread_output() const;
  // Of the last exchange.
  [[nodiscard]] const std::string& output() const { return output_; }
  // The last line on standard error during the last exchange.
  [[nodiscard]] std::string last_error() const;
  // After End::exited: the exit status, or as in a shell 128 plus the number of the signal.
  [[nodiscard]] int status() const { return status_; }

 private:
  void feed(std::string_view& input);
  bool read_output();
  bool read_errors();
  void read_status();

  int supervisor_ = -1;
  Descriptor to_input_;
  Descriptor from_output_;
  Descriptor from_errors_;
  Descriptor lifeline_;
  std::string output_;
  std::string errors_;
  int status_ = 0;
};

}  // namespace latcert::oracle
