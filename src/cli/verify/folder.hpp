// The names in a folder, in order and in bounded memory.
#pragma once

#include <optional>
#include <set>
#include <string>

namespace latcert::cli {

// Hands out the names that do not start with a dot, in byte order. A large folder is read again
// for each few thousand names, which costs far less than checking their files.
class SortedFolder {
 public:
  explicit SortedFolder(std::string path) : path_(std::move(path)) {}

  [[nodiscard]] const std::string& path() const { return path_; }
  // The path of the next entry. Throws InputError if the folder cannot be read.
  std::optional<std::string> next();

 private:
  void read_names();

  std::string path_;
  std::set<std::string> names_;
  std::string last_;
  bool has_more_ = true;
};

}  // namespace latcert::cli
