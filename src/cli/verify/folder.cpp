#include "cli/verify/folder.hpp"

#include <dirent.h>

#include <cerrno>
#include <memory>
#include <string_view>
#include <system_error>

#include "latcert/core/error.hpp"

namespace latcert::cli {

std::optional<std::string> SortedFolder::next() {
  if (names_.empty() && has_more_) read_names();
  if (names_.empty()) return std::nullopt;
  last_ = std::move(names_.extract(names_.begin()).value());
  return path_ + (path_.ends_with('/') ? "" : "/") + last_;
}

void SortedFolder::read_names() {
  constexpr std::size_t kNamesAtOnce = 8192;
  has_more_ = false;
  const auto close = [](DIR* open) { ::closedir(open); };
  const std::unique_ptr<DIR, decltype(close)> folder(::opendir(path_.c_str()), close);
  while (folder) {
    errno = 0;
    const dirent* entry = ::readdir(folder.get());
    if (entry == nullptr) break;
    const std::string_view name = static_cast<const char*>(entry->d_name);
    if (name.starts_with('.') || name <= last_) continue;
    if (names_.size() == kNamesAtOnce) {
      has_more_ = true;
      if (name > *names_.rbegin()) continue;
      names_.erase(std::prev(names_.end()));
    }
    names_.emplace(name);
  }
  if (const int code = errno; code != 0) {
    throw InputError("cannot read " + path_ + ": " + std::generic_category().message(code));
  }
}

}  // namespace latcert::cli
