// Files and folders that last as long as a test needs them.
#pragma once

#include <string>

namespace latcert::testing {

// The bytes of a file. Throws if it cannot be read.
std::string read_text(const std::string& path);

// A new folder, removed with its contents by the destructor.
class TemporaryFolder {
 public:
  TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder();

  [[nodiscard]] const std::string& path() const { return path_; }
  // The path of a file in the folder, which need not exist.
  [[nodiscard]] std::string path(const std::string& name) const { return path_ + "/" + name; }
  // Creates or replaces a file, and returns its path.
  std::string write(const std::string& name,  // NOLINT(modernize-use-nodiscard)
                    const std::string& content) const;
  [[nodiscard]] std::string read(const std::string& name) const { return read_text(path(name)); }
  [[nodiscard]] bool has(const std::string& name) const;
  // Leaves the folder in place, for files that a failure refers to.
  void keep() { kept_ = true; }

 private:
  std::string path_;
  bool kept_ = false;
};

// One file with the given content, alone in a temporary folder.
class TemporaryFile {
 public:
  explicit TemporaryFile(const std::string& content = "", const std::string& name = "file.txt")
      : path_(folder_.write(name, content)) {}

  [[nodiscard]] const std::string& path() const { return path_; }
  [[nodiscard]] std::string read() const { return read_text(path_); }

 private:
  TemporaryFolder folder_;
  std::string path_;
};

}  // namespace latcert::testing
