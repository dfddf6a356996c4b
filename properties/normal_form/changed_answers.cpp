// Canonical answers are unique, so the checkers must reject every change to one.
#include "latcert/api/normal_form.hpp"
#include "support/property.hpp"

namespace latcert::testing {
namespace {

// Adds something to one entry, if there is one.
template <class R>
bool change_entry(const R& ring, std::span<Element<R>> entries) {
  if (entries.empty()) return false;
  Element<R>& entry = entries[pick::index(entries.size())];
  entry += pick::nonzero_element(ring);
  return true;
}

template <class R>
bool change_matrix(Matrix<R>& a) {
  if (a.rows() == 0 || pick::flag()) return change_entry(a.ring(), a.entries());
  a = a.row_range(0, a.rows() - 1);
  return true;
}

template <class R>
bool change_list(const R& ring, Vector<R>& list) {
  if (pick::flag()) return change_entry(ring, list);
  if (list.empty() || pick::flag()) {
    list.push_back(pick::element(ring));
  } else {
    list.pop_back();
  }
  return true;
}

}  // namespace

TEST_CASE("A changed Hermite form, kernel basis or determinant is rejected") {
  for_each_ring([](const auto& ring) {
    for_all(200, [&] {
      const auto a = pick::matrix(ring, Shape::nonempty(3, 4));
      auto form = hermite(a, pick::flag() ? Transforms::include : Transforms::omit);
      PROP_ASSERT(change_matrix(form.form) && !check(form).valid);

      auto solutions = kernel(a);
      if (change_matrix(solutions.basis)) PROP_ASSERT(!check(solutions).valid);

      auto square = determinant(pick::matrix(ring, Shape::square_up_to(4)));
      square.value += pick::nonzero_element(ring);
      PROP_ASSERT(!check(square).valid);
    });
  });
}

TEST_CASE("Changed invariants are rejected") {
  for_each_ring([](const auto& ring) {
    for_all(200, [&] {
      const auto a = pick::planted(ring, Shape::up_to(4, 4)).matrix;
      auto form = smith(a, pick::flag() ? Transforms::include : Transforms::omit);
      const bool changed = change_list(ring, form.invariants);
      form.rank = form.invariants.size();
      PROP_EQUAL(check(form).valid, !changed);

      auto presented = group(a);
      if (!change_list(ring, presented.torsion)) ++presented.free_rank;
      PROP_ASSERT(!check(presented).valid);
    });
  });
}

TEST_CASE("A changed solution set or verdict is rejected") {
  for_each_ring([](const auto& ring) {
    for_all(200, [&] {
      const auto system = pick::system(ring, Shape::nonempty(3, 4));
      const auto right = solve(system.matrix, system.rhs);
      auto opposite = right;
      opposite.solvable = !right.solvable;
      PROP_ASSERT(!check(opposite).valid);

      auto changed = right;
      if (!right.solvable) {
        changed.farkas[pick::index(right.farkas.size())].numerator += ring.from_integer(1);
      } else if (pick::flag() || !change_matrix(changed.basis)) {
        change_entry(ring, changed.solution);
      }
      PROP_ASSERT(!check(changed).valid);
    });
  });
}

}  // namespace latcert::testing
