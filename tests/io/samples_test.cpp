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
namespace {

IntegerMatrix printed_input(const Json& rows) {
  IntegerMatrix matrix({}, rows.array().size(), rows.array()[0].array().size());
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    for (std::size_t j = 0; j < matrix.columns(); ++j) {
      matrix(i, j) = Integer::parse(rows.array()[i].array()[j].dump());
    }
  }
  return matrix;
}

// Each system has its own convention, so a result is compared by what all of them keep.
void expect_result_of(const IntegerMatrix& a, const std::string& system, const std::string& form,
                      const IntegerMatrix& result) {
  const IntegerMatrix basis = kernel(a).basis;
  const bool in_rows = system == "4ti2" || system == "gap" || system == "sympy";
  const IntegerMatrix vectors = in_rows ? result : result.transposed();
  if (form == "zsolve_zinhom") {
    CHECK(a * result.row_vector(0) == IntegerVector{10, 14});
  } else if (form == "zsolve_zhom") {
    CHECK(result.shape() == "0x3");
  } else if (form == "column_vector") {
    CHECK(result == IntegerMatrix{{3}, {4}});
  } else if (form == "snf_print" && system == "gp") {
    CHECK(smith(a).invariants.back() == result(0, a.rows() - smith(a).rank));
  } else if (form.starts_with("hnf_") || form.starts_with("snf_")) {
    CHECK(smith(result).invariants == smith(a).invariants);
  } else if (basis.rows() == 0 && system != "4ti2") {
    CHECK(result.entries().empty());
  } else if (form.starts_with("nullspace_")) {
    CHECK(kernel(kernel(vectors).basis).basis == basis);
  } else {
    CHECK(hermite(vectors).form == basis);
  }
}

}  // namespace

TEST_CASE("Every printed file reads as its input or as a result for it, or is no integer matrix") {
  const std::optional<std::string> folder = sample_path("printed");
  if (!folder) return;
  const std::map<std::string, std::string> refused{{"2x3.zbasis_stdout", "unequal length"},
                                                   {"range.Print", "unequal length"},
                                                   {"2x3.snf_transforms_view", "record of GAP"},
                                                   {"2x3.snf_transforms_print", "more than one"},
                                                   {"2x3.hnf_transform_pretty", "more than one"},
                                                   {"zero_dim.print", "more than one"},
                                                   {"zero_dim.repr", "more than one"},
                                                   {"1x3.nullspace_repr", "not an integer"},
                                                   {"2x3.nullspace_repr", "not an integer"}};
  const Json inputs = Json::parse(read_text(*folder + "/inputs.json"));
  std::size_t compared = 0;
  for (const auto& file : std::filesystem::recursive_directory_iterator(*folder)) {
    if (file.path().extension() != ".txt") continue;
    const std::string path = file.path().string();
    const std::filesystem::path stem = file.path().stem();
    INFO(path);
    if (refused.contains(stem)) {
      CHECK_THROWS_WITH(io::read_matrix(path), has_text(refused.at(stem)));
      continue;
    }
    const IntegerMatrix input = printed_input(inputs.at(stem.stem().string()));
    const std::string form = stem.extension().string().substr(1);
    if (io::has_word("print print_Mat pretty printp raw linewrap80 view Print Display repr str "
                     "srepr pretty_ascii pretty_unicode print_pretty",
                     form)) {
      CHECK(io::read_matrix(path) == input);
    } else {
      expect_result_of(input, file.path().parent_path().filename(), form, io::read_matrix(path));
    }
    ++compared;
  }
  CHECK(compared > 200);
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
