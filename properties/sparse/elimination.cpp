#include "latcert/api/normal_form.hpp"
#include "latcert/api/sparse.hpp"
#include "solve/normal_form/hermite.hpp"
#include "support/certificates.hpp"
#include "support/property.hpp"
#include "support/reference.hpp"

namespace latcert::testing {
namespace {

// A few entries in each row, drawn so that some matrices have no unit or a common factor.
IntegerMatrix pick_scattered(std::size_t most_lines) {
  const std::size_t rows = pick::count(1, most_lines);
  IntegerMatrix a({}, rows, pick::count(1, most_lines));
  const auto values = pick::one_of<IntegerVector>(
      {{1, -1}, {1, -1, 2, -3}, {2, -3, 4, 9}, {6, 10, -15}, {2, 4, -8}, {1, 1 << 30, -1021}});
  const std::size_t per_row = pick::count(1, 4);
  for (std::size_t k = 0; k < per_row * rows; ++k) {
    const std::size_t column = pick::index(a.columns());
    a(k % rows, column) = pick::one_of(values);
  }
  return a;
}

IntegerMatrix pick_relations() {
  return pick::flag() ? pick_scattered(16) : pick::matrix(Integers{}, Shape::up_to(6, 6));
}

Strategy plain_path() { return {Strategy::Path::plain}; }

}  // namespace

TEST_CASE("Sparse arithmetic is dense arithmetic") {
  for_all(200, [] {
    const IntegerMatrix a = pick::matrix(Integers{}, Shape::nonempty(5, 5));
    const IntegerMatrix b = pick::matrix(Integers{}, Shape{{a.columns(), a.columns()}, {0, 5}});
    SparseMatrix sparse(a);
    PROP_EQUAL(sparse.dense(), a);
    PROP_ASSERT(sparse.transposed() == SparseMatrix(a.transposed()));
    PROP_ASSERT(sparse * SparseMatrix(b) == SparseMatrix(a * b));
    if (a.rows() == 1) return;
    const std::size_t source = pick::count(1, a.rows() - 1);
    IntegerMatrix operation = IntegerMatrix::identity({}, a.rows());
    operation(0, source) = pick::integer(-2, 2);
    sparse.add_row_multiple(0, source, operation(0, source));
    PROP_ASSERT(sparse == SparseMatrix(operation * a));
  });
}

TEST_CASE("Sparse invariants are the quotients of the gcds of minors") {
  for_all(150, [] {
    const IntegerMatrix a = pick::matrix(Integers{}, Shape::up_to(4, 4));
    PROP_EQUAL(smith(SparseMatrix(a)).invariants, reference::invariants(a));
  });
}

TEST_CASE("Sparse invariants are those of the plain algorithm") {
  for_all(400, [] {
    const IntegerMatrix a = pick_relations();
    const SparseSmithCertificate c = smith(SparseMatrix(a));
    PROP_EQUAL(c.invariants, smith(a, Transforms::omit, plain_path()).invariants);
    expect_accepted(c);
  });
}

TEST_CASE("The sparse group's map has exactly the relations as its kernel") {
  for_all(400, [] {
    const IntegerMatrix a = pick_relations();
    const SparseGroupCertificate c = group(SparseMatrix(a));
    const GroupCertificate<Integers> plain = group(a, plain_path());
    PROP_EQUAL(c.torsion, plain.torsion);
    PROP_EQUAL(c.free_rank, plain.free_rank);
    expect_accepted(c);
    // The kernel is the x in the solutions (x, y) of x·map + y·diag(torsion) = 0.
    const IntegerMatrix& map = c.map.value();
    const auto orders = IntegerMatrix::diagonal({}, c.torsion, c.torsion.size(), map.columns());
    const IntegerMatrix solutions = kernel(map.above(orders).transposed()).basis;
    PROP_EQUAL(solver::hermite_basis(solutions.column_range(0, a.columns())),
               solver::hermite_basis(a));
  });
}

TEST_CASE("Homology is the cycles modulo the boundaries") {
  for_all(200, [] {
    const IntegerMatrix d1 = pick_scattered(8);
    const IntegerMatrix cycles = kernel(d1.transposed()).basis;
    const IntegerMatrix in_cycles =
        pick::matrix(Integers{}, Shape{{0, 5}, {cycles.rows(), cycles.rows()}});
    const IntegerMatrix d2 = in_cycles * cycles;
    const HomologyCertificate c = homology({SparseMatrix(d1), SparseMatrix(d2)});
    expect_accepted(c);
    const IntegerMatrix no_relations({}, 0, kernel(d2.transposed()).basis.rows());
    std::size_t dimension = 0;
    for (const IntegerMatrix& relations : {d1, in_cycles, no_relations}) {
      const GroupCertificate<Integers> expected = group(relations, plain_path());
      PROP_EQUAL(c.homology.at(dimension).torsion, expected.torsion);
      PROP_EQUAL(c.homology.at(dimension++).free_rank, expected.free_rank);
    }
  });
}

}  // namespace latcert::testing
