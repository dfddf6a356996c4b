// Public files and the exact output of five systems, against values that are known independently.
#include <filesystem>
#include <map>

#include "io/reading.hpp"
#include "io/text.hpp"
#include "latcert/api/normal_form.hpp"
#include "latcert/io/write.hpp"
#include "support/environment.hpp"
#include "support/temporary.hpp"

namespace latcert::testing {

TEST_CASE("Every printed form of an input reads as that input") {
  const std::optional<std::string> folder = sample_path("printed");
  if (!folder) return;
  const Json inputs = Json::parse(read_text(*folder + "/inputs.json"));
  std::size_t compared = 0;
  for (const auto& file : std::filesystem::recursive_directory_iterator(*folder)) {
    const std::filesystem::path stem = file.path().stem();
    const Json* input = inputs.find(stem.stem().string());
    const std::string form = stem.extension().string();
    if (input == nullptr ||
        !io::has_word(
            ".print .print_Mat .pretty .printp .raw .linewrap80 .view .Print .Display .repr "
            ".str .srepr .pretty_ascii .pretty_unicode .print_pretty",
            form)) {
      continue;
    }
    INFO(file.path().string());
    const IntegerMatrix matrix = io::read_matrix(file.path().string());
    REQUIRE(matrix.rows() == input->array().size());
    for (std::size_t i = 0; i < matrix.rows(); ++i) {
      IntegerVector row;
      for (const Json& entry : input->array()[i].array())
        row.push_back(Integer::parse(entry.dump()));
      CHECK(matrix.row_vector(i) == row);
    }
    ++compared;
  }
  CHECK(compared > 100);
}

TEST_CASE("Every public sample is read, or its format is named as unsupported") {
  const std::optional<std::string> folder = sample_path();
  if (!folder) return;
  const std::map<std::string, std::string> unsupported{{"maple-dense1.matrix", "Maple"},
                                                       {"maple-sparse1.matrix", "Maple"},
                                                       {"sparse-row.matrix", "sparse-row"},
                                                       {"n5k1.mtx", "complex Matrix Market"}};
  const std::string sources = read_text(*folder + "/SOURCES.md");
  std::size_t shapes = 0;
  for (const auto& file : std::filesystem::recursive_directory_iterator(*folder)) {
    const std::string path = file.path().string();
    const std::string name = file.path().filename().string();
    if (!file.is_regular_file() || io::contains(path, "/printed/") || name.ends_with(".md"))
      continue;
    INFO(path);
    if (unsupported.contains(name)) {
      CHECK_THROWS_WITH(io::read_matrix(path),
                        has_text(unsupported.at(name)) && has_text("unsupported"));
      continue;
    }
    const io::Table table = io::read_table_file(path);
    CHECK_NOTHROW(io::nonzero_entries(table, Integers{}));
    if (io::contains(path, "/qoblib/")) continue;
    // The table of sources has a row: | path | bytes | shape, remarks | ...
    const std::string size = "/" + name + " | " + std::to_string(file.file_size()) + " | ";
    const std::size_t row = sources.find(size);
    REQUIRE(row != std::string::npos);
    const std::string rest = sources.substr(row + size.size(), 20);
    CHECK(table.shape() == rest.substr(0, rest.find_first_of(", ")));
    ++shapes;
  }
  CHECK(shapes > 80);
}

TEST_CASE("Samples have the invariants that PARI/GP gives them") {
  const std::optional<std::string> folder = sample_path();
  if (!folder) return;
  struct Known {
    const char* path;
    std::size_t rank;
    std::int64_t last;
  };
  for (const Known& known :
       {Known{"linbox/sms.matrix", 9, 1440000},
        Known{"linbox/matrix-market-coordinate.matrix", 9, 1440000},
        Known{"linbox/30_30_27.sms", 27, 15444}, Known{"spasm/small.sms", 4, 36},
        Known{"suitesparse/skew_int32.mtx", 6, 106200049128},
        Known{"suitesparse/karate.mtx", 24, 1}, Known{"ski-lls/n3c5-b1.mtx", 9, 1}}) {
    INFO(known.path);
    const IntegerVector invariants = smith(io::read_matrix(*folder + "/" + known.path)).invariants;
    REQUIRE(invariants.size() == known.rank);
    CHECK(invariants.back() == known.last);
  }
}

TEST_CASE("Each market split instance is solved by its published solution") {
  const std::optional<std::string> folder = sample_path("qoblib");
  if (!folder) return;
  for (std::filesystem::path path : std::filesystem::directory_iterator(*folder)) {
    if (path.extension() != ".dat") continue;
    INFO(path.string());
    const IntegerMatrix system = io::read_matrix(path.string());
    IntegerVector x =
        io::to_vector(io::read_table_file(path.replace_extension(".opt.sol").string()), Integers{});
    x.emplace_back(-1);
    CHECK(system * x == IntegerVector(system.rows()));
  }
}

}  // namespace latcert::testing
