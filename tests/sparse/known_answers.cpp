#include "latcert/api/sparse.hpp"
#include "latcert/io/read.hpp"
#include "sparse/fixtures.hpp"
#include "support/catch.hpp"
#include "support/certificates.hpp"
#include "support/environment.hpp"

namespace latcert::testing {
namespace {

using Groups = std::vector<ModuleStructure<Integers>>;

Groups checked_homology(const std::vector<SparseMatrix>& boundaries) {
  const HomologyCertificate c = homology(boundaries);
  expect_accepted(c);
  return c.homology;
}

std::string checked_invariants(const SparseMatrix& a) {
  const SparseSmithCertificate c = smith(a);
  expect_accepted(c);
  return with_multiplicities(c.invariants);
}

SparseMatrix sample_matrix(const std::string& path) {
  return SparseMatrix(io::to_matrix(io::read_table_file(path), Integers{}));
}

struct KnownSample {
  const char* file;
  const char* invariants;  // Computed with PARI/GP.
};

const std::vector<KnownSample>& known_samples() {
  static const std::vector<KnownSample> samples = {
      {"linbox/30_30_27.sms", "1^22 2 66^2 198 15444"},
      {"linbox/fib25.sms", "1^23 10 1560"},
      {"linbox/matrix-market-coordinate.matrix", "1^8 1440000"},
      {"linbox/rk9_7_10.sms", "1^7 2 6 503427577000320"},
      {"linbox/sms.matrix", "1^8 1440000"},
      {"linbox/lowmat.sms", "1 2^3 6"},
      {"linbox/mat.txt", "1 3 9"},
      {"linbox/mat2.txt", "1 2"},
      {"linbox/symmat.sms", "1^4 3"},
      {"linbox/zeromat.sms", ""},
      {"linbox/bibd_12_5_66x792.sms", "1^54 2 4^10 20"},
      {"linbox/bibd_13_6_78x1716.sms", "1^65 5^12 15"},
      {"spasm/BIOMD0000000424.int.mpl.sms", "1^41"},
      {"spasm/BIOMD0000000525.int.mpl.sms", "1^9"},
      {"spasm/G2.sms", "1^6 2^2"},
      {"spasm/empty.sms", ""},
      {"spasm/void.sms", ""},
      {"spasm/mat364.sms", "1^364"},
      {"spasm/medium.sms", "1^127 (140 digits)"},
      {"spasm/singular.sms", "1^14 14"},
      {"spasm/singular2.sms", "1^10"},
      {"spasm/singular3.sms", "1^2 2"},
      {"spasm/m1.sms", "1^99 (259 digits)"},
      {"spasm/rectangular_h.sms", "1^15 2"},
      {"spasm/rectangular_l.sms", "1^16"},
      {"spasm/small.sms", "1 2 6 36"},
      {"ski-lls/GL7d26.mtx", "1^258 2^7 6^7 36"},
      {"ski-lls/ch4-4-b1.mtx", "1^15"},
      {"ski-lls/ch5-5-b1.mtx", "1^24"},
      {"ski-lls/cis-n4c6-b2.mtx", "1^190"},
      {"ski-lls/n3c4-b1.mtx", "1^5"},
      {"ski-lls/n3c5-b1.mtx", "1^9"},
      {"ski-lls/n3c5-b2.mtx", "1^36"},
      {"ski-lls/rel5.mtx", "1^24"},
      {"suitesparse/n3c4-b4.mtx", "1^5"},
      {"suitesparse/skew_int32.mtx", "1^4 106200049128^2"},
      {"suitesparse/karate.mtx", "1^24"},
      {"qdistrnd/QX80.mtx", "1^31 2"},
      {"qdistrnd/QX900.mtx", "1^359 2"},
      {"qdistrnd/QZ80.mtx", "1^31 2"},
      {"qdistrnd/QZ900.mtx", "1^359 2"},
      {"qdistrnd/n5k1A.mtx", "1^4"},
  };
  return samples;
}

}  // namespace

TEST_CASE("Public sparse matrices have their known invariants") {
  for (const KnownSample& sample : known_samples()) {
    const std::optional<std::string> path = sample_path(sample.file);
    if (!path) return;
    INFO(sample.file);
    CHECK(checked_invariants(sample_matrix(*path)) == sample.invariants);
  }
}

TEST_CASE("Public boundary maps form a complex only once their cells are in one order") {
  const std::optional<std::string> folder = sample_path("ski-lls");
  if (!folder) return;
  const SparseMatrix d1 = sample_matrix(*folder + "/n3c5-b1.mtx");
  const SparseMatrix d2 = sample_matrix(*folder + "/n3c5-b2.mtx");
  CHECK_THROWS_WITH(homology({d1, d2}), has_text("do not compose to zero"));
  const Indices rows = index_range(0, d1.rows());
  const SparseMatrix reversed(d1.dense().select_rows({rows.rbegin(), rows.rend()}));
  CHECK(checked_homology({reversed, d2}) == Groups{{{}, 1}, {{}, 0}, {{}, 84}});
}

TEST_CASE("The matching complex on 9 points has 3-torsion") {
  const SparseMatrix d3 = matching_boundaries(9).at(2);
  CHECK(d3.shape() == "945x1260");
  CHECK(checked_invariants(d3) == "1^867 3^8");
}

TEST_CASE("The 6x6 chessboard complex has 3-torsion, found without a dense matrix", "[volume]") {
  const SparseMatrix d4 = chessboard_boundaries(6, 6).at(3);
  CHECK(d4.shape() == "4320x5400");
  const SparseSmithCertificate c = [&d4] {
    const EntryLimit limit(d4.rows() * d4.columns() / 20);
    return smith(d4);
  }();
  expect_accepted(c);
  CHECK(with_multiplicities(c.invariants) == "1^3380 3^10");
}

TEST_CASE("The matching complex on 11 points is reduced despite heavy fill", "[.long]") {
  const SparseMatrix d4 = matching_boundaries(11).at(3);
  CHECK(d4.shape() == "10395x17325");
  CHECK(checked_invariants(d4) == "1^10098 3^45");
}

TEST_CASE("Classical spaces have their homology") {
  CHECK(checked_homology(projective_plane()) == Groups{{{}, 1}, {{2}, 0}, {{}, 0}});
  const auto sphere = simplicial_boundaries({{0, 1, 2}, {0, 1, 3}, {0, 2, 3}, {1, 2, 3}});
  CHECK(checked_homology(sphere) == Groups{{{}, 1}, {{}, 0}, {{}, 1}});
  // The complex of the 3x4 board is a torus.
  CHECK(checked_homology(chessboard_boundaries(3, 4)) == Groups{{{}, 1}, {{}, 2}, {{}, 1}});
  CHECK(checked_homology(matching_boundaries(7)) == Groups{{{}, 1}, {{3}, 0}, {{}, 20}});
  // A lens space with one cell in each dimension.
  const SparseMatrix zero(1, 1);
  CHECK(checked_homology({zero, SparseMatrix(1, 1, {{0, 0, 5}}), zero}) ==
        Groups{{{}, 1}, {{5}, 0}, {{}, 0}, {{}, 1}});
  // A sphere with no cell of dimension 1.
  CHECK(checked_homology({SparseMatrix(0, 1), SparseMatrix(1, 0)}) ==
        Groups{{{}, 1}, {{}, 0}, {{}, 1}});
  CHECK_THROWS_AS(homology({}), InputError);
}

TEST_CASE("The cost of the sparse path does not depend on the shape") {
  const std::size_t n = limits().dimension;
  const SparseMatrix a(n, n, {{0, n - 1, 4}, {n - 1, 0, 6}, {n - 1, n - 1, 6}});
  CHECK(checked_invariants(a) == "2 12");
  const SparseGroupCertificate c = group(a);
  expect_accepted(c);
  CHECK(c.free_rank == n - 2);
  CHECK(!c.map.has_value());
}

TEST_CASE("Matrices without a unit are reduced sparsely too") {
  constexpr std::size_t kSize = 600;
  std::vector<SparseMatrix::Entry> diagonal;
  std::vector<SparseMatrix::Entry> chain;
  for (std::size_t i = 0; i < kSize; ++i) {
    diagonal.push_back({i, i, std::array{6, 10, 15}.at(i % 3)});
    chain.push_back({i, i, 2});
    chain.push_back({i, i + 1, 3});
  }
  const EntryLimit limit(10 * kSize);
  CHECK(checked_invariants({kSize, kSize, diagonal}) == "1^200 30^400");
  CHECK(checked_invariants({kSize, kSize + 1, chain}) == "1^600");
}

TEST_CASE("A long diagonal of mixed orders leaves no dense core") {
  constexpr std::size_t kSize = 700;
  std::vector<SparseMatrix::Entry> diagonal;
  for (std::size_t i = 0; i < kSize; ++i) {
    diagonal.push_back({i, i, std::array{2, 3, 4, 6, 9, 10, 15}.at(i % 7)});
  }
  const EntryLimit limit(10 * kSize);
  CHECK(checked_invariants({kSize, kSize, diagonal}) == "1^300 6^200 30^100 180^100");
}

TEST_CASE("A core past the limits is refused by name") {
  std::vector<SparseMatrix::Entry> entries;
  for (std::size_t i = 0; i < 40; ++i) {
    for (std::size_t k = 0; k < 6; ++k) {
      entries.push_back({i, (i + k) % 40, 1'000'003 + 1000 * i + 17 * k * k});
    }
  }
  const EntryLimit limit(1000);
  CHECK_THROWS_WITH(smith(SparseMatrix(40, 40, entries)), has_text("too large a core"));
}

}  // namespace latcert::testing
