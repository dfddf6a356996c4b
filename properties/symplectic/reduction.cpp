// Albouy, section 2.
#include "latcert/api/modular.hpp"
#include "symplectic/modules.hpp"

namespace latcert::testing {
namespace {

TEST_CASE("Substeps 1 to 3 leave the gcd in the second entry and zeros after it") {
  for_all(300, [] {
    const QuditSpace space = QuditSpace::picked();
    const Integer& d = space.ring.modulus;
    IntegerVector vector(4);
    Integer content = d;
    for (Integer& entry : vector) {
      entry = space.residue();
      content = gcd(content, entry);
    }
    for (const std::size_t step : {1U, 2U, 3U}) {
      const SubstepCertificate c = symplectic_substep(space.ring, vector, step);
      PROP_EQUAL(determinant(space.ring, c.transform).value, Integer(1));
      vector = c.image;
    }
    PROP_EQUAL(vector, IntegerVector{vector[0], mod(content, d), 0, 0});
  });
}

TEST_CASE("Substep 4 has the matrix (48)") {
  for_all(200, [] {
    const QuditSpace space = QuditSpace::picked();
    const Integer& d = space.ring.modulus;
    const IntegerVector vector{space.residue(), space.residue(), space.residue(), 0};
    const IntegerMatrix s = symplectic_substep(space.ring, vector, 4).transform;
    const Integer& k = s(2, 1);
    const Integer w = inverse_mod(s(2, 2), d).value_or(0);
    PROP_EQUAL(
        s, IntegerMatrix{{1, 0, 0, mod(k * w, d)}, {0, 1, 0, 0}, {0, k, s(2, 2), 0}, {0, 0, 0, w}});
    PROP_EQUAL(mod(k * vector[1] + s(2, 2) * vector[2], d),
               mod(gcd(gcd(vector[1], vector[2]), d), d));
  });
}

TEST_CASE("Criterion 6 holds at each prime where a is not zero") {
  for_all(300, [] {
    const QuditSpace space = QuditSpace::picked();
    const Integer a = space.residue();
    const IntegerMatrix rows{{a, 0, 0, 0},
                             {a * space.residue(), space.residue(), space.residue(), 0}};
    bool expected = true;
    for (const CoprimeFactor& factor : space.factors) {
      const Integer q = factor.value();
      expected = expected && (divides(q, a) || divides(gcd(rows(1, 1), q), rows(1, 2)));
    }
    PROP_EQUAL(symplectic_triangularize(space.ring, rows).triangularizable, expected);
  });
}

TEST_CASE("Algorithm S keeps the submodule, and is diagonal unless it has a rent") {
  for_all(200, [] {
    const QuditSpace space = QuditSpace::picked();
    const QuditModule module = space.scrambled(space.any_coordinates());
    const SymplecticReductionCertificate c = symplectic_reduce(module, space.primes());
    PROP_EQUAL(c.factors.size(), space.factors.size());
    for (const FactorReduction& part : c.factors) {
      const Residues ring{part.factor.value()};
      PROP_EQUAL(howell(ring, part.reduced * part.basis).basis,
                 howell(ring, module.generators).basis);
      for (std::size_t i = 0; part.rents.empty() && i < part.reduced.rows(); ++i) {
        for (std::size_t j = 0; j < space.size; ++j) PROP_ASSERT(i == j || part.reduced(i, j) == 0);
      }
    }
  });
}

TEST_CASE("For odd s, a Lagrangian submodule has a rent at each pair but the last") {
  for_all(100, [] {
    const QuditSpace space = QuditSpace::picked();
    const QuditModule module =
        space.scrambled_diagonal(lagrangian_diagonal(space.ring.modulus, space.lagrangian_type()));
    for (const FactorReduction& part : symplectic_reduce(module, space.primes()).factors) {
      PROP_ASSERT(part.factor.exponent % 2 == 0 || part.rents.size() == space.size / 2 - 1);
    }
  });
}

}  // namespace
}  // namespace latcert::testing
