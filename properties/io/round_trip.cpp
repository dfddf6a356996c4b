#include "io/text.hpp"
#include "latcert/core/error.hpp"
#include "latcert/io/read.hpp"
#include "latcert/io/write.hpp"
#include "support/property.hpp"

namespace latcert::testing {
namespace {

std::vector<io::Format> written_formats(bool integers) {
  std::vector<io::Format> formats;
  const char* names = integers ? "plain headed csv tsv json gp gap sympy sage mathematica latex "
                                 "mtx sms fplll numpy matlab flint"
                               : "plain headed csv tsv json gp gap sympy sage mathematica latex";
  for (const std::string_view name : io::words_of(names)) formats.push_back(io::format_named(name));
  return formats;
}

template <EuclideanRing R>
void expect_round_trip(const Matrix<R>& matrix) {
  for (const io::Format format : written_formats(std::is_same_v<R, Integers>)) {
    const std::string text = io::write_matrix(io::spelled(matrix), format);
    PROP_EQUAL(io::to_matrix(io::read_table(text, text), matrix.ring()), matrix);
    PROP_EQUAL(io::to_matrix(io::read_table(text, text, {format}), matrix.ring()), matrix);
  }
}

std::string picked_file(const IntegerMatrix& matrix) {
  return io::write_matrix(io::spelled(matrix), pick::one_of(written_formats(true)));
}

}  // namespace

TEST_CASE("Each writer's output reads back equal, detected or named") {
  for_each_ring([](const auto& ring) {
    for_all(150, [&] { expect_round_trip(pick::matrix(ring, Shape::up_to(4, 4))); });
  });
}

TEST_CASE("Entries that look like shapes or grouped digits read back equal") {
  for_all(600, [] {
    const std::size_t rows = pick::count(0, 3);
    IntegerMatrix matrix({}, rows, pick::count(0, 4));
    for (Integer& entry : matrix.entries())
      entry = pick::one_of<int>({0, 1, 2, 3, -1, 100, 999, 1000});
    expect_round_trip(matrix);
  });
}

TEST_CASE("Line ends, marks, comments and titles change no matrix") {
  for_all(600, [] {
    const IntegerMatrix matrix = pick::matrix(Integers{}, Shape::up_to(4, 4));
    PROP_ASSUME(!matrix.entries().empty());
    std::string text = picked_file(matrix);
    text.insert(
        0, pick::one_of<std::string>({"", "# a comment, 1 2\n", "\n\n", "The matrix of 3 May:\n"}));
    if (pick::flag()) text = io::replaced(text, "-", "\u2212");
    if (pick::flag()) text.pop_back();
    text = io::replaced(text, "\n", pick::one_of<std::string>({"\n", "\r\n", "\r", " \n", "\n\n"}));
    if (pick::flag()) text.insert(0, "\uFEFF");
    PROP_EQUAL(io::to_matrix(io::read_table(text, text), Integers{}), matrix);
  });
}

TEST_CASE("A damaged file is read or refused, with no other kind of error") {
  for_all(1500, [] {
    std::string text = picked_file(pick::matrix(Integers{}, Shape::up_to(3, 3), Family::small));
    constexpr std::string_view kCharacters = "[](){},;\"\\\n\t .-=#%&~|ex0";
    for (std::size_t edits = pick::count(1, 4); edits > 0; --edits) {
      const std::size_t at = pick::count(0, text.size());
      text.erase(at, pick::count(0, 2));
      text.insert(at, 1, kCharacters[pick::index(kCharacters.size())]);
    }
    try {
      const io::Table table = io::read_table(text, "A.txt");
      for (const auto& entry : io::nonzero_entries(table, Integers{})) {
        PROP_ASSERT(entry.row < table.rows() && entry.column < table.columns());
      }
    } catch (const Error& error) {
      PROP_ASSERT(std::string_view(error.what()).starts_with("A.txt"));
    }
  });
}

}  // namespace latcert::testing
