#include "support/temporary.hpp"

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <system_error>

#include "oracle/run/scratch.hpp"

namespace latcert::testing {
namespace {

// Holds all the folders of this program, so that none stays when it crashes or is killed.
oracle::ScratchFolder& common_folder() {
  static oracle::ScratchFolder folder("latcert-test-");
  return folder;
}

}  // namespace

std::string read_text(const std::string& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path);
  std::ostringstream content;
  content << file.rdbuf();
  return content.str();
}

TemporaryFolder::TemporaryFolder() : path_(common_folder().path() + "/XXXXXX") {
  if (mkdtemp(path_.data()) == nullptr) {
    throw std::system_error(errno, std::generic_category(), "creating " + path_);
  }
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  if (kept_) {
    common_folder().keep();
  } else {
    std::filesystem::remove_all(path_, ignored);
  }
}

std::string TemporaryFolder::write(const std::string& name, const std::string& content) const {
  std::ofstream file(path(name), std::ios::binary);
  if (!(file << content).flush()) throw std::runtime_error("cannot write " + path(name));
  return path(name);
}

bool TemporaryFolder::has(const std::string& name) const {
  return std::filesystem::exists(path(name));
}

}  // namespace latcert::testing
