// One forgery for each condition of the symplectic checkers.
#include "latcert/api/symplectic.hpp"
#include "support/forger.hpp"

namespace latcert::testing {
namespace {

void drop_row(IntegerMatrix& a) { a = a.row_range(1, a.rows()); }
void drop_column(IntegerMatrix& a) { a = a.column_range(1, a.columns()); }
void clear(IntegerMatrix& a) { a = a.scaled(0); }

// Restates a fringe modulo 2^2, whose levels are even, as one modulo 4^1.
void take_four_as_prime(ModuleFringe& fringe) {
  fringe.factor = {4, 1};
  for (std::size_t& level : fringe.levels) level /= 2;
  fringe.verdict.scalar_fringe /= 2;
}

QuditModule twisted_plane() { return {{4}, {{1, 0, 0, 0}, {0, 2, 1, 0}}}; }
QuditModule first_qudit() { return {{4}, {{1, 0, 0, 0}, {0, 1, 0, 0}}}; }
QuditModule half_an_axis() { return {{4}, {{2, 0, 0, 0}}}; }
QuditModule mixed_lagrangian() { return {{4}, {{1, 0, 0, 0}, {0, 0, 2, 0}, {0, 0, 0, 2}}}; }

TEST_CASE("Forged frames are rejected") {
  const Forger forge(symplectic_classify(twisted_plane()));
  forge("has_even_width", "odd", [](auto& c) { drop_column(c.generators); });
  forge("has_size", "divisors of the frame", [](auto& c) { c.frame.divisors.pop_back(); });
  forge("is_positive_divisor", "divisors of the frame", [](auto& c) { c.frame.divisors[0] = 3; });
  forge("is_positive_divisor", "divisors of the frame", [](auto& c) { c.frame.divisors[0] = -1; });
  forge("is_positive_divisor", "divisors of the frame", [](auto& c) { c.frame.divisors[3] = 0; });
  forge("has_shape", "basis of the frame", [](auto& c) { drop_row(c.frame.basis); });
  forge("has_shape", "dual of the frame", [](auto& c) { drop_column(c.frame.dual); });
  forge("equals", "against its dual", [](auto& c) { clear(c.frame.dual); });
  forge("product_equals", "frame lie in M", [](auto& c) { c.frame.divisors[2] = 1; });
  forge("are_orthogonal", "frame generate M", [](auto& c) {
    c.frame.divisors[0] = 2;
    for (Integer& entry : c.frame.coefficients.row(0)) entry *= 2;
  });
  forge("equals", "against its dual", [](auto& c) { c.layout = QuditLayout::xz(); });
}

TEST_CASE("Forged witnesses of a verdict no are rejected") {
  const Forger forge(symplectic_classify(twisted_plane()));
  forge("in_range", "noncommuting", [](auto& c) { c.noncommuting[1] = 2; });
  forge("is_noncommuting", "two generators", [](auto& c) { c.noncommuting = {1, 1}; });
  forge("has_shape", "outside M", [](auto& c) { drop_row(c.outside); });
  forge("are_orthogonal", "outside M lie", [](auto& c) { c.outside = c.generators; });
  forge("is_noncommuting", "outside M", [](auto& c) { clear(c.outside); });
  forge("has_shape", "radical", [](auto& c) { c.radical.pop_back(); });
  forge("are_orthogonal", "radical vector lies in M", [](auto& c) { c.radical = {0, 1, 0, 0}; });
  forge("are_orthogonal", "vector lies in the orth", [](auto& c) { c.radical = {1, 0, 0, 0}; });
  forge("is_nonzero_mod", "radical", [](auto& c) { c.radical = {4, 0, 0, 0}; });
  forge("are_orthogonal", "M is coisotropic", [](auto& c) { c.coisotropic = true; });
  forge("are_orthogonal", "M is isotropic", [](auto& c) { c.isotropic = true; });
  forge("verdicts_agree", "isotropic and coisotropic", [](auto& c) { c.lagrangian = true; });
}

TEST_CASE("Forged obstructions are rejected") {
  const Forger forge(symplectic_classify(twisted_plane()));
  forge("has_shape", "obstruction", [](auto& c) { drop_row(c.obstruction.xy); });
  forge("has_shape", "obstruction", [](auto& c) { drop_row(c.obstruction.uw); });
  forge("has_shape", "obstruction", [](auto& c) { drop_column(c.obstruction.quotients); });
  forge("are_orthogonal", "alpha*x", [](auto& c) { c.obstruction.xy = c.obstruction.uw; });
  forge("are_orthogonal", "beta*u", [](auto& c) { c.obstruction.uw = c.obstruction.xy; });
  forge("equals", "x - u", [](auto& c) { clear(c.obstruction.quotients); });
  forge("obstructs", "g*h is not 0", [](auto& c) {
    c.obstruction.g = c.obstruction.h = 1;
    c.obstruction.quotients = c.obstruction.xy - c.obstruction.uw;
  });
  forge("obstructs", "omega(x, y) is 0", [](auto& c) { c.obstruction.alpha = 2; });
}

TEST_CASE("Forged projectors and symplectic bases are rejected") {
  const Forger forge(symplectic_classify(first_qudit()));
  forge("has_shape", "projector", [](auto& c) { drop_row(c.projector); });
  forge("are_orthogonal", "maps into M", [](auto& c) { c.projector(2, 2) = 1; });
  forge("are_orthogonal", "moves along", [](auto& c) { clear(c.projector); });
  forge("is_positive_divisor", "the diagonal", [](auto& c) { c.diagonalization.diagonal[0] = 3; });
  forge("has_shape", "symplectic basis", [](auto& c) { drop_row(c.diagonalization.basis); });
  forge("is_reduced", "symplectic basis", [](auto& c) { c.diagonalization.basis(0, 0) += 4; });
  forge("is_symplectic_basis", "basis", [](auto& c) { c.diagonalization.basis.swap_rows(0, 1); });
  forge("are_orthogonal", "basis lie in M", [](auto& c) { c.diagonalization.diagonal[3] = 2; });
  forge("are_orthogonal", "basis generate M", [](auto& c) { c.diagonalization.diagonal[0] = 2; });
}

TEST_CASE("The basis that (36) allows as printed is rejected") {
  const Forger forge(symplectic_diagonalize({{4}, IntegerMatrix::identity({}, 4)}));
  forge("is_symplectic_basis", "basis", [](auto& c) {
    c.form.basis = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 1, 1, 0}, {0, 0, 0, 1}};
  });
}

TEST_CASE("Forged Lagrangian types are rejected") {
  const Forger verdicts(symplectic_classify(mixed_lagrangian()));
  verdicts("verdicts_agree", "isotropic and coisotropic", [](auto& c) { c.lagrangian = false; });
  // This one cannot have an obstruction either, which the proved checker tests first.
  auto not_nearly = symplectic_classify(mixed_lagrangian());
  not_nearly.nearly_symplectic = false;
  CHECK_THAT(check(not_nearly).reason(), has_text("verdicts_agree: a Lagrangian submodule"));
  verdicts("has_lagrangian_type", "diagonal", [](auto& c) { c.lagrangian_type = {1, 1}; });

  const Forger forge(lagrangian_form(mixed_lagrangian()));
  forge("is_symplectic_basis", "basis", [](auto& c) { clear(c.form.basis); });
  forge("is_divisor_chain", "type", [](auto& c) { c.lagrangian_type = {2, 1}; });
  forge("has_lagrangian_type", "square", [](auto& c) { c.lagrangian_type = {1, 4}; });
  forge("has_size", "type", [](auto& c) { c.lagrangian_type = {1}; });
  forge("has_lagrangian_type", "diagonal", [](auto& c) { c.lagrangian_type = {2, 2}; });

  // Theorem 7 as printed allows this second type modulo 18.
  const Forger eighteen(lagrangian_form({{18}, {{2, 0}, {0, 9}}}));
  eighteen("has_lagrangian_type", "square", [](auto& c) {
    c.lagrangian_type = {2};
    c.form = {IntegerMatrix::identity({}, 2), {2, 9}};
  });
}

TEST_CASE("Forged codes are rejected") {
  const Forger forge(stabilizer_code(half_an_axis()));
  forge("is_code", "dimension", [](auto& c) { c.code_dimension = 4; });
  forge("is_code", "free rank", [](auto& c) { c.logical_group.free_rank = 1; });
  forge("is_code", "odd or above", [](auto& c) { c.logical_group.torsion.pop_back(); });
  forge("is_code", "odd or above", [](auto& c) { c.logical_group.torsion.resize(6, 4); });
  forge("is_positive_divisor", "torsion", [](auto& c) { c.logical_group.torsion = {2, 2, 8, 8}; });
  forge("is_divisor_chain", "torsion", [](auto& c) { c.logical_group.torsion = {4, 4, 2, 2}; });
  forge("is_code", "starts with 1", [](auto& c) { c.logical_group.torsion = {1, 1, 4, 4}; });
  forge("has_shape", "operator matrix", [](auto& c) { drop_row(c.logical.operators); });
  forge("is_reduced", "logical operators", [](auto& c) { c.logical.operators(0, 0) -= 4; });
  forge("are_orthogonal", "operators lie", [](auto& c) { c.logical.operators(0, 1) = 1; });
  forge("equals", "products", [](auto& c) { c.logical_group.torsion = {2, 2, 2, 2}; });
  forge("has_shape", "coordinates", [](auto& c) { drop_row(c.logical.coordinates); });
  forge("are_orthogonal", "generate the orthogonal", [](auto& c) {
    c.logical_group.torsion = {4, 4};
    c.logical = {c.logical.operators.row_range(2, 4), c.logical.coordinates.column_range(2, 4)};
  });
}

TEST_CASE("Forged orthogonals and extensions are rejected") {
  const Forger orthogonal(symplectic_orthogonal(half_an_axis()));
  orthogonal("has_even_width", "odd", [](auto& c) { drop_column(c.generators); });
  orthogonal("bounds_pivots", "the orthogonal", [](auto& c) { drop_row(c.basis); });
  orthogonal("product_equals", "A times the basis", [](auto& c) { c.layout = QuditLayout::xz(); });

  const Forger extension(extend_to_lagrangian(half_an_axis()));
  extension("has_even_width", "odd", [](auto& c) { drop_column(c.generators); });
  extension("are_orthogonal", "contains M", [](auto& c) {
    c.generators = {{1, 1, 1, 1}, {1, 0, 0, 0}, {0, 1, 0, 0}};
  });
  extension("bounds_pivots", "its own orthogonal", [](auto& c) { clear(c.kernel.multiplier); });
}

TEST_CASE("Forged Gram matrices and fringe verdicts are rejected") {
  const Forger gram(symplectic_gram(twisted_plane()));
  gram("has_even_width", "odd", [](auto& c) { drop_column(c.generators); });
  gram("has_shape", "Gram matrix of A", [](auto& c) { drop_row(c.gram); });
  gram("is_reduced", "Gram matrix", [](auto& c) { c.gram(0, 1) += 4; });
  gram("equals", "Gram matrix", [](auto& c) { c.gram(0, 0) = 1; });

  const Forger forge(gram_fringe({4}, standard_gram(4), {0, 1, 1, 2}));
  forge("is_coprime_factor", "below 2", [](auto& c) { c.factor.base = -2; });
  forge("is_coprime_factor", "exponent is 0", [](auto& c) { c.factor.exponent = 0; });
  forge("is_coprime_factor", "larger", [](auto& c) { c.factor.exponent = 3; });
  forge("is_coprime_factor", "larger", [](auto& c) { c.factor.exponent = std::size_t{1} << 62U; });
  forge("is_coprime_factor", "does not divide", [](auto& c) { c.factor.base = 3; });
  forge("is_coprime_factor", "not coprime", [](auto& c) { c.factor.exponent = 1; });
  forge("is_factorization", "product", [](auto& c) { c.ring.modulus = 12; });
  forge("has_prime_bases", "primality", [](auto& c) { c.primality.clear(); });
  forge("is_prime", "base", [](auto& c) {
    c.factor = {4, 1};
    c.levels = {0, 0, 0, 0};
    c.verdict = {0, true, true};
  });
  forge("has_shape", "Gram matrix", [](auto& c) { c.levels.pop_back(); });
  forge("in_range", "levels", [](auto& c) { c.levels.back() = 3; });
  forge("has_fringe", "decrease", [](auto& c) { c.levels = {1, 0, 1, 2}; });
  forge("has_fringe", "scalar", [](auto& c) { c.verdict.scalar_fringe = 0; });
  forge("has_fringe", "scalar", [](auto& c) { c.verdict.scalar_fringe = 3; });
  forge("has_fringe", "scalar", [](auto& c) { clear(c.gram); });
  forge("has_fringe", "good", [](auto& c) { c.verdict.good = false; });
  forge("has_fringe", "nice", [](auto& c) { c.verdict.nice = false; });
}

TEST_CASE("Forged fringes of a submodule are rejected") {
  const Forger forge(symplectic_fringes({{12}, twisted_plane().generators}));
  forge("is_factorization", "product", [](auto& c) { c.factors.pop_back(); });
  forge("is_factorization", "increase", [](auto& c) { std::swap(c.factors[0], c.factors[1]); });
  forge("is_prime", "base", [](auto& c) {
    std::swap(c.factors[0], c.factors[1]);
    std::swap(c.frames[0], c.frames[1]);
    take_four_as_prime(c.factors[1]);
  });
  forge("has_frames", "frames", [](auto& c) { c.frames.pop_back(); });
  forge("has_size", "levels", [](auto& c) { c.factors[1].levels.pop_back(); });
  forge("equals", "against its dual", [](auto& c) { clear(c.frames[1].dual); });
  forge("has_fringe", "nice", [](auto& c) { c.factors[0].verdict.nice = true; });
  forge("equals", "end the frame", [](auto& c) { c.factors[0].vectors.swap_rows(0, 1); });
  forge("is_reduced", "vectors of the fringe", [](auto& c) { c.factors[0].vectors(0, 0) += 4; });
  forge("is_reduced", "Gram matrix", [](auto& c) { c.factors[0].gram(0, 1) += 4; });
  forge("is_module_fringe", "level does not match", [](auto& c) {
    c.factors[0].levels = {0, 0, 0, 0};
    c.factors[0].verdict = {0, true, true};
  });
}

TEST_CASE("Forged outcomes of the diagonalization are rejected") {
  const Forger done(symplectic_diagonalize(first_qudit()));
  done("are_orthogonal", "basis lie in M", [](auto& c) { c.form.diagonal[3] = 1; });

  const Forger forge(symplectic_diagonalize(
      {{4}, {{1, 0, 0, 0, 0, 0}, {0, 2, 1, 0, 0, 0}, {0, 0, 0, 0, 1, 0}, {0, 0, 0, 0, 0, 1}}}));
  forge("obstructs", "omega(x, y) is 0", [](auto& c) { c.obstruction.beta = 4; });
  forge("is_coprime_factor", "not coprime", [](auto& c) { c.fringe.factor.exponent = 1; });
  forge("is_prime", "base", [](auto& c) { take_four_as_prime(c.fringe); });
  forge("is_failing_fringe", "nice", [](auto& c) { c.fringe.verdict.nice = true; });
  forge("is_module_fringe", "more than 2n", [](auto& c) {
    c.fringe.gram = c.fringe.gram.beside({{}, 4, 3}).above({{}, 3, 7});
    c.fringe.levels.resize(7, 2);
  });
  // Adding a vector of M to one that was split off keeps the frame, but not the splitting.
  forge("are_orthogonal", "rest of the frame", [](auto& c) {
    IntegerMatrix change = IntegerMatrix::identity({}, 6);
    change(0, 2) = 1;
    DiagonalFrame& frame = c.fringe_frame;
    frame.basis = change * frame.basis;
    frame.coefficients = change * frame.coefficients;
    change(0, 2) = -1;
    frame.dual = change.transposed() * frame.dual;
  });
}

TEST_CASE("Forged substeps are rejected") {
  const Forger first(symplectic_substep({12}, {4, 6, 8, 9}, 1));
  first("is_substep", "not 1, 2, 3 or 4", [](auto& c) { c.step = 5; });
  first("has_shape", "the vector", [](auto& c) { drop_column(c.vector); });
  first("is_symplectic_basis", "of S", [](auto& c) { c.transform.swap_rows(2, 3); });
  first("is_reduced", "image", [](auto& c) { c.image[0] += 12; });
  first("product_equals", "image", [](auto& c) { c.image[0] = mod(c.image[0] + 1, 12); });
  first("is_substep", "not the gcd", [](auto& c) {
    c.transform = IntegerMatrix::identity({}, 4);
    c.image = c.vector.row_vector(0);
  });

  const Forger second(symplectic_substep({12}, {0, 0, 8, 9}, 2));
  second("is_substep", "not that of the substep", [](auto& c) { c.step = 3; });
  second("is_substep", "not that of the substep", [](auto& c) { c.step = 4; });
  second("is_substep", "moves", [](auto& c) { c.transform(1, 0) = 1; });
}

TEST_CASE("Forged triangular forms and their obstructions are rejected") {
  const Forger yes(symplectic_triangularize({4}, {{1, 0, 0, 0}, {0, 1, 2, 0}}));
  yes("has_shape", "A", [](auto& c) { drop_row(c.vectors); });
  yes("is_symplectic_basis", "of S", [](auto& c) { clear(c.transform); });
  yes("is_upper_triangular", "S", [](auto& c) { c.transform = IntegerMatrix::identity({}, 4); });

  const Forger no(symplectic_triangularize({4}, twisted_plane().generators));
  no("is_nonzero_scale", "h is 0", [](auto& c) {
    c.scale = 4;
    clear(c.coefficients);
  });
  no("product_equals", "C*A", [](auto& c) { c.vectors(1, 1) = 1; });
}

// Makes a certificate of `reduce` claim that these generators are reduced as they stand.
template <int... Entries>
void claim_reduced(SymplecticReductionCertificate& c) {
  const IntegerVector entries{Entries...};
  std::copy(entries.begin(), entries.end(), c.generators.entries().begin());
  c.factors[0].reduced = c.generators;
  c.factors[0].basis = IntegerMatrix::identity({}, 4);
  c.changes[0] = {IntegerMatrix::identity({}, 2), IntegerMatrix::identity({}, 2)};
}

TEST_CASE("Forged symplectic reductions are rejected") {
  const Forger forge(symplectic_reduce(twisted_plane()));
  forge("has_even_width", "odd", [](auto& c) { drop_column(c.generators); });
  forge("is_factorization", "product", [](auto& c) { c.factors.clear(); });
  forge("is_prime", "base", [](auto& c) { c.factors[0].factor = {4, 1}; });
  forge("has_changes", "changes", [](auto& c) { c.changes.clear(); });
  forge("is_symplectic_basis", "basis", [](auto& c) { clear(c.factors[0].basis); });
  forge("has_shape", "reduced matrix", [](auto& c) { drop_row(c.factors[0].reduced); });
  forge("is_reduced", "reduced matrix", [](auto& c) { c.factors[0].reduced(0, 0) += 4; });
  forge("product_equals", "inverse", [](auto& c) { clear(c.changes[0].inverse); });
  forge("product_equals", "R*A", [](auto& c) { clear(c.factors[0].reduced); });
  forge("is_reduced_shape", "rents", [](auto& c) { c.factors[0].rents.clear(); });
  forge("is_reduced_shape", "x column", claim_reduced<1, 0, 0, 0, 1, 2, 1, 0>);
  forge("is_reduced_shape", "x pivot", claim_reduced<2, 0, 0, 0, 0, 2, 1, 0>);
  forge("is_reduced_shape", "z column", claim_reduced<1, 1, 0, 0, 0, 2, 1, 0>);
  forge("is_reduced_shape", "z pivot", claim_reduced<1, 0, 0, 0, 0, 2, 0, 1>);
}

}  // namespace
}  // namespace latcert::testing
