#include "latcert/core/sparse_matrix.hpp"

#include "latcert/core/error.hpp"
#include "sparse/fixtures.hpp"
#include "support/catch.hpp"

namespace latcert::testing {

TEST_CASE("A sparse matrix sorts its entries and drops zeros") {
  const SparseMatrix a(2, 3, {{1, 2, 7}, {0, 1, 0}, {1, 0, -4}});
  CHECK(a.dense() == IntegerMatrix{{0, 0, 0}, {-4, 0, 7}});
  CHECK(a.size() == 2);
  CHECK(a.nonzero_rows().size() == 1);
  CHECK(a.nonzero_columns() == Indices{0, 2});
  CHECK(a.submatrix({1, 0}, {2, 2, 0}) == IntegerMatrix{{7, 7, -4}, {0, 0, 0}});
}

TEST_CASE("A sparse matrix refuses positions and shapes that do not fit") {
  CHECK_THROWS_WITH(SparseMatrix(2, 3, {{2, 0, 1}}),
                    has_text("(3, 1) of a 2x3 matrix lies outside"));
  CHECK_THROWS_WITH(SparseMatrix(2, 3, {{0, 3, 1}}), has_text("lies outside"));
  CHECK_THROWS_WITH(SparseMatrix(2, 3, {{1, 1, 0}, {0, 0, 1}, {1, 1, 5}}), has_text("twice"));
  CHECK_THROWS_AS(SparseMatrix(limits().dimension + 1, 1), LimitError);
  SparseMatrix a(2, 3);
  CHECK_THROWS_AS(a * a, InputError);
  CHECK_THROWS_AS(a.add_row_multiple(1, 1, 1), InputError);
  CHECK_THROWS_AS(a.add_row_multiple(2, 1, 1), InputError);
  CHECK_THROWS_AS(a.add_row_multiple(1, 2, 1), InputError);
}

TEST_CASE("Fill is held to the limit on entries") {
  SparseMatrix a(IntegerMatrix{{1, 1, 1}, {0, 0, 0}});
  const SparseMatrix column = a.transposed();
  const EntryLimit limit(5);
  CHECK_THROWS_AS(column * a, LimitError);
  CHECK_THROWS_AS(a.add_row_multiple(1, 0, 1), LimitError);
}

}  // namespace latcert::testing
