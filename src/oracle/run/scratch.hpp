// A temporary folder that is removed even if this process is killed.
#pragma once

#include <string>

#include "oracle/run/child.hpp"

namespace latcert::oracle {

// A shell waits on a pipe from this process, and removes the folder if the pipe closes.
class ScratchFolder {
 public:
  // Makes a folder under TMPDIR whose name starts with `prefix`. Throws InputError if it cannot,
  // and LimitError if the system has no room for another process.
  explicit ScratchFolder(const std::string& prefix);
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  [[nodiscard]] const std::string& path() const { return path_; }
  // Leaves the folder in place for good.
  void keep();

 private:
  std::string path_;
  int janitor_ = -1;
  Descriptor lifeline_;
};

}  // namespace latcert::oracle
