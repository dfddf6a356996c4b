// Word arithmetic, recorded operations, and the appendices of Albouy's paper.
#include "solve/modular/arithmetic.hpp"

#include <algorithm>

#include "inputs.hpp"
#include "latcert/api/modular.hpp"
#include "solve/modular/chinese.hpp"
#include "solve/modular/simple_reduction.hpp"
#include "support/property.hpp"
#include "support/reference.hpp"

namespace latcert::testing::modular {
namespace {

// Whether some combination of the rows, with units for all coefficients, has this order.
bool units_reach_order(const Residues& ring, const IntegerMatrix& a, const Integer& order) {
  const VectorSet all = all_vectors(ring, a.rows());
  return std::any_of(all.begin(), all.end(), [&](const IntegerVector& k) {
    return std::all_of(k.begin(), k.end(),
                       [&](const Integer& c) { return is_unit_modulo(ring, c); }) &&
           enumerated_order(ring, row_times(ring, k, a)) == order;
  });
}

TEST_CASE("Operations on machine words agree with those on Integers") {
  for_all(300, [] {
    const Modulus modulus = any_modulus();
    const std::size_t size = pick::count(2, 5);
    IntegerMatrix start = residue_matrix(modulus, size, pick::one_of<std::size_t>({size, 37}));
    start(0, 0) = start(1, 0) = -1;  // The largest products.
    solver::ResidueMatrix words(modulus.ring, start);
    solver::ResidueMatrix integers(modulus.ring, start, solver::Storage::integers);
    for (std::size_t step = 0; step < 8; ++step) {
      const std::size_t i = pick::index(size);
      const std::size_t j = (i + pick::count(1, size - 1)) % size;
      const std::size_t first = pick::count(0, 2);
      const IntegerVector c = pick::flag() ? IntegerVector(4, -1) : residue_vector(modulus, 4);
      const std::size_t operation = pick::index(6);
      for (solver::ResidueMatrix* a : {&words, &integers}) {
        if (operation == 0) a->add_row(i, j, c[0], first);
        if (operation == 1) a->add_column(i, j, c[0], first);
        if (operation == 2) a->scale_row(i, c[0], first);
        if (operation == 3) a->combine_rows(i, j, {c[0], c[1], c[2], c[3]}, first);
        if (operation == 4) a->swap_rows(i, j);
        if (operation == 5) a->swap_columns(i, j);
      }
      PROP_EQUAL(words.lifted(), integers.lifted());
      PROP_EQUAL(words.row_content(i), solver::content(modulus.ring, integers.row_vector(i)));
    }
  });
}

TEST_CASE("Recorded row operations multiply to the matrix that performs them, and to its inverse") {
  for_all(100, [] {
    const Modulus modulus = any_modulus();
    const Residues& ring = modulus.ring;
    const std::size_t size = pick::count(2, 5);
    const IntegerMatrix identity = IntegerMatrix::identity({}, size);
    solver::ResidueMatrix performed(ring, identity);
    solver::RowOperations recorded(ring, size);
    for (std::size_t step = 0; step < 8; ++step) {
      const std::size_t i = pick::index(size);
      const std::size_t j = (i + pick::count(1, size - 1)) % size;
      const IntegerVector c = residue_vector(modulus, 2);
      const std::size_t operation = pick::index(4);
      const auto apply = [&](auto& target) {
        if (operation == 0) target.add_row(i, j, c[0]);
        if (operation == 1) target.scale_row(i, solver::unit_to_divisor(ring, c[0]));
        if (operation == 2) target.combine_rows(i, j, solver::bezout_step(c[0], c[1]));
        if (operation == 3) target.swap_rows(i, j);
      };
      apply(performed);
      apply(recorded);
    }
    PROP_EQUAL(recorded.matrix(), performed.lifted());
    PROP_EQUAL(solver::product_mod(ring, recorded.matrix(), recorded.inverse()), identity);
  });
}

TEST_CASE("Lemmas 12 and 13 hold for every pair of residues up to the modulus 36") {
  for (int d = 2; d <= 36; ++d) {
    const Residues ring{d};
    const int even_part = d & -d;
    for (int a = 0; a < d; ++a) {
      for (int b = 0; b < d; ++b) {
        const Bezout<Integer> found = solver::unit_bezout(ring, a, b);
        const bool excepted =
            gcd(Integer(a), Integer(even_part)) == gcd(Integer(b), Integer(even_part)) &&
            a % even_part != 0;
        if (found.gcd != gcd(gcd(Integer(a), Integer(b)), Integer(d)) ||
            !divides(Integer(d), found.s * a + found.t * b - found.gcd) ||
            !is_unit_modulo(ring, found.s) || is_unit_modulo(ring, found.t) == excepted) {
          FAIL("d, a, b = " << d << ", " << a << ", " << b);
        }
      }
      const Integer unit = solver::unit_to_divisor(ring, a);
      CHECK((is_unit_modulo(ring, unit) &&
             divides(Integer(d), unit * a - gcd(Integer(a), Integer(d)))));
    }
  }
}

TEST_CASE("The quotient modulo d is the least one") {
  for_all(100, [] {
    const Modulus modulus = small_modulus();
    const Integer& d = modulus.ring.modulus;
    const IntegerVector pair = residue_vector(modulus, 2);
    Integer least;
    while (least < d && !divides(d, least * pair[1] - pair[0])) least += 1;
    PROP_EQUAL(solver::quotient_mod(modulus.ring, pair[0], pair[1]).value_or(d), least);
  });
}

TEST_CASE("Corollary 14: the chosen coefficient of a gcd is a unit, and all are if d is odd") {
  for_all(200, [] {
    const Modulus modulus = any_modulus();
    const IntegerVector a = residue_vector(modulus, pick::count(1, 6));
    const std::size_t index = pick::index(a.size());
    const UnitBezoutCertificate c = bezout_with_units(modulus.ring, a, index);
    PROP_ASSERT(is_unit_modulo(modulus.ring, c.coefficients[index]));
    PROP_ASSERT(c.all_units || divides(Integer(2), modulus.ring.modulus));
  });
}

TEST_CASE("The order of a vector is the number of its multiples") {
  for_all(100, [] {
    const Modulus modulus = small_modulus();
    const IntegerMatrix a = residue_matrix(modulus, 1, pick::count(0, 5));
    PROP_EQUAL(orders(modulus.ring, a).orders[0], enumerated_order(modulus.ring, a.row_vector(0)));
  });
}

TEST_CASE("Lemma 2 and algorithm A: the combination can replace its row, by units if any do") {
  for_all(120, [] {
    const Modulus modulus = small_modulus();
    const Residues& ring = modulus.ring;
    const std::size_t most = enumerable_width(ring);
    IntegerMatrix a = residue_matrix(modulus, pick::count(1, most), pick::count(0, most));
    const std::size_t index = pick::index(a.rows());
    const CombinationCertificate c = maximal_combination(ring, a, index);
    PROP_EQUAL(c.all_units, units_reach_order(ring, a, c.order));
    const VectorSet span = enumerated_span(ring, a);
    std::copy(c.vector.begin(), c.vector.end(), a.row(index).begin());
    PROP_ASSERT(enumerated_span(ring, a) == span);
  });
}

TEST_CASE("Lemma 2: two vectors combine to the lcm of their orders") {
  for_all(150, [] {
    const Modulus modulus = any_modulus();
    const Residues& ring = modulus.ring;
    const IntegerMatrix pair = residue_matrix(modulus, 2, pick::count(1, 12));
    const CombinationCertificate c = maximal_combination(ring, pair);
    const IntegerVector each = orders(ring, pair).orders;
    const Integer reached = solver::order(ring, row_times(ring, c.coefficients, pair));
    PROP_EQUAL(reached * gcd(each[0], each[1]), each[0] * each[1]);
    PROP_EQUAL(reached, c.order);
    PROP_ASSERT(is_unit_modulo(ring, c.coefficients[0]));
    PROP_ASSERT(is_unit_modulo(ring, c.coefficients[1]) || divides(Integer(2), ring.modulus));
  });
}

TEST_CASE(
    "Lemma 1: a matrix of determinant 1 takes a vector to one of its order on the first axis") {
  for_all(100, [] {
    const Modulus modulus = any_modulus();
    const Residues& ring = modulus.ring;
    const AlignmentCertificate c = alignment(ring, residue_vector(modulus, pick::count(1, 5)));
    PROP_EQUAL(mod(reference::determinant(c.transform), ring.modulus), Integer(1));
    PROP_EQUAL(solver::order(ring, {c.multiple}), solver::order(ring, c.vector));
    PROP_EQUAL(row_times(ring, {c.multiple}, c.basis.row_range(0, 1)),
               reduced_vector(ring, c.vector));
  });
}

TEST_CASE("Theorem 11: a matrix is recovered from its Chinese factors") {
  for_all(60, [] {
    const Modulus modulus = any_modulus();
    const IntegerMatrix a = residue_matrix(modulus, 2, 2);
    const IntegerVector known(modulus.primes.rbegin(), modulus.primes.rend() - 1);
    const auto factors = solver::chinese_factors(modulus.ring, known);
    IntegerVector primes;
    std::vector<IntegerMatrix> parts;
    for (const solver::ChineseFactor& factor : factors) {
      primes.push_back(factor.prime);
      parts.push_back(a.reduced_modulo(factor.ring.modulus));
      PROP_EQUAL(power(factor.prime, factor.valuation(a(0, 0))), gcd(a(0, 0), factor.ring.modulus));
    }
    PROP_EQUAL(primes, modulus.primes);
    PROP_EQUAL(solver::recombine(modulus.ring, factors, parts),
               a.reduced_modulo(modulus.ring.modulus));
  });
}

}  // namespace
}  // namespace latcert::testing::modular
