// The results of Quinlan, Shau and Szechtman, against minors and the general normal forms.
#include "diophantine/inputs.hpp"
#include "solve/diophantine/quotients.hpp"
#include "solve/diophantine/triangular_basis.hpp"

namespace latcert::testing {
namespace {

// Runs `property(ring, a)` on equations of 2 to `most` unknowns over each ring.
void for_all_equations(std::size_t most, const auto& property) {
  for_each_ring([&](const auto& ring) {
    for_all(ring.name() == "Z" ? 200 : 30, [&] { property(ring, pick_equation(ring, 2, most)); });
  });
}

template <EuclideanRing R>
Matrix<R> solutions_of(const R& ring, const Vector<R>& a) {
  return kernel(Matrix<R>::from_row(ring, a)).basis;
}

template <EuclideanRing R>
Element<R> gcd_of(const Vector<R>& a, const Indices& unknowns) {
  Element<R> common;
  for (const std::size_t i : unknowns) common = gcd(common, a[i]);
  return common;
}

// The rows u(1,2), ..., u(1,n) for this order.
template <EuclideanRing R>
Matrix<R> primitive_spokes(const R& ring, const Vector<R>& a, const Indices& order) {
  std::vector<dio::Pair> pairs;
  for (std::size_t k = 1; k < order.size(); ++k) pairs.push_back({order[0], order[k]});
  return dio::primitive_pair_vectors(ring, a, pairs);
}

}  // namespace

TEST_CASE("The default set M is minimal") {
  for_all_equations(7, []<class R>(const R& /*ring*/, const Vector<R>& a) {
    const Indices set = dio::minimal_set<R>(a);
    PROP_ASSERT(is_unit(gcd_of<R>(a, set)));
    for (const std::size_t member : set) {
      Indices rest = set;
      std::erase(rest, member);
      PROP_ASSERT(!is_unit(gcd_of<R>(a, rest)));
    }
  });
}

TEST_CASE("Quinlan, Lemma 2.1 and Theorems 2.2 and 2.4: generators and defining relations") {
  for_all_equations(4, []<class R>(const R& ring, const Vector<R>& a) {
    Indices set = dio::minimal_set<R>(a);
    for (std::size_t i = 0; i < a.size(); ++i) {
      if (std::count(set.begin(), set.end(), i) == 0 && pick::flag()) set.push_back(i);
    }
    const Matrix<R> s = solutions_of(ring, a);
    const std::size_t i = pick::index(a.size());
    PROP_ASSERT(reference::spans(dio::pair_vectors(ring, a, dio::pairs_through(i, a.size())),
                                 s.scaled(a[i])));

    const Matrix<R> generators = dio::pair_vectors(ring, a, dio::pairs_meeting(set, a.size()));
    const Matrix<R> relations = dio::triple_relations(ring, a, set);
    PROP_EQUAL(hermite(generators).form.row_range(0, s.rows()), s);
    PROP_EQUAL(dio::pair_count(a.size(), set.size()), generators.rows());
    const std::size_t rank = generators.rows() - s.rows();
    PROP_EQUAL(smith(relations).invariants, Vector<R>(rank, ring.from_integer(1)));
    PROP_EQUAL(hermite(relations).form.row_range(0, rank), kernel(generators.transposed()).basis);
  });
}

TEST_CASE("Quinlan, Lemma 3.1 and Theorem 3.2: S/S_i") {
  for_all_equations(4, []<class R>(const R& ring, const Vector<R>& a) {
    const std::size_t i = pick::index(a.size());
    const Matrix<R> spokes = dio::pair_vectors(ring, a, dio::pairs_through(i, a.size()));
    PROP_ASSERT(dio::s_mod_si<R>(a, i) == quotient_by_minors(spokes, a.size() - 1));
    const Matrix<R> x =
        pick::matrix(ring, Shape::exactly(1, a.size() - 1), Family::sparse) * solutions_of(ring, a);
    bool in_kernel = true;
    for (std::size_t j = 0; j < a.size(); ++j) in_kernel &= j == i || divides(a[i], x(0, j));
    PROP_EQUAL(in_kernel, reference::spans(spokes, x));
  });
}

TEST_CASE("Quinlan, Theorem 4.1 and Corollary 4.2: W/S") {
  for_all_equations(4, []<class R>(const R& ring, const Vector<R>& a) {
    const Indices order = pick_order(a);
    const Matrix<R> in_w = solutions_of(ring, a).select_columns({order.begin() + 1, order.end()});
    PROP_ASSERT(dio::w_mod_s<R>(a, order[0]) == quotient_by_minors(in_w, a.size() - 1));
  });
}

TEST_CASE("Quinlan, Lemma 4.3 and Corollary 4.4: solutions with determinant a_1 are a basis") {
  for_all_equations(4, []<class R>(const R& ring, const Vector<R>& a) {
    const Indices order = pick_order(a);
    const Matrix<R> s = solutions_of(ring, a);
    const Matrix<R> change =
        pick::flag() ? pick::unimodular(ring, s.rows()).matrix
                     : pick::matrix(ring, Shape::exactly(s.rows(), s.rows()), Family::small);
    const Matrix<R> z = change * s;
    const Element<R> det =
        reference::determinant(z.select_columns({order.begin() + 1, order.end()}));
    PROP_EQUAL(canonical_associate(det) == canonical_associate(a[order[0]]), hermite(z).form == s);
  });
}

TEST_CASE("Quinlan, (10) and Theorem 4.5: the triangular basis") {
  for_all_equations(6, []<class R>(const R& ring, const Vector<R>& a) {
    const Indices order = pick_order(a);
    const Matrix<R> columns = dio::triangular_coordinates(ring, a, order);
    Element<R> common = a[order[0]];
    for (std::size_t j = 0; j < columns.rows(); ++j) {
      const Element<R> next = gcd(common, a[order[j + 1]]);
      PROP_EQUAL(columns.pivot_column(j), j);
      PROP_EQUAL(columns(j, j), canonical_associate(exact_quotient(common, next)));
      common = next;
    }
    const Matrix<R> s = solutions_of(ring, a);
    PROP_EQUAL(hermite(dio::solutions_at(a, order, columns.transposed())).form, s);
    PROP_EQUAL(dio::equation_hermite_basis(ring, a), s);
    const auto closed = dio::closed_form_coordinates(ring, a, order);
    PROP_EQUAL(closed.has_value(), is_unit(gcd(a[order[0]], a[order[1]])));
    PROP_ASSERT(!closed || closed == columns);
  });
}

TEST_CASE("Quinlan, (16) and Theorem 5.2: the entries of C") {
  for_all_equations(6, []<class R>(const R& ring, const Vector<R>& a) {
    const Indices order = pick_order(a);
    const Matrix<R> basis = dio::triangular_basis(ring, a, order);
    const Matrix<R> u = primitive_spokes(ring, a, order);
    const Matrix<R> c = dio::coordinates_in_triangular(u, basis, order).transposed();
    PROP_EQUAL(c.transposed() * basis, u);
    Vector<R> d = dio::cyclic_orders<R>(a, order);
    d.insert(d.begin(), ring.from_integer(1));
    for (std::size_t j = 0; j < c.rows(); ++j) {
      PROP_EQUAL(canonical_associate(c(j, j)), d[j]);
      for (std::size_t i = 0; i < j; ++i) PROP_ASSERT(divides(gcd(c(i, i), c(j, j)), c(i, j)));
    }
  });
}

TEST_CASE("Quinlan, Lemma 5.3, Theorem 5.4 and Corollary 5.1: S/U_i in any order") {
  for_all_equations(5, []<class R>(const R& ring, const Vector<R>& a) {
    const Indices order = pick_order(a);
    const auto expected = ModuleStructure<R>::from_invariants(
        smith(primitive_spokes(ring, a, order)).invariants, a.size() - 1);
    const Vector<R> d = dio::cyclic_orders<R>(a, order);
    PROP_ASSERT(quotient_by_minors(Matrix<R>::diagonal(ring, d, d.size(), d.size()), d.size()) ==
                expected);
    PROP_ASSERT(dio::s_mod_ui<R>(a, order[0]) == expected);
    PROP_EQUAL(dio::s_equals_ui(ring, a, order[0]), expected.torsion.empty());
  });
}

TEST_CASE("Quinlan, Corollary 5.1: the family of products of primes has S = U_1") {
  for_each_ring([]<class R>(const R& ring) {
    for_all(30, [&] {
      const Vector<R> primes = small_primes(ring);
      Vector<R> a(primes.size(), ring.from_integer(1));
      for (std::size_t j = 0; j < a.size(); ++j) {
        const std::size_t first = pick::count(0, 2);
        for (std::size_t i = 0; i < a.size(); ++i) {
          const std::size_t exponent = i == j ? 0 : first + (i == 0 ? 0 : pick::count(0, 1));
          for (std::size_t e = 0; e < exponent; ++e) a[i] = a[i] * primes[j];
        }
      }
      PROP_ASSERT(dio::s_equals_ui(ring, a, 0));
      PROP_EQUAL(hermite(primitive_spokes(ring, a, {0, 1, 2})).form, solutions_of(ring, a));
    });
  });
}

TEST_CASE("Every equation is certified, for every unknown and with any common factor") {
  for_all_equations(7, []<class R>(const R& ring, Vector<R> a) {
    const Element<R> factor = pick::nonzero_element(ring);
    for (auto& coefficient : a) coefficient = coefficient * factor;
    const auto c = equation(ring, a, {pick::count(1, a.size())});
    PROP_EQUAL(c.common_factor, canonical_associate(factor));
    PROP_EQUAL(c.basis, solutions_of(ring, a));
    expect_accepted(c);
  });
}

}  // namespace latcert::testing
