// A forgery for each condition of the basic kinds over Z/d.
// Forger passes each to expect_rejected().
#include "forger.hpp"
#include "latcert/api/modular.hpp"

namespace latcert::testing::modular {
namespace {

TEST_CASE("Forged Howell bases are rejected") {
  Forger f(howell({12}, {{4, 1}}));
  REQUIRE(f->basis == IntegerMatrix{{4, 1}, {0, 3}});
  f->ring.modulus = 24;
  f.fails("product_equals", "transform*A = B");
  f->basis(1, 1) = 15;
  f.fails("is_reduced", "H");
  f->basis(0, 1) = 4;
  f.fails("is_hermite_basis", "H");
  f->basis(0, 0) = 8;
  f.fails("is_positive_divisor", "a pivot");
  f->matrix(0, 1) = 2;
  f.fails("product_equals", "multiplier*B = A");
  f->howell.span.transform(1, 0) += 1;
  f.fails("product_equals", "transform*A = B");
  f->howell.relations = {{3, -1}};
  f.fails("has_shape", "relations: is 1x2");
  f->howell.relations(1, 0) = 12;
  f.fails("is_upper_triangular", "relations");

  // The first row alone spans the module and is in echelon form, but misses the pivot 3.
  for (const int diagonal : {3, 12}) {
    f->basis = {{4, 1}};
    f->howell = {{{{1}}, {{1}}}, {{diagonal}}};
    f.fails(diagonal == 3 ? "product_equals" : "has_diagonal", "relations");
  }
}

TEST_CASE("Forged kernels modulo d are rejected") {
  Forger f(kernel({8}, {{2, 4}}));
  REQUIRE(f->basis == IntegerMatrix{{2, 1}, {0, 2}});
  f->basis(0, 1) = 3;
  f.fails("is_hermite_basis", "basis");
  f->basis(0, 1) = 0;
  f.fails("product_equals", "A times the basis");
  f->kernel.multiplier = {{1}};
  f.fails("has_shape", "basis: multiplier: is 1x1");
  // Without the bound, this short file would ask for a product of 10^12 entries.
  f->matrix = f->basis = IntegerMatrix({}, 0, 1000000);
  f->kernel.multiplier = IntegerMatrix({}, 1000000, 0);
  f.fails("rank_fits", "too few");
  f->basis = {{0, 2}};
  f.fails("bounds_pivots", "multiplier*A: entry (1, 1)");
  f->basis = {{4, 0}, {0, 2}};
  f->kernel.multiplier(0, 0) = 1;
  f.fails("bounds_pivots", "multiplier*A: entry (1, 2)");
}

TEST_CASE("Forged solutions modulo d are rejected") {
  Forger f(solve({8}, {{2, 4}}, {6}));
  REQUIRE(f->solution == IntegerVector{1, 1});
  f->basis = {{0, 2}};
  f.fails("bounds_pivots", "multiplier*A");
  f->solution = {0, 1};
  f.fails("product_equals", "A*solution = b");
  f->solution = {1};
  f.fails("has_shape", "A*solution = b");
  f->solution = {1, -1};
  f.fails("is_reduced", "solution");
  f->solution = {3, 0};
  f.fails("is_below_pivots", "entry 1");

  Forger none(solve({8}, {{2, 4}}, {1}));
  REQUIRE(none->farkas == IntegerVector{4});
  none->farkas = {12};
  none.fails("is_reduced", "witness");
  none->farkas = {2};
  none.fails("product_equals", "y on the span");
  none->farkas = {4, 0};
  none.fails("has_size", "y and what lies outside");
  none->farkas = {4, 0};
  none->rhs = {1, 0};
  none.fails("has_size", "y and the span");
  none->rhs = {6};
  none.fails("is_nonzero_mod", "y on what lies outside");
}

TEST_CASE("Forged invariants modulo d are rejected") {
  Forger f(smith({12}, {{2, 0}, {0, 4}}));
  f->left = IntegerMatrix::identity({}, 2);
  f.fails("witness_matches_answer", "");
  f->diagonal.reset();
  f.fails("witness_matches_answer", "");
  f->rank = 1;
  f.fails("has_size", "invariants");
  f->invariants = {4, 2};
  f.fails("is_proper_chain", "does not divide the next");
  for (const int last : {-4, 8, 12}) {
    f->invariants = {2, last};
    f.fails("is_proper_chain", "invariants");
  }
  f->invariants = {2, 4, 4};
  f->rank = 3;
  f->diagonal->basis = IntegerMatrix({}, 3, 2);
  f->diagonal->dual = IntegerMatrix({}, 2, 3);
  f.fails("rank_fits", "no left inverse");
  f->diagonal->basis = {{1, 0}};
  f.fails("has_shape", "invariants: basis: is 1x2");
  // The vectors span the module as claimed, but they are not free.
  f->invariants = {1, 1};
  f->diagonal->basis = f->matrix;
  f.fails("product_equals", "basis*dual = I");
  f->invariants = {2, 2};
  f.fails("product_equals", "multiplier*B = A");
}

TEST_CASE("Forged Smith transforms modulo d are rejected") {
  Forger f(smith({12}, {{2, 0}, {0, 4}}, Transforms::include));
  f->right_inverse.reset();
  f.fails("witness_matches_answer", "");
  f->invariants = {2, 16};
  f.fails("is_proper_chain", "invariants");
  f->invariants = {2, 4, 4};
  f->rank = 3;
  f.fails("rank_fits", "");
  (*f->left)(0, 0) += 12;
  f.fails("is_reduced", "U");
  (*f->right)(0, 0) -= 12;
  f.fails("is_reduced", "V");
  f->left = IntegerMatrix{{1, 0}};
  f.fails("has_shape", "U: is 1x2");
  f->invariants = {4, 4};
  f->left = IntegerMatrix{{2, 0}, {0, 1}};
  f.fails("product_equals", "U: the product with its inverse");
  f->invariants = {4, 4};
  f->right = IntegerMatrix{{2, 0}, {0, 1}};
  f.fails("product_equals", "V: the product with its inverse");
  f->invariants = {2, 2};
  f.fails("equals", "U*A*V");
}

TEST_CASE("Forged determinants modulo d are rejected") {
  Forger f(determinant({6}, {{4, 3}, {3, 4}}));
  f->matrix = {{4, 3}};
  f.fails("has_shape", "A: is 1x2");
  f->mixer(0, 0) = 5;
  f.fails("has_diagonal", "mixer");
  f->lower(0, 1) = 1;
  f.fails("is_upper_triangular", "lower");
  f->upper(1, 0) = 6;
  f.fails("is_upper_triangular", "upper: entry (2, 1)");
  f->upper(1, 1) += 1;
  f.fails("product_equals", "lower*upper");
  for (const int wrong : {5, 7}) {
    f->value = wrong;
    f.fails("is_diagonal_product", "");
  }
}

}  // namespace
}  // namespace latcert::testing::modular
