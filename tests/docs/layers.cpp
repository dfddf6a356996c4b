// The sources follow the picture in docs/architecture.md.
#include <filesystem>
#include <map>

#include "io/text.hpp"
#include "support/catch.hpp"
#include "support/environment.hpp"
#include "support/temporary.hpp"

namespace latcert::testing {
namespace {

// The folders that a file's own includes start with, after any `latcert/`.
std::vector<std::string> included_layers(std::string_view source) {
  std::vector<std::string> layers;
  io::LineCursor lines(source);
  while (const auto line = lines.next_filled()) {
    std::string_view path = line->text;
    for (const std::string_view start :
         {"#include \"latcert/", "#include <latcert/", "#include \""}) {
      if (!path.starts_with(start)) continue;
      path.remove_prefix(start.size());
      if (io::contains(path, "/")) layers.emplace_back(path.substr(0, path.find('/')));
    }
  }
  return layers;
}

}  // namespace

TEST_CASE("Each layer includes only those below it") {
  const std::map<std::string, std::string> may_use{
      {"core", ""},
      {"certificate", "core"},
      {"check", "core certificate"},
      {"solve", "core certificate"},
      {"io", "core certificate"},
      {"api", "core certificate check solve"},
      {"oracle", "core certificate check solve io api"},
      {"cli", "core certificate check solve io api oracle"}};
  std::size_t includes = 0;
  for (const char* root : {"src", "include/latcert"}) {
    for (const auto& file : std::filesystem::recursive_directory_iterator(source_path(root))) {
      const std::filesystem::path path = file.path().lexically_relative(source_path(root));
      if (!path.has_parent_path() || !io::has_word(".cpp .hpp", path.extension().string()))
        continue;
      const std::string layer = *path.begin();
      INFO(file.path().string());
      REQUIRE(may_use.contains(layer));
      for (const std::string& used : included_layers(read_text(file.path()))) {
        INFO(used);
        CHECK((used == layer || io::has_word(may_use.at(layer), used)));
        ++includes;
      }
    }
  }
  CHECK(includes > 0);
}

}  // namespace latcert::testing
