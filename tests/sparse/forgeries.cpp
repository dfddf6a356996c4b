#include "latcert/api/sparse.hpp"
#include "latcert/check/verify.hpp"
#include "solve/normal_form/smith.hpp"
#include "sparse/fixtures.hpp"
#include "support/catch.hpp"
#include "support/mutation.hpp"

namespace latcert::testing {
namespace {

DenseCore core_of(Indices rows, Indices columns, const IntegerMatrix& matrix) {
  auto found = solver::smith_invariants(matrix);
  return {std::move(rows), std::move(columns), matrix, found.invariants, found.witness};
}

// One round and a core, so that every part of the witness is in use.
SparseSmithCertificate smith_with_core() {
  const SparseMatrix a(IntegerMatrix{{2, 4, 0, 0}, {2, 10, 12, 0}, {0, 0, 0, 0}});
  const EliminationRound round{2, {{1, 0, -1}}, {{0, 0}}};
  return {{}, a, {2, 6}, 2, {false, {round}, core_of({1, 2}, {1}, {{3}, {6}})}};
}

// Z/2 + Z/6 + Z.
SparseGroupCertificate diagonal_group() {
  return group(SparseMatrix(IntegerMatrix{{2, 0, 0}, {0, 6, 0}}));
}

Json with_entries(const char* entries) {
  Json file = to_json(smith_with_core());
  file.at("problem").at("A").set("entries", Json::parse(entries));
  return file;
}

}  // namespace

TEST_CASE("A forged round is rejected") {
  SparseSmithCertificate c = smith_with_core();
  expect_accepted(c);
  EliminationRound& round = c.elimination.rounds[0];
  SECTION("a divisor that is not positive") {
    round.divisor = GENERATE(0, -2);
    expect_rejected(c, "is_positive", "round 1");
  }
  SECTION("a divisor that leaves a remainder") {
    round.divisor = 4;
    expect_rejected(c, "divides_entries", "entry (1, 1)");
  }
  SECTION("a row added to itself, which scales it") {
    round.operations.push_back({1, 1, 1});
    c.elimination.core = core_of({1, 2}, {1}, {{6}, {12}});
    c.invariants = {2, 12};
    expect_rejected(c, "is_row_operation", "operation 2");
  }
  SECTION("a row outside the matrix") {
    round.operations.push_back(
        GENERATE(ElementaryOperation{3, 0, 0}, ElementaryOperation{0, 3, 1}));
    expect_rejected(c, "is_row_operation", "operation 2");
  }
  SECTION("a pivot that is no unit, is used twice, or lies outside") {
    using Pivot = std::array<std::size_t, 2>;
    round.pivots.push_back(GENERATE(Pivot{1, 1}, Pivot{0, 0}, Pivot{2, 3}, Pivot{9, 9}));
    expect_rejected(c, "is_unit_pivot", "round 1");
  }
  SECTION("a pivot whose column is not cleared") {
    round.operations.clear();
    c.elimination.core = core_of({0, 1, 2}, {1}, {{1}, {5}, {6}});
    c.invariants = {2, 2};
    expect_rejected(c, "avoids_pivots", "entry (2, 1)");
  }
}

TEST_CASE("Unit pivots that are not triangular are rejected") {
  const SparseMatrix a(IntegerMatrix{{1, 2}, {2, 1}});
  const Elimination witness{false, {{1, {}, {{0, 0}, {1, 1}}}}, {}};
  expect_rejected(SparseSmithCertificate{{}, a, {1, 1}, 2, witness}, "avoids_pivots", "(2, 1)");
}

TEST_CASE("A forged core is rejected") {
  SparseSmithCertificate c = smith_with_core();
  DenseCore& core = c.elimination.core;
  SECTION("a row outside") {
    core = core_of({1, 2, 4}, {1}, {{3}, {6}, {0}});
    expect_rejected(c, "in_range", "rows of the core");
  }
  SECTION("a column outside") {
    core = core_of({1, 2}, {1, 3}, {{3, 0}, {6, 0}});
    expect_rejected(c, "in_range", "columns of the core");
  }
  SECTION("a row left out") {
    core = core_of({2}, {1}, {{6}});
    c.invariants = {2, 12};
    expect_rejected(c, "covers_entries", "entry (2, 2)");
  }
  SECTION("a column left out") {
    core = core_of({1, 2}, {0}, {{0}, {0}});
    c.invariants = {2};
    c.rank = 1;
    expect_rejected(c, "covers_entries", "entry (2, 2)");
  }
  SECTION("lists that would ask for a matrix past the limits") {
    core.rows.resize(10'000, 1);
    core.columns.resize(10'000, 1);
    expect_rejected(c, "has_shape", "the core");
  }
  SECTION("other entries") {
    core = core_of({1, 2}, {1}, {{3}, {7}});
    c.invariants = {2, 2};
    expect_rejected(c, "equals", "the core's entries");
  }
  SECTION("other invariants") {
    core.invariants = {1};
    c.invariants = {2, 2};
    expect_rejected(c, "equals", "the core");
  }
}

TEST_CASE("A sparse Smith answer must be the one that the witness gives") {
  SparseSmithCertificate c = smith_with_core();
  c.rank = 3;
  expect_rejected(c, "has_size", "invariants");
  c.invariants = {2, 6, 6};
  expect_rejected(c, "matches_elimination");
  c.rank = 2;
  c.invariants = GENERATE(IntegerVector{1, 3}, IntegerVector{6, 2}, IntegerVector{2, -6});
  expect_rejected(c, "matches_elimination");
}

TEST_CASE("A forged sparse group is rejected") {
  SparseGroupCertificate c = diagonal_group();
  IntegerMatrix& generators = c.generators.emplace(IntegerMatrix::identity({}, 3));
  IntegerMatrix& map = c.map.emplace(generators);
  expect_accepted(c);
  SECTION("a quotient of the group, which the map is onto") {
    c.torsion = {2, 2};
    expect_rejected(c, "has_structure", "the group");
  }
  SECTION("a free factor left out") {
    c.free_rank = 0;
    generators = generators.row_range(0, 2);
    map = map.column_range(0, 2);
    expect_rejected(c, "has_structure", "free rank 1");
  }
  SECTION("a map that nothing checks") {
    c.generators.reset();
    expect_rejected(c, "has_both_maps");
    c.map.reset();
    expect_accepted(c);
  }
  SECTION("too few generators") {
    generators = generators.row_range(0, 2);
    expect_rejected(c, "has_shape", "generators");
  }
  SECTION("too short a map") {
    map = map.row_range(0, 2);
    expect_rejected(c, "has_shape", "map");
  }
  SECTION("a map that is not reduced") {
    map(1, 1) = 7;
    expect_rejected(c, "is_reduced", "map");
  }
  SECTION("a map that does not respect the relations") {
    const std::size_t column = GENERATE(1U, 2U);
    map(0, column) = 1;
    generators(0, column) = -1;
    expect_rejected(c, "vanishes_in_quotient", "A*map");
  }
  SECTION("a map that is not onto") {
    const std::size_t column = GENERATE(1U, 2U);
    map(column, column) = 2;
    expect_rejected(c, "vanishes_in_quotient", "generators*map");
  }
}

TEST_CASE("A forged homology is rejected") {
  HomologyCertificate c = homology(projective_plane());
  expect_accepted(c);
  SECTION("no map") { expect_rejected(HomologyCertificate{{}, {}, {{}}, {}}, "has_boundaries"); }
  SECTION("a witness too many") {
    c.eliminations.emplace_back();
    expect_rejected(c, "has_size", "eliminations");
  }
  SECTION("a group too many") {
    c.homology.emplace_back();
    expect_rejected(c, "has_size", "homology");
  }
  SECTION("torsion left out") {
    c.homology[1].torsion.clear();
    expect_rejected(c, "has_structure", "H1");
  }
  SECTION("an orientation that does not exist") {
    c.homology[2].free_rank = 1;
    expect_rejected(c, "has_structure", "H2");
  }
  SECTION("maps that do not fit") {
    c.boundaries[1] = SparseMatrix(10, 16);
    expect_rejected(c, "composes_to_zero", "shapes");
  }
  SECTION("maps with the right invariants that form no complex") {
    IntegerMatrix changed = c.boundaries[1].dense();
    changed.swap_columns(0, 1);
    c.boundaries[1] = SparseMatrix(changed);
    c.eliminations[1] = smith(c.boundaries[1]).elimination;
    expect_rejected(c, "composes_to_zero", "d2*d1 is not zero");
  }
}

TEST_CASE("A sparse matrix in a certificate has one spelling as a list, or is dense") {
  expect_malformed(with_entries(R"([[0,1,"4"],[0,0,"2"]])"), "entries[1]: is out of order");
  expect_malformed(with_entries(R"([[0,0,"1"],[0,0,"1"]])"), "out of order");
  expect_malformed(with_entries(R"([[0,0,"0"]])"), "may not be zero");
  expect_malformed(with_entries(R"([[0,4,"1"]])"), "outside");
  expect_malformed(with_entries(R"([[0,0,"01"]])"), "spelled");
  expect_malformed(with_entries(R"([[0,0]])"), "two indices and an integer");
  Json file = to_json(smith_with_core());
  file.at("problem").at("A").set("rows", limits().dimension + 1);
  expect_past_limit(file, "dimension");
  file.at("problem").set("A", codec::encode_rows(smith_with_core().matrix.dense()));
  expect_accepted(file);
  file.set("ring", "Z[i]");
  expect_malformed(file);
}

TEST_CASE("A short file cannot multiply one long number without bound") {
  constexpr std::size_t kLines = 400;
  const Integer long_number = power(10, 20'000);
  std::vector<SparseMatrix::Entry> entries;
  SparseSmithCertificate c;
  SECTION("by fill") {
    EliminationRound& round = c.elimination.rounds.emplace_back();
    round.operations.push_back({1, 0, long_number});
    for (std::size_t k = 0; k < kLines; ++k) entries.push_back({0, k, 1});
    for (std::size_t k = 2; k < kLines; ++k) round.operations.push_back({k, 1, 1});
  }
  SECTION("by repeating a line of the core") {
    entries.push_back({0, 0, long_number});
    c.elimination.core = {Indices(kLines), Indices(kLines), {{}, kLines, kLines}, {}, {}};
  }
  c.matrix = SparseMatrix(kLines, kLines, entries);
  CHECK_THROWS_WITH(verify_text(to_json(c).dump()), has_text("limit 'memory'"));
}

TEST_CASE("The sparse kinds are sound under mutation") {
  const SparseMatrix relations(IntegerMatrix{{1, 3, 0, 2, 0},
                                             {2, 0, 4, 0, 0},
                                             {0, 6, 12, 8, 0},
                                             {1, 9, 12, 10, 0},
                                             {0, 0, 0, 0, 0},
                                             {3, 3, 4, 2, 0}});
  const auto same_structure = keys_follow_problem({"torsion", "free_rank"});
  for (const MutationTally& tally :
       {expect_sound_under_mutation(smith_with_core(), 600, 1),
        expect_sound_under_mutation(smith(relations), 400, 2),
        expect_sound_under_mutation(group(relations), 600, 3, same_structure),
        expect_sound_under_mutation(homology(projective_plane()), 400, 4)}) {
    CHECK(tally.rejected > 50);
    CHECK(tally.accepted > 0);
  }
}

}  // namespace latcert::testing
