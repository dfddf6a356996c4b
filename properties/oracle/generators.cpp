// The generators keep their promises, reach their corners, and shrink to the least counterexample.
#include <set>

#include "latcert/core/error.hpp"
#include "latcert/oracle/sample/matrices.hpp"
#include "support/property.hpp"
#include "support/reference.hpp"

namespace latcert::testing {
namespace {

std::string counterexample(const std::function<void()>& property) {
  return falsify(300, property).value_or("none");
}

}  // namespace

TEST_CASE("Generated matrices are what their generator's name says") {
  for_each_ring([]<class R>(const R& ring) {
    for_all(40, [&] {
      const auto planted = pick::planted(ring, Shape::up_to(4, 4));
      PROP_EQUAL(reference::invariants(planted.matrix), planted.invariants);

      const auto deficient = pick::rank_deficient(ring, Shape::up_to(4, 4)).matrix;
      PROP_ASSERT(reference::rank(deficient) < std::min(deficient.rows(), deficient.columns()));

      const std::size_t size = pick::count(0, 4);
      const auto unimodular = pick::unimodular(ring, size);
      PROP_EQUAL(unimodular.matrix * unimodular.inverse, Matrix<R>::identity(ring, size));
    });
  });
}

TEST_CASE("Generated systems are solvable or unsolvable as promised") {
  for_each_ring([](const auto& ring) {
    for_all(40, [&] {
      const auto solvable = pick::solvable_system(ring, Shape::up_to(3, 3));
      PROP_ASSERT(reference::is_solvable(solvable.matrix, solvable.rhs));
      const auto unsolvable = pick::unsolvable_system(ring, Shape::up_to(3, 3));
      PROP_ASSERT(!reference::is_solvable(unsolvable.matrix, unsolvable.rhs));
    });
  });
}

TEST_CASE("Matrices and their shrinks stay within their shape") {
  for_all(100, [] {
    const std::size_t rows = pick::count(0, 3);
    const std::size_t columns = pick::count(0, 3);
    const Shape shape = {{rows, rows + 1}, {columns, columns + 2}, pick::flag()};
    const IntegerMatrix a = pick::matrix(Integers{}, shape);
    PROP_ASSERT(shape.allows(a.rows(), a.columns()));
    for (const IntegerMatrix& simpler : oracle::simpler_matrices(a, shape)) {
      PROP_ASSERT(shape.allows(simpler.rows(), simpler.columns()) && !(simpler == a));
    }
  });
}

TEST_CASE("The mixed family reaches empty shapes, word boundaries and huge entries") {
  std::set<std::string> seen;
  for_all(500, [&seen] {
    const IntegerMatrix a = pick::matrix(Integers{});
    if (a.rows() == 0 && a.columns() > 0) seen.insert("no rows");
    if (a.rows() > 0 && a.columns() == 0) seen.insert("no columns");
    if (a.rows() == 6 && a.columns() == 6) seen.insert("largest");
    for (const Integer& entry : a.entries()) {
      if (entry.bits() > 130) seen.insert("huge");
      for (const std::size_t bits : {31U, 53U, 63U}) {
        if (abs(entry) == Integer(1) << bits) seen.insert(std::to_string(bits));
      }
    }
  });
  CHECK(seen ==
        std::set<std::string>{"no rows", "no columns", "largest", "huge", "31", "53", "63"});
}

TEST_CASE("Counterexamples are shrunk to the least and printed") {
  const Integers z;
  CHECK_THAT(counterexample([&] { PROP_ASSERT(reference::rank(pick::matrix(z)) < 1); }),
             has_text("\n[[1]]\n"));
  CHECK_THAT(counterexample([&] {
               const IntegerMatrix a = pick::matrix(z);
               for (const Integer& entry : a.entries()) PROP_ASSERT(entry < Integer(1) << 63);
             }),
             has_text("\n[[9223372036854775808]]\n"));
  CHECK_THAT(counterexample([&] {
               const IntegerVector invariants = pick::planted(z).invariants;
               PROP_ASSERT(invariants.empty() || invariants.back() == 1);
             }),
             has_text("\n[[2]] with invariants [2]\n"));
  CHECK_THAT(counterexample([&] { PROP_ASSERT(pick::unsolvable_system(z).rhs.empty()); }),
             has_text("A = the 1x0 matrix, b = [1]"));
  CHECK_THAT(counterexample([] { PROP_ASSERT(pick::integer(-50, 900) < 17); }), has_text("\n17\n"));
  CHECK_THAT(
      counterexample([] { PROP_ASSERT(euclidean_size(pick::element(RationalPolynomials{})) < 2); }),
      has_text("\nx\n"));
}

TEST_CASE("A property fails if it throws or discards nearly every case") {
  CHECK_THAT(counterexample([] { throw InputError("thrown inside"); }), has_text("thrown inside"));
  CHECK_THAT(counterexample([] { PROP_ASSUME(pick::count(0, 99) == 0); }), has_text("Gave up"));
}

}  // namespace latcert::testing
