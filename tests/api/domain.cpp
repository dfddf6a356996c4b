// The edges of every function's domain. Each subject's own tests cover the rest of its refusals.
#include "latcert/api/diophantine.hpp"
#include "latcert/api/lattice.hpp"
#include "latcert/api/modular.hpp"
#include "latcert/api/normal_form.hpp"
#include "latcert/api/sparse.hpp"
#include "latcert/api/symplectic.hpp"
#include "support/catch.hpp"

namespace latcert::testing {
namespace {

IntegerMatrix any_zero_matrix() {
  const std::size_t rows = GENERATE(0U, 2U);
  const std::size_t columns = GENERATE(0U, 2U);
  return {{}, rows, columns};
}

TEST_CASE("Empty and zero matrices over Z get their answers") {
  const IntegerMatrix a = any_zero_matrix();
  const std::size_t n = a.columns();
  const IntegerVector b(a.rows());
  INFO(a.shape());
  for (const Strategy& strategy : {Strategy{}, Strategy{Strategy::Path::tuned}}) {
    CHECK(hermite(a, Transforms::include, strategy).rank == 0);
    CHECK(smith(a, Transforms::include, strategy).rank == 0);
    CHECK(kernel(a, strategy).basis.rows() == n);
    CHECK(solve(a, b, strategy).solvable);
    CHECK(group(a, strategy).free_rank == n);
    CHECK(group(SparseMatrix(a), strategy).free_rank == n);
  }
  CHECK(smith(SparseMatrix(a)).rank == 0);
  CHECK(homology({SparseMatrix(a)}).homology.back().free_rank == a.rows());

  CHECK(kernel_by_transform(a, KernelTransform::hermite).basis.rows() == n);
  CHECK(kernel_by_transform(a, KernelTransform::smith).basis.rows() == n);
  CHECK(kernel_lattices(a).d == 1);
  CHECK(kernel_lattices(a, GrowthMethod::prime_modulus).d == 1);
  CHECK(saturate(a).grown.index == 1);
  CHECK(grow(a, a).grown.index == 1);
  CHECK_THROWS_AS(equation(Integers{}, b), InputError);

  CHECK(column_form(a).rank == 0);
  CHECK(solve_by_column_form(a, b).solvable);
  CHECK(lattice_membership(a, a).contained);
  CHECK(lattice_index(a, a).index == 1);
  CHECK(lattice_equality(a, a).equal);
  CHECK(isomorphism(a, a).isomorphic);
  CHECK(adapted_basis(a).invariants.empty());
  for (const VolumeMethod method : {VolumeMethod::definition, VolumeMethod::points,
                                    VolumeMethod::torsion, VolumeMethod::wedge}) {
    CHECK(integral_volume(a, method).volume == (a.rows() == 0 ? 1 : 0));
  }
  CHECK(invariants_from_volumes(a).rank == 0);
  CHECK(lattice_determinant(a).determinant == Integer(1));
  CHECK(reduce_lattice(a, 3).rank == 0);
  CHECK(reduced_kernel(a, 3).basis.rows() == n);
  CHECK(!minkowski_point(a, Box{std::vector<Fraction<Integer>>(n, {9, 1})}));
  CHECK(!minkowski_point(a, Ellipsoid{IntegerMatrix::identity({}, n), {9, 1}}));
  const Program program{IntegerVector(n), std::vector<Bound>(n), std::vector<Bound>(n)};
  const auto rewritten = std::get<ParametrizationCertificate>(reformulate(a, b, program));
  CHECK(map_back(rewritten, IntegerVector(n)).value == 0);
  if (a.rows() == 0) {
    CHECK(complete_flag(a).basis.rows() == n);
  } else {
    CHECK_THROWS_AS(complete_flag(a), InputError);
  }
}

TEST_CASE("Empty and zero matrices modulo d get their answers") {
  const IntegerMatrix a = any_zero_matrix();
  const std::size_t n = a.columns();
  const Residues ring{12};
  INFO(a.shape());
  CHECK(howell(ring, a).basis.rows() == 0);
  CHECK(kernel(ring, a).basis.rows() == n);
  CHECK(solve(ring, a, IntegerVector(a.rows())).solvable);
  CHECK(smith(ring, a, Transforms::include).rank == 0);
  CHECK(orders(ring, a).orders == IntegerVector(a.rows(), 1));
  CHECK(submodule_structure(ring, a).cardinality == 1);
  CHECK(simple_reduction(ring, a).sequence.empty());
  CHECK(complete_family(ring, a).free == (a.rows() == 0));
  CHECK(automorphism(ring, a, a).exists);
  CHECK(sigma_membership(ring, a, IntegerMatrix::identity({}, n)).member);
  CHECK(order_counts(ring, a).factors.size() == 2);
  CHECK(submodule_membership(ring, a, IntegerVector(n)).member);
  CHECK(submodule_equality(ring, a, a).equal);
  CHECK(submodule_sum(ring, a, a).basis.rows() == 0);
  CHECK(submodule_intersection(ring, a, a).basis.rows() == 0);
  if (a.rows() == 0) {
    CHECK_THROWS_AS(maximal_combination(ring, a), InputError);
  } else {
    CHECK(maximal_combination(ring, a).order == 1);
  }
  if (n == 0) {
    CHECK(lagrangian_form({ring, a}).lagrangian_type.empty());
    CHECK_THROWS_AS(symplectic_fringes({ring, a}), InputError);
  } else {
    CHECK_THROWS_AS(lagrangian_form({ring, a}), InputError);
    CHECK(symplectic_fringes({ring, a}).factors.size() == 2);
  }
}

void expect_module_refused(const QuditModule& module) {
  CHECK_THROWS_AS(symplectic_classify(module), InputError);
  CHECK_THROWS_AS(symplectic_orthogonal(module), InputError);
  CHECK_THROWS_AS(stabilizer_code(module), InputError);
  CHECK_THROWS_AS(extend_to_lagrangian(module), InputError);
  CHECK_THROWS_AS(lagrangian_form(module), InputError);
  CHECK_THROWS_AS(symplectic_gram(module), InputError);
  CHECK_THROWS_AS(symplectic_fringes(module), InputError);
  CHECK_THROWS_AS(symplectic_diagonalize(module), InputError);
  CHECK_THROWS_AS(symplectic_reduce(module), InputError);
}

TEST_CASE("Every function over Z/d refuses a modulus below 2") {
  const Residues ring{GENERATE(1, 0, -4)};
  const std::size_t n = GENERATE(0U, 2U);
  const IntegerMatrix a = IntegerMatrix::identity({}, n);
  const IntegerVector v(n, 1);
  const auto refusal = has_text("at least 2");
  CHECK_THROWS_WITH(howell(ring, a), refusal);
  CHECK_THROWS_WITH(kernel(ring, a), refusal);
  CHECK_THROWS_WITH(solve(ring, a, v), refusal);
  CHECK_THROWS_WITH(smith(ring, a), refusal);
  CHECK_THROWS_WITH(determinant(ring, a), refusal);
  CHECK_THROWS_WITH(orders(ring, a), refusal);
  CHECK_THROWS_WITH(bezout_with_units(ring, v), refusal);
  CHECK_THROWS_WITH(maximal_combination(ring, a), refusal);
  CHECK_THROWS_WITH(alignment(ring, {1}), refusal);
  CHECK_THROWS_WITH(submodule_structure(ring, a), refusal);
  CHECK_THROWS_WITH(simple_reduction(ring, a), refusal);
  CHECK_THROWS_WITH(complete_family(ring, a), refusal);
  CHECK_THROWS_WITH(automorphism(ring, a, a), refusal);
  CHECK_THROWS_WITH(sigma_membership(ring, a, a), refusal);
  CHECK_THROWS_WITH(order_counts(ring, a), refusal);
  CHECK_THROWS_WITH(submodule_membership(ring, a, v), refusal);
  CHECK_THROWS_WITH(submodule_equality(ring, a, a), refusal);
  CHECK_THROWS_WITH(submodule_sum(ring, a, a), refusal);
  CHECK_THROWS_WITH(submodule_intersection(ring, a, a), refusal);
  CHECK_THROWS_WITH(gram_fringe(ring, {{0, 1}, {-1, 0}}, {0, 0}), refusal);
  CHECK_THROWS_WITH(symplectic_substep(ring, {1, 1, 1, 1}, 1), refusal);
  CHECK_THROWS_WITH(symplectic_triangularize(ring, {{1, 0, 0, 0}, {0, 1, 1, 0}}), refusal);
  expect_module_refused({ring, a});
}

TEST_CASE("Every symplectic function refuses an odd width") {
  expect_module_refused({{4}, {{1, 0, 0}}});
  expect_module_refused({{4}, IntegerMatrix({}, 0, 1)});
}

TEST_CASE("Known primes are tested even where they are not needed") {
  const QuditModule module{{12}, {{1, 0}}};
  const IntegerVector wrong{GENERATE(5, 4, 1, 0, -2)};
  CHECK_THROWS_AS(symplectic_diagonalize(module, wrong), InputError);
  CHECK_THROWS_AS(symplectic_fringes(module, wrong), InputError);
  CHECK_THROWS_AS(symplectic_reduce(module, wrong), InputError);
  CHECK_THROWS_AS(order_counts(module.ring, module.generators, wrong), InputError);
}

TEST_CASE("A block size is tested even where nothing is reduced") {
  const IntegerMatrix a{{2}};
  const std::size_t block = GENERATE(kLllBlock - 1, kMaxBlock + 1);
  CHECK_THROWS_AS(reduce_lattice(a, block), InputError);
  CHECK_THROWS_AS(reduced_kernel(a, block), InputError);
  CHECK_THROWS_AS(solve_reduced(a, {1}, block), InputError);
  CHECK_THROWS_AS(reformulate(a, {1}, {{0}, {Bound{}}, {Bound{}}}, block), InputError);
}

TEST_CASE("Shapes that do not fit are refused") {
  const IntegerMatrix row{{1, 2}};
  const IntegerMatrix column = row.transposed();
  CHECK_THROWS_AS(solve(row, {1, 2}), InputError);
  CHECK_THROWS_AS(solve_reduced(row, {1, 2}), InputError);
  CHECK_THROWS_AS(determinant(row), InputError);
  CHECK_THROWS_AS(grow(row, column), InputError);
  CHECK_THROWS_AS(lattice_index(row, column), InputError);
  CHECK_THROWS_AS(lattice_equality(row, column), InputError);
  CHECK_THROWS_AS(minkowski_point(row, Box{}), InputError);
  CHECK_THROWS_AS(minkowski_point(row, Ellipsoid{row, {1, 1}}), InputError);
  CHECK_THROWS_AS(homology({}), InputError);
  CHECK_THROWS_AS(homology({SparseMatrix(row), SparseMatrix(row)}), InputError);
}

using FieldMatrix = Matrix<PrimeFieldPolynomials>;

void expect_matrix_refused(const FieldMatrix& a) {
  const Vector<PrimeFieldPolynomials> b = a.row_vector(0);
  CHECK_THROWS_AS(hermite(a), InputError);
  CHECK_THROWS_AS(smith(a), InputError);
  CHECK_THROWS_AS(kernel(a), InputError);
  CHECK_THROWS_AS(solve(a, b), InputError);
  CHECK_THROWS_AS(determinant(a), InputError);
  CHECK_THROWS_AS(group(a), InputError);
  CHECK_THROWS_AS(kernel_by_transform(a, KernelTransform::smith), InputError);
  CHECK_THROWS_AS(kernel_lattices(a), InputError);
  CHECK_THROWS_AS(saturate(a), InputError);
  CHECK_THROWS_AS(grow(a, a), InputError);
  CHECK_THROWS_AS(equation(a.ring(), b), InputError);
  CHECK_THROWS_AS(column_form(a), InputError);
  CHECK_THROWS_AS(solve_by_column_form(a, b), InputError);
  CHECK_THROWS_AS(lattice_membership(a, a), InputError);
  CHECK_THROWS_AS(lattice_index(a, a), InputError);
  CHECK_THROWS_AS(lattice_equality(a, a), InputError);
  CHECK_THROWS_AS(isomorphism(a, a), InputError);
  CHECK_THROWS_AS(adapted_basis(a), InputError);
  CHECK_THROWS_AS(complete_flag(a), InputError);
  CHECK_THROWS_AS(integral_volume(a), InputError);
  CHECK_THROWS_AS(invariants_from_volumes(a), InputError);
}

TEST_CASE("A false field, or an element of another, is the caller's error") {
  expect_matrix_refused(FieldMatrix({{1}}, PrimeFieldPolynomials(PrimeField{6, {}})));
  // A prime, but without the evidence that one of its size needs.
  expect_matrix_refused(FieldMatrix({{1}}, PrimeFieldPolynomials({power(2, 61) - 1, {}})));

  const FieldMatrix over_five({{1}}, prime_field_polynomials(5));
  const FieldMatrix over_seven({{1}}, prime_field_polynomials(7));
  FieldMatrix mixed = over_five;
  mixed(0, 0) = over_seven(0, 0);
  expect_matrix_refused(mixed);
  CHECK_THROWS_WITH(solve(over_five, over_seven.row_vector(0)), has_text("outside GF(5)[x]"));
  CHECK_THROWS_WITH(grow(over_five, over_seven), has_text("different rings"));
}

}  // namespace
}  // namespace latcert::testing
