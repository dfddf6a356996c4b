#include "latcert/io/file.hpp"

#include <filesystem>

#include "latcert/core/error.hpp"
#include "support/catch.hpp"
#include "support/environment.hpp"
#include "support/process.hpp"
#include "support/temporary.hpp"

namespace latcert::testing {
namespace {

std::ptrdiff_t files_in(const TemporaryFolder& folder) {
  return std::distance(std::filesystem::directory_iterator(folder.path()), {});
}

}  // namespace

TEST_CASE("A file is replaced whole, and keeps its permissions and its links") {
  namespace fs = std::filesystem;
  const TemporaryFolder folder;
  const std::string path = folder.write("old", "a longer old text");
  const fs::perms private_file = fs::perms::owner_read | fs::perms::owner_write;
  fs::permissions(path, private_file);
  fs::create_symlink("old", folder.path("link"));
  const std::string content(100000, '\0');
  io::write_file(folder.path("link"), content);
  CHECK(io::read_file(path) == content);
  CHECK(fs::is_symlink(folder.path("link")));
  CHECK(fs::status(path).permissions() == private_file);
  CHECK(files_in(folder) == 2);
}

TEST_CASE("A file that cannot be read or written is named") {
  const TemporaryFolder folder;
  CHECK_THROWS_WITH(io::read_file(folder.path("none")), has_text("none: No such file"));
  CHECK_THROWS_AS(io::read_file(folder.path()), InputError);
  CHECK_THROWS_AS(io::write_file(folder.path("none/file"), "x"), InputError);
  CHECK_THROWS_AS(io::write_file(folder.path(), "x"), InputError);
  CHECK_THROWS_AS(io::write_file("/dev/full", "x"), LimitError);
}

TEST_CASE("A write that runs out of room leaves the old file and no other") {
  const TemporaryFolder folder;
  const std::string path = folder.write("out.txt", "old");
  const Outcome outcome =
      run_program({"sh", "-c", R"(ulimit -f 1; exec "$0" convert - "$1")", latcert_program(), path},
                  "100 100 M\n0 0 0\n");
  CHECK(outcome.status == 3);
  CHECK_THAT(outcome.err, has_text("cannot write"));
  CHECK(folder.read("out.txt") == "old");
  CHECK(files_in(folder) == 1);
}

}  // namespace latcert::testing
