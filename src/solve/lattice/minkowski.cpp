#include "solve/lattice/minkowski.hpp"

#include <algorithm>
#include <utility>

#include "core/entry_bits.hpp"
#include "latcert/core/error.hpp"
#include "solve/lattice/comparison.hpp"
#include "solve/lattice/gram_schmidt.hpp"
#include "solve/lattice/reduction.hpp"
#include "solve/normal_form/hermite.hpp"
#include "solve/notation.hpp"

namespace latcert::solver {
namespace {

// The block size for a second try, when the first reduced basis holds no point of the body.
constexpr std::size_t kSearchBlock = 20;

// An ellipsoid x·form·xᵀ ≤ bound that holds the integer points of a body.
struct Enclosure {
  IntegerMatrix form;
  Integer bound;
  IntegerMatrix embedding;  // |x·embedding|² is close to a fixed multiple of the form.
};

Integer floor_of(const Fraction<Integer>& f) { return divide(f.numerator, f.denominator).quotient; }

void demand_not_negative(const std::string& what, const Fraction<Integer>& f) {
  if (f.denominator <= 0 || f.numerator < 0) {
    throw InputError(what + " must be at least 0 with a positive denominator, but is " +
                     to_string(f));
  }
}

void demand_proper(const Box& box, std::size_t n) {
  if (box.radii.size() != n) {
    throw InputError("the box has " + std::to_string(box.radii.size()) +
                     " radii, but the vectors have length " + std::to_string(n));
  }
  for (const Fraction<Integer>& radius : box.radii) demand_not_negative("a radius", radius);
}

void demand_proper(const Ellipsoid& ellipsoid, std::size_t n) {
  const IntegerMatrix& form = ellipsoid.form;
  if (form.rows() != n || form.columns() != n) {
    throw InputError("the ellipsoid's form is " + form.shape() + ", but the vectors have length " +
                     std::to_string(n));
  }
  if (!(form == form.transposed()) || !integral_gram_schmidt(form)) {
    throw InputError("the ellipsoid's form must be symmetric and positive definite");
  }
  demand_not_negative("the bound", ellipsoid.bound);
}

Enclosure enclosure_of(const Box& box) {
  const std::size_t n = box.radii.size();
  Integer longest = 1;
  for (const Fraction<Integer>& radius : box.radii) longest = std::max(longest, floor_of(radius));
  // The weights make the sides nearly equal. A side without room gets one that no point can pay.
  const Integer side = longest * 16;
  IntegerVector weights;
  for (const Fraction<Integer>& radius : box.radii) {
    const Integer room = floor_of(radius);
    weights.push_back(room.is_zero() ? side * (n + 1) : divide(side, room).quotient);
  }
  const IntegerMatrix embedding = IntegerMatrix::diagonal({}, weights, n, n);
  return {embedding * embedding, side * side * n, embedding};
}

Enclosure enclosure_of(const Ellipsoid& ellipsoid) {
  // The Cholesky factor, with enough bits that each column's rounding is far below its pivot.
  IntegerMatrix factor = integral_gram_schmidt(ellipsoid.form).value();
  const IntegerMatrix lambda = factor;
  const std::size_t n = lambda.rows();
  const std::size_t precision = entry_bits(lambda.entries()) + 32;
  for (std::size_t j = 0; j < n; ++j) {
    const Integer square = j == 0 ? lambda(0, 0) : lambda(j, j) * lambda(j - 1, j - 1);
    const Integer root = square_root(square << (2 * precision));
    for (std::size_t i = j; i < n; ++i) {
      factor(i, j) = nearest_quotient(lambda(i, j) << (2 * precision), root);
    }
  }
  return {ellipsoid.form, floor_of(ellipsoid.bound), std::move(factor)};
}

bool body_holds(const Box& box, const IntegerVector& x) {
  for (std::size_t j = 0; j < x.size(); ++j) {
    if (abs(x[j]) > floor_of(box.radii[j])) return false;
  }
  return true;
}

bool body_holds(const Ellipsoid& ellipsoid, const IntegerVector& x) {
  return (IntegerMatrix::from_row({}, x) * (ellipsoid.form * x)).front() <=
         floor_of(ellipsoid.bound);
}

bool body_holds(const SymmetricBody& body, const IntegerVector& x) {
  return std::visit([&x](const auto& shape) { return body_holds(shape, x); }, body);
}

Integer gram_determinant_of(const IntegerMatrix& gram) {
  const std::size_t rank = gram.rows();
  return rank == 0 ? 1 : integral_gram_schmidt(gram).value()(rank - 1, rank - 1);
}

// (vol / (2^n·det L))², which the theorem wants above 1.
Fraction<Integer> squared_excess(const IntegerMatrix& basis, const Box& box) {
  if (basis.rows() < basis.columns()) return {0, 1};
  Fraction<Integer> excess{1, gram_determinant_of(basis * basis.transposed())};
  for (const Fraction<Integer>& radius : box.radii) {
    excess.numerator *= power(radius.numerator, 2);
    excess.denominator *= power(radius.denominator, 2);
  }
  return excess;
}

Fraction<Integer> squared_excess(const IntegerMatrix& basis, const Ellipsoid& ellipsoid) {
  const std::size_t rank = basis.rows();
  const Fraction<Integer> pi{Integer::parse("3141592653589793238462643383279"), power(10, 30)};
  // The unit ball has volume 1 and 2 in dimensions 0 and 1, and gains 2π/k from k - 2 to k.
  Fraction<Integer> ball{rank % 2 + 1, 1};
  for (std::size_t k = rank % 2 + 2; k <= rank; k += 2) {
    ball = {ball.numerator * pi.numerator * 2, ball.denominator * pi.denominator * k};
  }
  return {power(ball.numerator, 2) * power(ellipsoid.bound.numerator, rank),
          power(ball.denominator, 2) * power(ellipsoid.bound.denominator * 4, rank) *
              gram_determinant_of(basis * ellipsoid.form * basis.transposed())};
}

// Depth-first enumeration of the enclosure, each coefficient outwards from its centre.
class BodySearch {
 public:
  BodySearch(const IntegerMatrix& basis, const Enclosure& enclosure, const SymmetricBody& body,
             std::size_t max_nodes)
      : body_(body),
        columns_(basis.transposed()),
        lambda_(integral_gram_schmidt(basis * enclosure.form * columns_).value()),
        bound_(enclosure.bound),
        max_nodes_(max_nodes),
        coefficients_(basis.rows()) {}

  std::optional<IntegerVector> run() {
    if (!descend(coefficients_.size(), 0)) return std::nullopt;
    return columns_ * coefficients_;
  }

 private:
  [[nodiscard]] Integer leading_minor(std::size_t size) const {
    return size == 0 ? 1 : lambda_(size - 1, size - 1);
  }

  // The coefficients from `level` on are fixed. `used` is the square of the distance from the
  // space of the earlier vectors, times their Gram determinant, which makes it an integer.
  bool descend(std::size_t level, const Integer& used) {  // NOLINT(misc-no-recursion)
    if (level == 0) return !used.is_zero() && body_holds(body_, columns_ * coefficients_);
    const std::size_t i = level - 1;
    Integer shift;
    for (std::size_t k = level; k < coefficients_.size(); ++k) {
      shift.add_product(coefficients_[k], lambda_(k, i));
    }
    const Integer& pivot = lambda_(i, i);
    const Integer centre = nearest_quotient(-shift, pivot);
    // While all later coefficients are zero, one sign is enough, by symmetry.
    const bool one_sign = used.is_zero();
    const Integer nearer = centre * pivot + shift > 0 ? -1 : 1;
    for (std::size_t turn = 0;; ++turn) {
      count_node();
      const Integer distance = one_sign ? turn : (turn + 1) / 2;
      coefficients_[i] = centre + (one_sign || turn % 2 == 1 ? nearer : -nearer) * distance;
      const Integer height = coefficients_[i] * pivot + shift;
      const Integer next = exact_quotient(used * leading_minor(i) + height * height, pivot);
      if (next > bound_ * leading_minor(i)) return false;
      if (descend(i, next)) return true;
    }
  }

  void count_node() {
    if (++nodes_ <= max_nodes_) return;
    throw LimitError("no point was found within " + std::to_string(max_nodes_) +
                     " nodes of the search; raise --max-nodes");
  }

  const SymmetricBody& body_;
  IntegerMatrix columns_;
  IntegerMatrix lambda_;
  Integer bound_;
  std::size_t max_nodes_;
  std::size_t nodes_ = 0;
  IntegerVector coefficients_;
};

std::optional<IntegerVector> find_point(IntegerMatrix basis, const SymmetricBody& body,
                                        std::size_t max_nodes, Explanation* explanation) {
  const Enclosure enclosure =
      std::visit([](const auto& shape) { return enclosure_of(shape); }, body);
  for (const std::size_t block : {kLllBlock, kSearchBlock}) {
    basis = reducing_transform(basis * enclosure.embedding, block) * basis;
    for (std::size_t i = 0; i < basis.rows(); ++i) {
      if (!body_holds(body, basis.row_vector(i))) continue;
      explain(explanation, [&] { return "the reduced basis " + bracket_text(basis) + " has one"; });
      return basis.row_vector(i);
    }
  }
  explain(explanation,
          [&] { return "searching combinations of the basis " + bracket_text(basis); });
  return BodySearch(basis, enclosure, body, max_nodes).run();
}

}  // namespace

bool is_large_enough(const IntegerMatrix& generators, const SymmetricBody& body) {
  return std::visit(
      [&generators](const auto& shape) {
        demand_proper(shape, generators.columns());
        const Fraction<Integer> excess = squared_excess(independent_basis(generators), shape);
        return excess.numerator > excess.denominator;
      },
      body);
}

std::optional<LatticePointCertificate> minkowski_point(const IntegerMatrix& generators,
                                                       const SymmetricBody& body,
                                                       std::size_t max_nodes,
                                                       Explanation* explanation) {
  const bool promised = is_large_enough(generators, body);
  explain(explanation, [promised] {
    return promised ? "2.4: vol(A) > 2^n det(L), so A holds a non-zero lattice point"
                    : "2.4 does not apply, but A may still hold a non-zero lattice point";
  });
  const auto found = find_point(independent_basis(generators), body, max_nodes, explanation);
  if (!found && promised) throw InternalError("the search missed the point that must exist");
  if (!found) return std::nullopt;
  IntegerMatrix point = IntegerMatrix::from_row({}, *found);
  point = point.scaled(normalizing_unit(point(0, point.pivot_column(0))));
  return LatticePointCertificate{
      {}, generators, body, point.row_vector(0), express(point, generators).row_vector(0)};
}

}  // namespace latcert::solver
