// A forgery for each condition of the kinds about vectors and submodules of (Z/d)^n.
// Forger passes each to expect_rejected().
#include "forger.hpp"
#include "latcert/api/modular.hpp"

namespace latcert::testing::modular {
namespace {

const Residues kTwelve{12};
const IntegerMatrix kTwoAndFour{{2, 0}, {0, 4}};

TEST_CASE("Forged orders are rejected") {
  Forger f(orders(kTwelve, {{4, 6}}));
  f->orders = {};
  f.fails("has_size", "orders");
  f->functionals = IntegerMatrix({}, 0, 2);
  f.fails("has_shape", "functionals");
  for (const int order : {0, -6, 18}) {
    f->orders = {order};
    f.fails("is_positive_divisor", "the order");
  }
  f->orders = {3};
  f.fails("equals", "the order times the vector");
  f->orders = {12};
  f.fails("product_equals", "functional*vector");
}

TEST_CASE("Forged Bezout identities are rejected") {
  Forger f(bezout_with_units(kTwelve, {2, 6}));
  REQUIRE_FALSE(f->all_units);
  f->gcd = -2;
  f.fails("is_positive_divisor", "gcd");
  f->gcd = 4;
  f.fails("equals", "a modulo the gcd");
  f->coefficients[0] += 12;
  f.fails("is_reduced", "coefficients");
  f->gcd = 1;
  f.fails("product_equals", "coefficients*a");
  f->index = 2;
  f.fails("in_range", "index");
  f->index = 1;
  f.fails("is_unit_mod", "");
  f->all_units = true;
  f.fails("decides_units", "");

  Forger units(bezout_with_units(kTwelve, {4, 6}));
  units->all_units = false;
  units.fails("decides_units", "");
  units->all_units = false;
  units->units.cofactor = 12;
  units.fails("decides_units", "");
}

TEST_CASE("Forged combinations are rejected") {
  Forger f(maximal_combination(kTwelve, {{4, 0}, {0, 6}}));
  f->vector[0] += 12;
  f.fails("is_reduced", "vector");
  f->coefficients[0] += 12;
  f.fails("is_reduced", "coefficients");
  f->vector[1] = 0;
  f.fails("product_equals", "coefficients*A");
  f->order = 12;
  f.fails("product_equals", "functional*vector");
  f->functional.pop_back();
  f.fails("has_size", "functional");
  f->coefficients = f->functional = {1, 0};
  f->vector = {4, 0};
  f->order = 3;
  f.fails("equals", "the order times A");
  f->all_units = !f->all_units;
  f.fails("decides_units", "");
}

TEST_CASE("Forged alignments are rejected") {
  Forger f(alignment(kTwelve, {4, 6}));
  f->vector = {};
  f->transform = f->basis = {};
  f.fails("in_range", "the first entry");
  f->multiple += 12;
  f.fails("is_reduced", "multiple");
  f->transform(0, 0) += 12;
  f.fails("is_reduced", "L");
  f->basis(0, 0) += 12;
  f.fails("is_reduced", "basis");
  f->transform = {{0, 0}, {0, 0}};
  f->multiple = 0;
  f.fails("product_equals", "the product with its inverse");
  f->multiple = 1;
  f.fails("product_equals", "L*a");
}

TEST_CASE("Forged structures and reductions are rejected") {
  Forger f(submodule_structure(kTwelve, kTwoAndFour));
  f->generators(1, 1) = 2;
  f.fails("product_equals", "multiplier*B = A");
  f->rank = 1;
  f.fails("has_size", "characteristic_sequence");
  for (const int wrong : {-18, 0, 6, 17, 19}) {
    f->cardinality = wrong;
    f.fails("has_cardinality", "");
  }
  f->free = true;
  f.fails("decides_free", "");

  Forger g(simple_reduction(kTwelve, kTwoAndFour));
  g->sequence = {2, 8};
  g.fails("is_proper_chain", "");
  g->sequence = {2, 4, 4};
  g.fails("rank_fits", "");
  g->free_basis(0, 0) += 12;
  g.fails("is_reduced", "free_basis");
  g->minimal_basis(0, 0) += 12;
  g.fails("is_reduced", "minimal_basis");
  g->sequence = {1, 1};
  g->free_basis = g->minimal_basis;
  g.fails("product_equals", "the product with its inverse");
  g->sequence = {2, 2};
  g.fails("equals", "minimal_basis");
  g->generators(1, 1) = 2;
  g.fails("product_equals", "multiplier*B = A");
}

TEST_CASE("Forged completions are rejected") {
  Forger f(complete_family(kTwelve, {{3, 4}}));
  f->basis(0, 0) += 12;
  f.fails("is_reduced", "basis");
  f->basis = {{3, 4}, {3, 4}};
  f.fails("product_equals", "the product with its inverse");
  f->family = {{2, 4}};
  f.fails("equals", "the start of the basis");
  f->family = f->basis.above(f->family);
  f.fails("has_shape", "the start of the basis");

  Forger related(complete_family(kTwelve, {{2, 4}}));
  related->relation = {18};
  related.fails("is_reduced", "relation");
  related->relation = {3};
  related.fails("product_equals", "the relation applied");
  related->relation = {6, 0};
  related.fails("has_size", "relation");
  related->relation = {0};
  related.fails("is_nonzero_mod", "relation");
}

TEST_CASE("Forged automorphisms are rejected") {
  Forger f(automorphism(kTwelve, {{2, 0}}, {{0, 2}}));
  f->second = {{0, 2, 0}};
  f.fails("has_shape", "B: is 1x3");
  f->first = {{1, 0}};
  f.fails("product_equals", "first_sequence");
  f->second = {{0, 1}};
  f.fails("product_equals", "second_sequence");
  f->exists = false;
  f.fails("decides_automorphism", "");
  f->automorphism(0, 0) += 12;
  f.fails("is_reduced", "automorphism");
  f->automorphism(1, 0) = f->automorphism(1, 1) = 0;
  f.fails("product_equals", "the product with its inverse");
  f->automorphism = f->inverse = IntegerMatrix::identity({}, 2);
  f.fails("product_equals", "the image of the first basis");
}

TEST_CASE("Forged verdicts on Sigma are rejected") {
  Forger f(sigma_membership(kTwelve, kTwoAndFour, {{1, 2}, {0, 1}}));
  REQUIRE(f->member);
  f->change = {{1, 2}};
  f.fails("has_shape", "the change of basis");
  f->sequence = {2, 2};
  f.fails("product_equals", "multiplier*B = A");
  f->change(0, 0) = 2;
  f.fails("product_equals", "the product with its inverse");
  f->member = f->invertible = false;
  f->relation = {6, 0};
  f.fails("product_equals", "the relation applied");
  f->member = false;
  f.fails("decides_sigma", "");
  f->change(0, 1) = 1;
  f->inverse(0, 1) = -1;
  f.fails("decides_sigma", "");
}

TEST_CASE("Forged counts are rejected") {
  Forger f(order_counts(kTwelve, kTwoAndFour));
  f->sequence = {2, 2};
  f.fails("product_equals", "multiplier*B = A");
  f->primality.pop_back();
  f.fails("has_counts", "primality");
  std::swap(f->factors[0], f->factors[1]);
  f.fails("primes_increase", "");
  f->factors[1].prime = 4;
  f.fails("is_prime", "");
  f->factors[0] = {2, 1, {0, 1}, {1, 1}, {1, 1}};
  f.fails("is_exact_power", "");
  f->factors.push_back({5, 0, {2}, {1}, {1}});
  f->primality.emplace_back();
  f.fails("is_exact_power", "");
  f->factors[0].multiplicities.push_back(0);
  f.fails("has_size", "multiplicities");
  f->factors[0].vector_counts.emplace_back(0);
  f.fails("has_size", "vector_counts");
  f->factors[0].coefficient_counts.emplace_back(0);
  f.fails("has_size", "coefficient_counts");
  f->factors[0].multiplicities = {1, 1, 0};
  f.fails("has_multiplicities", "");
  f->factors[0].vector_counts[0] = 1;
  f.fails("has_vector_count", "entry 1");
  f->factors[1].coefficient_counts[1] = 3;
  f.fails("has_coefficient_count", "entry 2");
  f->factors.pop_back();
  f->primality.pop_back();
  f.fails("lists_all_primes", "");
}

TEST_CASE("Forged memberships and inclusions are rejected") {
  Forger inside(submodule_membership(kTwelve, kTwoAndFour, {4, 8}));
  inside->coefficients[0] += 12;
  inside.fails("is_reduced", "coefficients");
  inside->vector[1] = 2;
  inside.fails("product_equals", "coefficients*A");

  Forger outside(submodule_membership(kTwelve, kTwoAndFour, {4, 2}));
  outside->separator[0] += 12;
  outside.fails("is_reduced", "witness");
  outside->vector[1] = 4;
  outside.fails("is_nonzero_mod", "witness");

  Forger f(submodule_equality(kTwelve, kTwoAndFour, {{2, 0}, {0, 2}}));
  f->first_in_second = false;
  f.fails("witness_matches_answer", "first_in_second");
  f->first(0, 0) = 1;
  f.fails("product_equals", "first_in_second: the combinations");
  f->second_inclusion = ExclusionBySeparator{{6, 0}};
  f.fails("is_nonzero_mod", "second_in_first");
  f->equal = true;
  f.fails("decides_equality", "");
}

TEST_CASE("Forged sums and intersections are rejected") {
  Forger sum(submodule_sum(kTwelve, {{4, 0}}, {{6, 0}}));
  sum->second = {{6}};
  sum.fails("has_shape", "B: is 1x1");
  sum->basis = {{1, 0}};
  sum.fails("product_equals", "multiplier*B = A");

  Forger f(submodule_intersection(kTwelve, {{2, 0}}, {{3, 0}}));
  REQUIRE(f->basis == IntegerMatrix{{6, 0}});
  f->second = {{3}};
  f.fails("has_shape", "B: is 1x1");
  f->basis = {{6}};
  f.fails("has_shape", "basis: is 1x1");
  f->left = {{1}};
  f.fails("has_shape", "left: is 1x1");
  f->right = {{2}};
  f.fails("has_shape", "right: is 1x1");
  // The whole Howell basis is right, but its row from the intersection is kept out of the answer.
  f->left = f->left.above({{0, 0}});
  f->right = f->right.above(f->basis);
  f->basis = IntegerMatrix({}, 0, 2);
  f.fails("is_hermite_basis", "left: row 2 is zero");
  f->basis = {{5, 0}};
  f.fails("is_positive_divisor", "basis: a pivot");
  f->first = {{4, 0}};
  f.fails("product_equals", "the doubled matrix");
}

}  // namespace
}  // namespace latcert::testing::modular
