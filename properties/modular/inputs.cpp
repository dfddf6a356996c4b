#include "inputs.hpp"

#include "latcert/api/normal_form.hpp"
#include "support/pick.hpp"
#include "support/reference.hpp"

namespace latcert::testing::modular {
namespace {

Integer divisor_of(const Modulus& modulus) {
  Integer divisor = 1;
  for (const Integer& prime : modulus.primes) {
    divisor *= power(prime, pick::one_of<std::size_t>({0, 0, 0, 1, 1, 2, 3, 40, 63}));
  }
  return gcd(divisor, modulus.ring.modulus);
}

}  // namespace

Modulus small_modulus() {
  static const std::vector<Modulus> choices{
      {{2}, {2}}, {{3}, {3}},     {{4}, {2}},     {{6}, {2, 3}},  {{8}, {2}},
      {{9}, {3}}, {{12}, {2, 3}}, {{15}, {3, 5}}, {{18}, {2, 3}}, {{36}, {2, 3}}};
  return pick::one_of(choices);
}

Modulus any_modulus() {
  static const std::vector<Modulus> choices = [] {
    const Integer p = power(2, 61) - 1;
    const Integer q = power(2, 89) - 1;
    std::vector<Modulus> all{{{6}, {2, 3}},
                             {{12}, {2, 3}},
                             {{18}, {2, 3}},
                             {{36}, {2, 3}},
                             {{power(2, 64)}, {2}},
                             {{p * q}, {p, q}},
                             {{8 * p * p * q}, {2, p, q}},
                             {{3 * 3 * 3 * 5 * 7}, {3, 5, 7}},
                             {{power(2, 15) - 1}, {7, 31, 151}},
                             {{power(2, 15) + 1}, {3, 11, 331}},
                             {{power(2, 31) + 1}, {3, 715827883}},
                             {{power(2, 64) - 1}, {3, 5, 17, 257, 641, 65537, 6700417}},
                             {{power(2, 64) + 1}, {274177, 67280421310721}}};
    for (const std::size_t bits : {15U, 31U, 63U}) all.push_back({{power(2, bits)}, {2}});
    return all;
  }();
  return pick::one_of(choices);
}

std::size_t enumerable_width(const Residues& ring) { return ring.modulus < 10 ? 3 : 2; }

IntegerVector residue_vector(const Modulus& modulus, std::size_t length) {
  const Integer& d = modulus.ring.modulus;
  const Integer shared = divisor_of(modulus);
  IntegerVector v(length);
  for (Integer& entry : v) {
    entry = pick::flag() ? pick::integer(-3, 3) * divisor_of(modulus) : pick::integer(-d, d);
    entry *= shared;
  }
  return v;
}

IntegerMatrix residue_matrix(const Modulus& modulus, std::size_t rows, std::size_t columns) {
  std::vector<IntegerVector> entries(rows);
  for (IntegerVector& row : entries) row = residue_vector(modulus, columns);
  return {{}, std::move(entries), columns};
}

IntegerMatrix invertible_matrix(const Modulus& modulus, std::size_t size) {
  const Integer& d = modulus.ring.modulus;
  IntegerVector units(size);
  for (Integer& unit : units) {
    unit = pick::integer(1, d);
    while (!is_unit_modulo(modulus.ring, unit)) unit += 1;
  }
  return (pick::unimodular(Integers{}, size).matrix *
          IntegerMatrix::diagonal({}, units, size, size) *
          pick::unimodular(Integers{}, size).matrix)
      .reduced_modulo(d);
}

VectorSet all_vectors(const Residues& ring, std::size_t length) {
  VectorSet all;
  reference::for_each_point(length, 0, static_cast<int>(ring.modulus.word()) - 1,
                            [&all](const IntegerVector& v) { all.insert(v); });
  return all;
}

VectorSet enumerated_span(const Residues& ring, const IntegerMatrix& a) {
  std::vector<IntegerVector> found{IntegerVector(a.columns())};
  VectorSet span(found.begin(), found.end());
  for (std::size_t next = 0; next < found.size(); ++next) {
    for (std::size_t i = 0; i < a.rows(); ++i) {
      IntegerVector sum = found[next];
      for (std::size_t j = 0; j < sum.size(); ++j) sum[j] = mod(sum[j] + a(i, j), ring.modulus);
      if (span.insert(sum).second) found.push_back(sum);
    }
  }
  return span;
}

Integer enumerated_order(const Residues& ring, const IntegerVector& v) {
  return enumerated_span(ring, IntegerMatrix::from_row({}, v)).size();
}

IntegerVector reduced_vector(const Residues& ring, IntegerVector v) {
  for (Integer& entry : v) entry = mod(entry, ring.modulus);
  return v;
}

IntegerVector row_times(const Residues& ring, const IntegerVector& v, const IntegerMatrix& a) {
  IntegerVector product(a.columns());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = 0; j < a.columns(); ++j) product[j].add_product(v.at(i), a(i, j));
  }
  return reduced_vector(ring, std::move(product));
}

bool is_unit_modulo(const Residues& ring, const Integer& a) { return gcd(a, ring.modulus) == 1; }

IntegerMatrix howell_by_hermite(const Residues& ring, const IntegerMatrix& a) {
  const std::size_t n = a.columns();
  const IntegerMatrix form =
      hermite(a.above(IntegerMatrix::identity({}, n).scaled(ring.modulus))).form;
  Indices kept;
  for (std::size_t i = 0; i < n; ++i) {
    if (form(i, i) != ring.modulus) kept.push_back(i);
  }
  return form.select_rows(kept);
}

IntegerVector sequence_by_smith(const Residues& ring, const IntegerMatrix& a) {
  IntegerVector sequence;
  for (const Integer& invariant : smith(a).invariants) {
    if (!divides(ring.modulus, invariant)) sequence.push_back(gcd(invariant, ring.modulus));
  }
  return sequence;
}

}  // namespace latcert::testing::modular
