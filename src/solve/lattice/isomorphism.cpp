// Two modules are compared through their sums of cyclic modules (Monin, Theorem 6.1).
#include "solve/lattice/comparison.hpp"
#include "solve/normal_form/hermite.hpp"
#include "solve/normal_form/smith.hpp"
#include "solve/notation.hpp"

namespace latcert::solver {
namespace {

template <EuclideanRing R>
std::size_t summand_count(const GroupCertificate<R>& group) {
  return group.torsion.size() + group.free_rank;
}

// The order of the cyclic summand with `above` others after it: 0 if free, 1 if there is none.
template <EuclideanRing R>
Element<R> order_from_top(const GroupCertificate<R>& group, std::size_t above) {
  if (above < group.free_rank) return {};
  if (above >= summand_count(group)) return group.ring.from_integer(1);
  return group.torsion[summand_count(group) - 1 - above];
}

template <EuclideanRing R>
Indices top_summands(const GroupCertificate<R>& group, std::size_t count) {
  return index_range(summand_count(group) - count, summand_count(group));
}

// Uses the topmost summand at which the two structures differ.
template <EuclideanRing R>
Obstruction<R> obstruction_between(const GroupCertificate<R>& first,
                                   const GroupCertificate<R>& second, Explanation* explanation) {
  std::size_t t = 0;
  while (order_from_top(first, t) == order_from_top(second, t)) ++t;
  Obstruction<R> w;
  w.swapped = divides(order_from_top(second, t), order_from_top(first, t));
  const GroupCertificate<R>& few = w.swapped ? second : first;
  const GroupCertificate<R>& many = w.swapped ? first : second;
  w.factor = order_from_top(few, t);
  w.generators = few.generators.select_rows(top_summands(few, t));
  w.coefficients = few.map.select_columns(top_summands(few, t));
  const Matrix<R> rest =
      Matrix<R>::identity(few.ring, few.matrix.columns()) - w.coefficients * w.generators;
  w.combinations = express(rest.scaled(w.factor), few.matrix);
  w.modulus = order_from_top(many, t);
  w.projection = many.map.select_columns(top_summands(many, t + 1));
  w.section = many.generators.select_rows(top_summands(many, t + 1));
  explain(explanation, [&] {
    return "the multiples of " + to_string(w.factor) + " have a generating set of size " +
           std::to_string(t) + " in the " + (w.swapped ? "second" : "first") +
           " group, and none in the other";
  });
  return w;
}

// The isomorphism through the common sum, with each image reduced modulo the relations.
template <EuclideanRing R>
Matrix<R> map_between(const GroupCertificate<R>& source, const GroupCertificate<R>& target) {
  return divide_rows(source.map * target.generators, hermite_basis(target.matrix)).remainder;
}

template <EuclideanRing R>
Matrix<R> retraction_witness(const Matrix<R>& source, const Matrix<R>& target, const Matrix<R>& map,
                             const Matrix<R>& back) {
  const Matrix<R> defect = back * map - Matrix<R>::identity(target.ring(), target.columns());
  return express((source * map).above(defect), target);
}

template <EuclideanRing R>
void explain_structure(const char* which, const CokernelWitness<R>& witness,
                       const ModuleStructure<R>& structure, Explanation* explanation) {
  explain(explanation, [&] {
    return std::string("Theorem 6.1: the ") + which +
           " group has a = " + tuple_text(witness.invariants) +
           ", so b = " + tuple_text(structure.torsion) +
           " and k = " + std::to_string(structure.free_rank);
  });
}

}  // namespace

template <EuclideanRing R>
IsomorphismCertificate<R> isomorphism(const Matrix<R>& first, const Matrix<R>& second,
                                      Explanation* explanation) {
  IsomorphismCertificate<R> c;
  c.ring = first.ring();
  c.first = first;
  c.second = second;
  c.first_structure = cokernel(first, c.first_cokernel);
  c.second_structure = cokernel(second, c.second_cokernel);
  explain_structure("first", c.first_cokernel, c.first_structure, explanation);
  explain_structure("second", c.second_cokernel, c.second_structure, explanation);
  c.isomorphic = c.first_structure == c.second_structure;
  const GroupCertificate<R> first_group = solver::group(first);
  const GroupCertificate<R> second_group = solver::group(second);
  if (!c.isomorphic) {
    c.obstruction = obstruction_between(first_group, second_group, explanation);
    return c;
  }
  c.map = map_between(first_group, second_group);
  c.inverse = map_between(second_group, first_group);
  c.first_combinations = retraction_witness(second, first, c.inverse, c.map);
  c.second_combinations = retraction_witness(first, second, c.map, c.inverse);
  return c;
}

#define LATCERT_INSTANTIATE(R) \
  template IsomorphismCertificate<R> isomorphism(const Matrix<R>&, const Matrix<R>&, Explanation*);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver
