// Section 1 of Albouy's paper, and the comparison of submodules.
#include <algorithm>
#include <iterator>
#include <map>

#include "inputs.hpp"
#include "latcert/api/modular.hpp"
#include "support/property.hpp"
#include "support/reference.hpp"

namespace latcert::testing::modular {
namespace {

IntegerMatrix enumerable_generators(const Modulus& modulus) {
  return residue_matrix(modulus, pick::count(0, 3), enumerable_width(modulus.ring));
}

// Generators of the submodule that is diagonal, with this sequence, in a random basis.
IntegerMatrix scrambled_diagonal(const Modulus& modulus, const IntegerVector& sequence,
                                 std::size_t n) {
  const std::size_t m = sequence.size() + pick::count(0, 2);
  return invertible_matrix(modulus, m) * IntegerMatrix::diagonal({}, sequence, m, n) *
         invertible_matrix(modulus, n);
}

IntegerVector random_chain(const Modulus& modulus, std::size_t most) {
  IntegerVector chain;
  Integer entry = 1;
  for (std::size_t length = pick::count(0, most); chain.size() < length;) {
    if (pick::count(0, 2) == 2)
      entry = gcd(entry * pick::one_of(modulus.primes), modulus.ring.modulus);
    if (entry == modulus.ring.modulus) break;
    chain.push_back(entry);
  }
  return chain;
}

TEST_CASE("Theorem 3: the structure of a small submodule is that found by enumeration") {
  for_all(100, [] {
    const Modulus modulus = small_modulus();
    const Residues& ring = modulus.ring;
    const IntegerMatrix a = enumerable_generators(modulus);
    const StructureCertificate c = submodule_structure(ring, a);
    const VectorSet span = enumerated_span(ring, a);
    PROP_EQUAL(c.cardinality, Integer(span.size()));
    // M needs as many generators as the largest of the vector spaces M/pM.
    std::size_t rank = 0;
    for (const Integer& p : modulus.primes) {
      while (power(p, rank) * enumerated_span(ring, a.scaled(p)).size() < span.size()) ++rank;
    }
    PROP_EQUAL(c.rank, rank);
    PROP_EQUAL(c.free, c.cardinality == power(ring.modulus, rank));
    PROP_ASSERT(enumerated_span(ring, simple_reduction(ring, a).minimal_basis) == span);
  });
}

TEST_CASE("Theorem 3 and Corollary 5: planted sequences are found, and decide automorphisms") {
  for_all(80, [] {
    const Modulus modulus = any_modulus();
    const Residues& ring = modulus.ring;
    const std::size_t n = pick::count(0, 12);
    const IntegerVector first = random_chain(modulus, n);
    const IntegerVector second = pick::flag() ? first : random_chain(modulus, n);
    const IntegerMatrix a = scrambled_diagonal(modulus, first, n);
    const IntegerMatrix b = scrambled_diagonal(modulus, second, n);
    PROP_EQUAL(submodule_structure(ring, a).sequence, first);
    PROP_EQUAL(simple_reduction(ring, b).sequence, second);
    const AutomorphismCertificate c = automorphism(ring, a, b);
    PROP_EQUAL(c.exists, first == second);
    if (c.exists) PROP_EQUAL(howell(ring, a * c.automorphism).basis, howell(ring, b).basis);
  });
}

TEST_CASE("Corollary 4: a family extends to a basis exactly if its minors are coprime to d") {
  for_all(120, [] {
    const Modulus modulus = any_modulus();
    const std::size_t n = pick::count(0, 4);
    const IntegerMatrix family = pick::flag()
                                     ? invertible_matrix(modulus, n).row_range(0, pick::count(0, n))
                                     : residue_matrix(modulus, pick::count(0, n + 1), n);
    const CompletionCertificate c = complete_family(modulus.ring, family);
    PROP_EQUAL(c.free, is_unit_modulo(modulus.ring, reference::minor_gcd(family, family.rows())));
    if (c.free) PROP_ASSERT(is_unit_modulo(modulus.ring, reference::determinant(c.basis)));
  });
}

// The first in lexicographic order, read from the last entry; empty if the family is free.
IntegerVector least_relation(const Residues& ring, const IntegerMatrix& family) {
  for (IntegerVector c : all_vectors(ring, family.rows())) {
    std::reverse(c.begin(), c.end());
    const bool vanishes = row_times(ring, c, family) == IntegerVector(family.columns());
    if (vanishes && c != IntegerVector(c.size())) return c;
  }
  return {};
}

TEST_CASE("The relation in a family that is not free is the least one found by enumeration") {
  for_all(100, [] {
    const Modulus modulus = small_modulus();
    const Residues& ring = modulus.ring;
    const std::size_t size = pick::count(1, enumerable_width(ring));
    const IntegerMatrix family = residue_matrix(modulus, size, pick::count(0, 3));
    PROP_EQUAL(complete_family(ring, family).relation, least_relation(ring, family));
    const IntegerMatrix change = residue_matrix(modulus, size, size);
    PROP_EQUAL(sigma_membership(ring, change, change).relation, least_relation(ring, change));
  });
}

TEST_CASE("Relation (34): Sigma holds the changes of basis that keep the submodule diagonal") {
  std::map<bool, std::size_t> seen;
  for_all(150, [&seen] {
    const Modulus modulus = any_modulus();
    const Residues& ring = modulus.ring;
    const std::size_t n = pick::count(1, 4);
    const IntegerMatrix a = scrambled_diagonal(modulus, random_chain(modulus, n), n);
    const SimpleReductionCertificate one = simple_reduction(ring, a);
    const IntegerMatrix other =
        simple_reduction(ring, invertible_matrix(modulus, a.rows()) * a).free_basis;
    PROP_ASSERT(sigma_membership(ring, a, other * one.inverse).member);

    const IntegerMatrix change =
        pick::flag() ? invertible_matrix(modulus, n) : residue_matrix(modulus, n, n);
    const IntegerMatrix moved =
        IntegerMatrix::diagonal({}, one.sequence, n, n) * change * one.free_basis;
    const bool member = sigma_membership(ring, a, change).member;
    PROP_EQUAL(member, is_unit_modulo(ring, reference::determinant(change)) &&
                           howell_by_hermite(ring, moved) == howell_by_hermite(ring, a));
    ++seen[member];
  });
  CHECK(seen.size() == 2);
}

TEST_CASE("The counts (27) and (31) are those found by enumeration") {
  for_all(80, [] {
    const Modulus modulus = small_modulus();
    const IntegerMatrix a = enumerable_generators(modulus);
    const IntegerMatrix basis = simple_reduction(modulus.ring, a).minimal_basis;
    for (const FactorCounts& f : order_counts(modulus.ring, a).factors) {
      const Residues factor{power(f.prime, f.exponent)};
      std::map<Integer, Integer> vectors;
      std::map<Integer, Integer> coefficients;
      for (const auto& v : enumerated_span(factor, a)) vectors[enumerated_order(factor, v)] += 1;
      for (const auto& x : all_vectors(factor, basis.rows())) {
        coefficients[enumerated_order(factor, row_times(factor, x, basis))] += 1;
      }
      for (std::size_t i = 0; i <= f.exponent; ++i) {
        PROP_EQUAL(f.vector_counts[i], vectors[power(f.prime, f.exponent - i)]);
        PROP_EQUAL(f.coefficient_counts[i], coefficients[power(f.prime, f.exponent - i)]);
      }
    }
  });
}

TEST_CASE("The counts in the Chinese factors multiply to the cardinality") {
  for_all(40, [] {
    const Modulus modulus = any_modulus();
    const IntegerMatrix a = residue_matrix(modulus, pick::count(0, 5), pick::count(0, 5));
    Integer product = 1;
    for (const FactorCounts& f : order_counts(modulus.ring, a, modulus.primes).factors) {
      Integer total;
      for (const Integer& count : f.vector_counts) total += count;
      product *= total;
    }
    PROP_EQUAL(product, submodule_structure(modulus.ring, a).cardinality);
  });
}

TEST_CASE("Membership, inclusion, sum and intersection are those of the enumerated sets") {
  for_all(100, [] {
    const Modulus modulus = small_modulus();
    const Residues& ring = modulus.ring;
    const IntegerMatrix a = enumerable_generators(modulus);
    const IntegerMatrix b = enumerable_generators(modulus);
    const VectorSet first = enumerated_span(ring, a);
    const VectorSet second = enumerated_span(ring, b);
    VectorSet both;
    std::set_intersection(first.begin(), first.end(), second.begin(), second.end(),
                          std::inserter(both, both.end()));
    PROP_ASSERT(enumerated_span(ring, submodule_intersection(ring, a, b).basis) == both);
    PROP_ASSERT(enumerated_span(ring, submodule_sum(ring, a, b).basis) ==
                enumerated_span(ring, a.above(b)));
    const SubmoduleEqualityCertificate c = submodule_equality(ring, a, b);
    PROP_EQUAL(c.first_in_second, both == first);
    PROP_EQUAL(c.second_in_first, both == second);
    const IntegerVector v = residue_vector(modulus, a.columns());
    PROP_EQUAL(submodule_membership(ring, a, v).member, first.contains(reduced_vector(ring, v)));
  });
}

TEST_CASE("The intersection is the annihilator of the sum of the annihilators") {
  for_all(80, [] {
    const Modulus modulus = any_modulus();
    const Residues& ring = modulus.ring;
    const std::size_t n = pick::count(0, 12);
    const IntegerMatrix a = residue_matrix(modulus, pick::count(0, n), n);
    const IntegerMatrix b = residue_matrix(modulus, pick::count(0, n), n);
    const IntegerMatrix common = submodule_intersection(ring, a, b).basis;
    const IntegerMatrix dual =
        submodule_sum(ring, kernel(ring, a).basis, kernel(ring, b).basis).basis;
    PROP_EQUAL(common, kernel(ring, dual).basis);
    PROP_ASSERT(submodule_equality(ring, common, a).first_in_second);
    PROP_ASSERT(submodule_equality(ring, a, invertible_matrix(modulus, a.rows()) * a).equal);
    PROP_ASSERT(submodule_membership(ring, a, row_times(ring, residue_vector(modulus, a.rows()), a))
                    .member);
  });
}

}  // namespace
}  // namespace latcert::testing::modular
