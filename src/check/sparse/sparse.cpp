#include "latcert/check/sparse.hpp"

#include "check/parts.hpp"
#include "check/sparse/elimination.hpp"

namespace latcert {
namespace {

// Column j of `a` is zero modulo torsion[j], and exactly zero past the torsion.
void require_vanishes_in_quotient(const char* what, const SparseMatrix& a,
                                  const IntegerVector& torsion) {
  for (const auto& row : a.nonzero_rows()) {
    for (const SparseTerm& term : row.second) {
      require(term.index < torsion.size() && divides(torsion[term.index], term.value),
              "vanishes_in_quotient",
              [&] { return std::string(what) + ": " + entry_name(row.first, term.index); });
    }
  }
}

// The map is well defined and onto. It is then one-to-one, because the two groups are known to be
// isomorphic and a finitely generated abelian group is no proper quotient of itself.
void require_is_surjection(const SparseGroupCertificate& c, const IntegerMatrix& generators,
                           const IntegerMatrix& map) {
  const std::size_t factors = c.torsion.size() + c.free_rank;
  require_has_shape("generators", generators, factors, c.matrix.columns());
  require_has_shape("map", map, c.matrix.columns(), factors);
  require_is_reduced_map("map", map, c.torsion);
  const SparseMatrix sparse_map(map);
  IntegerMatrix images = (SparseMatrix(generators) * sparse_map).dense();
  for (std::size_t j = 0; j < factors; ++j) images(j, j) -= 1;
  require_vanishes_in_quotient("A*map", c.matrix * sparse_map, c.torsion);
  require_vanishes_in_quotient("generators*map - I", SparseMatrix(images), c.torsion);
}

void require_composes_to_zero(const std::string& what, const SparseMatrix& upper,
                              const SparseMatrix& lower) {
  require(upper.columns() == lower.rows(), "composes_to_zero", what + ": the shapes do not fit");
  require((upper * lower).size() == 0, "composes_to_zero", what + " is not zero");
}

}  // namespace

void require_valid(const SparseSmithCertificate& c) {
  require_has_size("invariants", c.invariants.size(), c.rank);
  require(c.invariants == replayed_invariants(c.matrix, c.elimination), "matches_elimination",
          "the witness gives other invariants");
}

void require_valid(const SparseGroupCertificate& c) {
  require_has_structure("the group", ModuleStructure<Integers>{c.torsion, c.free_rank},
                        replayed_invariants(c.matrix, c.elimination), c.matrix.columns());
  require(c.generators.has_value() == c.map.has_value(), "has_both_maps",
          "generators and map come together or not at all");
  if (c.generators && c.map) {
    require_is_surjection(c, *c.generators, *c.map);
  }
}

// The cycles of dimension k are a direct summand of rank (cells - rank d_k), and the boundaries
// have the same invariants in it as among all chains.
void require_valid(const HomologyCertificate& c) {
  const std::size_t maps = c.boundaries.size();
  require(maps > 0, "has_boundaries", "there is no boundary map");
  require_has_size("eliminations", c.eliminations.size(), maps);
  require_has_size("homology", c.homology.size(), maps + 1);
  std::size_t cycles = c.boundaries[0].columns();
  for (std::size_t k = 0; k < maps; ++k) {
    const SparseMatrix& boundary = c.boundaries[k];
    if (k > 0) {
      require_composes_to_zero("d" + std::to_string(k + 1) + "*d" + std::to_string(k), boundary,
                               c.boundaries[k - 1]);
    }
    const IntegerVector invariants = replayed_invariants(boundary, c.eliminations[k]);
    require_has_structure("H" + std::to_string(k), c.homology[k], invariants, cycles);
    cycles = boundary.rows() - invariants.size();
  }
  require_has_structure("H" + std::to_string(maps), c.homology[maps], {}, cycles);
}

}  // namespace latcert
