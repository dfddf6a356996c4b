// The basic tasks over Z/d, against enumeration and against the same tasks over Z.
#include "latcert/api/modular.hpp"

#include <algorithm>

#include "inputs.hpp"
#include "latcert/api/normal_form.hpp"
#include "solve/modular/system.hpp"
#include "support/property.hpp"

namespace latcert::testing::modular {
namespace {

IntegerMatrix up_to_twelve(const Modulus& modulus) {
  const std::size_t most = pick::one_of<std::size_t>({3, 5, 12});
  return residue_matrix(modulus, pick::count(0, most), pick::count(0, most));
}

VectorSet enumerated_solutions(const Residues& ring, const IntegerMatrix& a,
                               const IntegerVector& b) {
  VectorSet solutions = all_vectors(ring, a.columns());
  const IntegerMatrix columns = a.transposed();
  const IntegerVector wanted = reduced_vector(ring, b);
  std::erase_if(solutions,
                [&](const IntegerVector& x) { return row_times(ring, x, columns) != wanted; });
  return solutions;
}

TEST_CASE("The rows of a Howell basis that start with zeros span all vectors that do") {
  for_all(100, [] {
    const Modulus modulus = small_modulus();
    const Residues& ring = modulus.ring;
    const IntegerMatrix a = residue_matrix(modulus, pick::count(0, 3), enumerable_width(ring));
    IntegerMatrix rest = howell(ring, a).basis;
    VectorSet span = enumerated_span(ring, a);
    for (std::size_t j = 0; j < a.columns(); ++j) {
      PROP_ASSERT(enumerated_span(ring, rest) == span);
      std::erase_if(span, [j](const IntegerVector& v) { return !v[j].is_zero(); });
      if (rest.rows() > 0 && !rest(0, j).is_zero()) rest = rest.row_range(1, rest.rows());
    }
    PROP_EQUAL(rest.rows(), std::size_t{0});
  });
}

TEST_CASE("The Howell basis is the Hermite basis of the lattice above the span") {
  for_all(120, [] {
    const Modulus modulus = any_modulus();
    const IntegerMatrix a = up_to_twelve(modulus);
    const IntegerMatrix basis = howell(modulus.ring, a).basis;
    PROP_EQUAL(basis, howell_by_hermite(modulus.ring, a));
    PROP_EQUAL(howell(modulus.ring, invertible_matrix(modulus, a.rows()) * a).basis, basis);
  });
}

TEST_CASE("Kernels and solutions modulo a small d are those found by enumeration") {
  for_all(120, [] {
    const Modulus modulus = small_modulus();
    const Residues& ring = modulus.ring;
    const IntegerMatrix a =
        residue_matrix(modulus, pick::count(0, 3), pick::count(0, enumerable_width(ring)));
    const IntegerVector b = residue_vector(modulus, a.rows());
    const IntegerMatrix basis = kernel(ring, a).basis;
    PROP_ASSERT(enumerated_span(ring, basis) ==
                enumerated_solutions(ring, a, IntegerVector(a.rows())));
    const VectorSet solutions = enumerated_solutions(ring, a, b);
    const ModularSolveCertificate c = solve(ring, a, b);
    PROP_EQUAL(c.solvable, !solutions.empty());
    if (!c.solvable) return;
    PROP_EQUAL(c.solution, *solutions.begin());
    PROP_EQUAL(c.basis, basis);
  });
}

TEST_CASE("The witness of an unsolvable system has the least value, and is then the least") {
  for_all(80, [] {
    const Modulus modulus = small_modulus();
    const Residues& ring = modulus.ring;
    const IntegerMatrix a = residue_matrix(modulus, enumerable_width(ring), pick::count(0, 2));
    const IntegerVector b = residue_vector(modulus, a.rows());
    const ModularSolveCertificate c = solve(ring, a, b);
    PROP_ASSUME(!c.solvable);
    std::set<std::pair<Integer, IntegerVector>> witnesses;
    for (const auto& y : enumerated_solutions(ring, a.transposed(), IntegerVector(a.columns()))) {
      const Integer value = row_times(ring, y, IntegerMatrix::from_column({}, b))[0];
      if (!value.is_zero()) witnesses.emplace(value, y);
    }
    PROP_EQUAL(c.farkas, witnesses.begin()->second);
  });
}

TEST_CASE("A system modulo d is the system over Z with a multiple of d in each equation") {
  for_all(100, [] {
    const Modulus modulus = any_modulus();
    const Residues& ring = modulus.ring;
    const IntegerMatrix a = up_to_twelve(modulus);
    const IntegerVector b =
        pick::flag() ? a * residue_vector(modulus, a.columns()) : residue_vector(modulus, a.rows());
    const IntegerMatrix lifted =
        a.beside(IntegerMatrix::identity({}, a.rows()).scaled(ring.modulus));
    const auto over_integers = latcert::solve(lifted, b);
    const ModularSolveCertificate c = solve(ring, a, b);
    PROP_EQUAL(c.solvable, over_integers.solvable);
    if (!c.solvable) return;
    PROP_EQUAL(c.basis, howell_by_hermite(ring, over_integers.basis.column_range(0, a.columns())));
    PROP_EQUAL(kernel(ring, a).basis, c.basis);
  });
}

TEST_CASE("The Smith invariants modulo d are the gcds of d with those over Z") {
  for_all(100, [] {
    const Modulus modulus = any_modulus();
    const IntegerMatrix a = up_to_twelve(modulus);
    const IntegerVector expected = sequence_by_smith(modulus.ring, a);
    PROP_EQUAL(smith(modulus.ring, a).invariants, expected);
    PROP_EQUAL(smith(modulus.ring, a.transposed(), Transforms::include).invariants, expected);
  });
}

TEST_CASE("The determinant modulo d is that over Z, and a unit exactly if there is an inverse") {
  for_all(150, [] {
    const Modulus modulus = any_modulus();
    const Residues& ring = modulus.ring;
    const std::size_t n = pick::one_of<std::size_t>({0, 1, 2, 2, 3, 3, 4, 12});
    const IntegerMatrix a =
        pick::flag() ? residue_matrix(modulus, n, n) : invertible_matrix(modulus, n);
    const Integer value = determinant(ring, a).value;
    PROP_EQUAL(value, mod(latcert::determinant(a).value, ring.modulus));
    PROP_EQUAL(solver::matrix_inverse(ring, a).has_value(), is_unit_modulo(ring, value));
  });
}

}  // namespace
}  // namespace latcert::testing::modular
