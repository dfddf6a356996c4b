// At least one false certificate for each condition of this subject's checkers.
#include "diophantine/helpers.hpp"
#include "solve/diophantine/lattices.hpp"
#include "solve/normal_form/hermite.hpp"
#include "support/forger.hpp"

namespace latcert::testing {
namespace {

const IntegerMatrix& thin_lattice() {
  static const IntegerMatrix rows{{2, 4, 6}, {0, 6, 6}};
  return rows;
}

}  // namespace

TEST_CASE("Forged certificates of the kind kernel-lattices") {
  const Forger forge(kernel_lattices(IntegerMatrix{{0, 4, 0, 2, 1}, {0, 0, 4, 2, 3}}));
  forge("is_hermite_basis", "basis", [](auto& c) { c.basis.swap_rows(0, 1); });
  forge("product_equals", "basis", [](auto& c) { c.matrix(0, 0) = 1; });
  forge("has_shape", "raw_basis: is 4x5", [](auto& c) {
    c.raw_basis = c.raw_basis.above(c.basis.row_range(0, 1));
    c.raw_span = solver::hermite_reduction(c.raw_basis).span;
  });
  forge("product_equals", "raw_basis", [](auto& c) { c.raw_basis = c.m_basis; });
  forge("is_permutation", "", [](auto& c) { c.permutation[0] = c.permutation[1]; });
  forge("is_permutation", "", [](auto& c) { c.permutation[2] = 0; });
  forge("is_permutation", "", [](auto& c) { c.permutation.push_back(6); });
  forge("has_shape", "K", [](auto& c) { c.k = c.k.row_range(0, 1); });
  forge("is_echelon", "", [](auto& c) { c.k(0, 0) = 1; });
  forge("is_echelon", "", [](auto& c) {
    std::swap(c.permutation[0], c.permutation[1]);
    c.k.swap_rows(0, 1);
  });
  forge("is_echelon", "", [](auto& c) { std::swap(c.permutation[3], c.permutation[4]); });
  forge("equals", "M: entry", [](auto& c) { c.k(1, 2) += 4; });
  // Twice the reduced matrix is one too, and these are its true quotients.
  forge("is_least_denominator", "", [](auto& c) {
    c.d *= 2;
    c.k = c.k.scaled(2);
    c.m_basis = c.m_basis.scaled(2);
    c.s_mod_m = quotient_by_minors(c.m_basis, 3);
    c.s_mod_m_witness = dio::quotient_witness(solver::coordinates(c.m_basis, c.basis));
  });
  forge("product_equals", "S/M: coordinates", [](auto& c) {
    c.s_mod_m = c.u_mod_s;
    c.s_mod_m_witness = c.u_mod_s_witness;
  });
  forge("vanishes_in_quotient", "S/M: ", [](auto& c) { c.s_mod_m.torsion.back() *= 2; });
  forge("product_equals", "U/S: coordinates", [](auto& c) {
    c.u_mod_s = c.s_mod_m;
    c.u_mod_s_witness = c.s_mod_m_witness;
  });
}

TEST_CASE("Forged certificates of the kind lattice-saturate") {
  const Forger forge(saturate(thin_lattice()));
  forge("is_hermite_basis", "basis", [](auto& c) { c.grown.basis.swap_rows(0, 1); });
  forge("product_equals", "raw_basis", [](auto& c) { c.grown.raw_basis = thin_lattice(); });
  forge("product_equals", "L/M: coordinates", [](auto& c) { c.sublattice(0, 0) = 3; });
  forge("is_index", "", [](auto& c) { c.grown.index = -c.grown.index; });
  forge("is_index", "", [](auto& c) { c.grown.index = 6; });
  forge("is_index", "", [](auto& c) { c.grown.index = 24; });
  // Z^3 is saturated and contains M, but is too large.
  forge("is_torsion", "lower rank", [](auto& c) {
    const IntegerMatrix all = IntegerMatrix::identity({}, 3);
    c.spanning = SpanningByInverse<Integers>{all};
    c.grown = {all, all, {{2, 6}, 1}, 12, {all, c.spanning}, dio::quotient_witness(c.sublattice)};
  });
  // M itself has the right rank, but is not saturated.
  forge("product_equals", "the transposed basis",
        [](auto& c) { c.grown = grow(c.sublattice, c.sublattice).grown; });
}

TEST_CASE("Forged certificates of the kind lattice-grow") {
  const Forger forge(grow(thin_lattice(), IntegerMatrix{{1, 2, 3}, {0, 2, 2}}));
  forge("is_index", "", [](auto& c) { c.grown.index = 1; });
  forge("product_equals", "L and the basis",
        [](auto& c) { c.grown = saturate(c.sublattice).grown; });
}

TEST_CASE("Forged bases and presentations of the kind equation") {
  const Forger forge(equation(Integers{}, {24, 8, 4, 6}));
  forge("is_canonical", "common_factor", [](auto& c) {
    c.common_factor = -2;
    c.equation = {-24, -8, -4, -6};
  });
  forge("equals", "a is not", [](auto& c) { c.common_factor = 1; });
  forge("equals", "a is not", [](auto& c) { c.equation.emplace_back(); });
  forge("is_set_of_unknowns", "", [](auto& c) { c.set = {4, 3}; });
  forge("is_set_of_unknowns", "", [](auto& c) { c.set = {0, 4}; });
  forge("is_set_of_unknowns", "", [](auto& c) { c.set = {3, 5}; });
  forge("has_size", "bezout", [](auto& c) { c.bezout.emplace_back(); });
  forge("is_bezout", "", [](auto& c) { c.set = {2, 3}; });
  forge("is_hermite_basis", "basis", [](auto& c) { c.basis = c.raw_basis; });
  forge("product_equals", "basis, matrix times solutions", [](auto& c) { c.basis(0, 3) += 1; });
  forge("product_equals", "raw_basis", [](auto& c) { c.raw_basis = c.raw_basis.scaled(2); });
  forge("listed_together", "", [](auto& c) { c.generators.reset(); });
  forge("listed_together", "", [](auto& c) {
    c.generators.reset();
    c.pairs.reset();
  });
  forge("are_pairs", "", [](auto& c) {
    c.pairs->pop_back();
    c.generators = c.generators->row_range(0, 4);
    c.relations.reset();
  });
  forge("are_pair_vectors", "", [](auto& c) { c.generators = c.generators->scaled(2); });
  forge("are_pair_vectors", "", [](auto& c) { c.generators = c.generators->row_range(0, 4); });
  forge("are_triple_relations", "", [](auto& c) { c.relations = c.relations->scaled(2); });
  forge("are_triple_relations", "", [](auto& c) { c.relations = c.relations->row_range(0, 1); });
  forge("are_triple_relations", "",
        [](auto& c) { c.relations = c.relations->above(*c.relations); });
}

TEST_CASE("Forged quotients of the kind equation") {
  const Forger forge(equation(Integers{}, {12, 4, 2, 3}));
  forge("is_unknown", "", [](auto& c) { c.unknown = 0; });
  forge("is_unknown", "", [](auto& c) { c.unknown = 5; });
  forge("are_cofactors", "one item", [](auto& c) { c.cofactors.push_back(c.cofactors.back()); });
  forge("are_cofactors", "entry 1", [](auto& c) { c.unknown = 2; });
  // With every gcd taken as 1, U_i would be S_i.
  forge("are_cofactors", "entry 1", [](auto& c) {
    c.cofactors = {{1, 12, 4, 0, 0}, {1, 12, 2, 0, 0}, {1, 12, 3, 0, 0}};
    c.s_mod_ui = c.s_mod_si;
    c.s_mod_ui_witness = c.s_mod_si_witness;
  });
  forge("product_equals", "S/S_i: ", [](auto& c) { c.s_mod_si_witness.combinations(0, 0) += 1; });
  forge("vanishes_in_quotient", "S/U_i: ", [](auto& c) { c.s_mod_ui.torsion = {12}; });
  forge("product_equals", "S/U_i: ", [](auto& c) {
    c.s_mod_ui.torsion = {3};
    c.s_mod_ui_witness.map = c.s_mod_ui_witness.map.reduced_modulo(3);
  });
  forge("witness_matches_answer", "W/S", [](auto& c) { c.w_mod_s.reset(); });
  forge("witness_matches_answer", "W/S", [](auto& c) { c.w_mod_s_witness.reset(); });
  forge("vanishes_in_quotient", "W/S: ", [](auto& c) { c.w_mod_s->torsion = {24}; });

  const Forger with_zeros(equation(Integers{}, {0, 0, 1}));
  with_zeros("are_cofactors", "entry 1", [](auto& c) { c.cofactors[0] = {0, 1, 0, 1, 0}; });
  with_zeros("witness_matches_answer", "W/S", [](auto& c) {
    c.w_mod_s = c.s_mod_si;
    c.w_mod_s_witness = c.s_mod_si_witness;
  });
}

}  // namespace latcert::testing
