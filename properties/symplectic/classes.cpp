// Albouy, section 3 and Proposition 10.
#include "certificate/multiples.hpp"
#include "check/conditions.hpp"
#include "latcert/api/modular.hpp"
#include "latcert/api/normal_form.hpp"
#include "latcert/io/pauli.hpp"
#include "symplectic/modules.hpp"

namespace latcert::testing {
namespace {

IntegerMatrix howell_of(const QuditModule& module, const IntegerMatrix& rows) {
  return howell(module.ring, rows).basis;
}

// The Hermite basis over Z of all integer vectors that reduce into the span.
IntegerMatrix lattice_of(const Integer& d, const IntegerMatrix& rows) {
  const std::size_t size = rows.columns();
  return hermite(rows.above(IntegerMatrix::identity({}, size).scaled(d))).form.row_range(0, size);
}

Integer size_of(const Integer& d, const IntegerMatrix& rows) {
  return exact_quotient(power(d, rows.columns()), diagonal_product(lattice_of(d, rows)));
}

TEST_CASE("The verdicts agree with sums of submodules computed over Z") {
  for_all(150, [] {
    const QuditSpace space = QuditSpace::picked();
    const Integer& d = space.ring.modulus;
    const QuditModule module =
        pick::flag() ? space.isotropic() : space.scrambled(space.any_coordinates());
    const IntegerMatrix orthogonal = symplectic_orthogonal(module).basis;
    const IntegerMatrix sum = lattice_of(d, module.generators.above(orthogonal));
    const ClassificationCertificate c = symplectic_classify(module);
    PROP_EQUAL(size_of(d, module.generators) * size_of(d, orthogonal), power(d, space.size));
    PROP_EQUAL(c.isotropic, sum == lattice_of(d, orthogonal));
    PROP_EQUAL(c.coisotropic, sum == lattice_of(d, module.generators));
    PROP_EQUAL(c.symplectic, sum == IntegerMatrix::identity({}, space.size));
    PROP_ASSERT(c.nearly_symplectic || !c.symplectic);
  });
}

TEST_CASE("The orthogonal is an involution that swaps isotropic and coisotropic") {
  for_all(100, [] {
    const QuditSpace space = QuditSpace::picked();
    const QuditModule module =
        pick::flag() ? space.isotropic() : space.scrambled(space.any_coordinates());
    const QuditModule dual{space.ring, symplectic_orthogonal(module).basis, space.layout};
    PROP_EQUAL(symplectic_orthogonal(dual).basis, howell_of(module, module.generators));
    const ClassificationCertificate c = symplectic_classify(module);
    const ClassificationCertificate other = symplectic_classify(dual);
    PROP_EQUAL(c.isotropic, other.coisotropic);
    PROP_EQUAL(c.symplectic, other.symplectic);
    PROP_EQUAL(c.nearly_symplectic, other.nearly_symplectic);
  });
}

TEST_CASE("The verdicts ignore the basis, the generators and the layout") {
  for_all(100, [] {
    QuditSpace space = QuditSpace::picked();
    const IntegerMatrix coordinates = space.any_coordinates();
    const Json plain = answer_json(symplectic_classify({space.ring, coordinates}));
    PROP_EQUAL(answer_json(symplectic_classify(space.scrambled(coordinates))).dump(), plain.dump());
  });
}

TEST_CASE("Theorem 7: a scrambled Lagrangian submodule has its planted type") {
  for_all(150, [] {
    const QuditSpace space = QuditSpace::picked();
    const IntegerVector type = space.lagrangian_type();
    const IntegerVector diagonal = lagrangian_diagonal(space.ring.modulus, type);
    const QuditModule module = space.scrambled_diagonal(diagonal);
    const LagrangianCertificate c = lagrangian_form(module);
    PROP_EQUAL(c.lagrangian_type, type);
    PROP_EQUAL(symplectic_classify(module).lagrangian_type, type);
    PROP_EQUAL(howell_of(module, rows_times(diagonal, c.form.basis)),
               howell_of(module, module.generators));
    PROP_EQUAL(lagrangian_form(regenerated(module)).form.basis, c.form.basis);
  });
}

TEST_CASE("An isotropic submodule extends to a Lagrangian one, whatever its generators") {
  for_all(100, [] {
    const QuditSpace space = QuditSpace::picked();
    const QuditModule module = space.isotropic();
    const IntegerMatrix basis = extend_to_lagrangian(module).basis;
    PROP_ASSERT(symplectic_classify({space.ring, basis, space.layout}).lagrangian);
    PROP_EQUAL(howell_of(module, basis.above(module.generators)), basis);
    PROP_EQUAL(extend_to_lagrangian(regenerated(module)).basis, basis);
  });
}

TEST_CASE("The logical group is the quotient that the Smith form over Z gives") {
  for_all(100, [] {
    const QuditSpace space = QuditSpace::picked();
    const Integer& d = space.ring.modulus;
    const QuditModule module = space.isotropic();
    const IntegerMatrix inner = lattice_of(d, module.generators);
    const IntegerMatrix outer = lattice_of(d, symplectic_orthogonal(module).basis).transposed();
    std::vector<IntegerVector> relations;
    for (std::size_t i = 0; i < space.size; ++i) {
      relations.push_back(solve(outer, inner.row_vector(i)).solution);
    }
    const CodeCertificate code = stabilizer_code(module);
    PROP_EQUAL(code.logical_group.torsion, group(IntegerMatrix({}, relations, space.size)).torsion);
    PROP_EQUAL(code.code_dimension * size_of(d, inner), power(d, space.size / 2));
    PROP_EQUAL(symplectic_classify(module).logical_group.torsion, code.logical_group.torsion);
    PROP_EQUAL(stabilizer_code(regenerated(module)).logical.operators, code.logical.operators);
  });
}

TEST_CASE("Proposition 10: a diagonal is symplectic if each pair is full or zero at each prime") {
  for_all(150, [] {
    const QuditSpace space = QuditSpace::picked();
    const Integer& d = space.ring.modulus;
    IntegerVector diagonal;
    while (diagonal.size() < space.size) {
      Integer entry = 1;
      for (const CoprimeFactor& factor : space.factors) entry *= pick::flag() ? factor.value() : 1;
      diagonal.insert(diagonal.end(), 2, entry);
    }
    if (pick::flag()) diagonal[0] = space.divisor();
    const ClassificationCertificate c = symplectic_classify(space.scrambled_diagonal(diagonal));
    PROP_EQUAL(c.symplectic, diagonal[0] == diagonal[1]);
    if (!c.symplectic) return;
    PROP_EQUAL((c.projector * c.projector).reduced_modulo(d), c.projector);
    for (const CoprimeFactor& factor : space.factors) {
      const IntegerVector sequence = smith(Residues{factor.value()}, c.generators).invariants;
      PROP_ASSERT(sequence.size() % 2 == 0 && (sequence.empty() || sequence.back() == 1));
    }
  });
}

TEST_CASE("Printed Pauli operators read back") {
  for_all(100, [] {
    const QuditSpace space = QuditSpace::picked();
    IntegerVector vector(space.size);
    for (Integer& entry : vector) entry = space.residue();
    const std::string text = io::pauli_text(vector, space.layout, space.ring.modulus);
    PROP_ASSERT(io::looks_like_pauli(text));
    PROP_EQUAL(io::read_pauli(text, "", {space.layout}).vectors.row_vector(0), vector);
  });
}

}  // namespace
}  // namespace latcert::testing
