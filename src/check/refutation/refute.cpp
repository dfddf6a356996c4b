// Mirrors proofs/Check/Refutation/Refute.v, name for name.
#include <algorithm>

#include "check/parts.hpp"
#include "latcert/check/refutation.hpp"

namespace latcert {
namespace refutation {
namespace {

template <class R>
bool has_shape(const Matrix<R>& a, std::size_t rows, std::size_t columns) {
  return a.rows() == rows && a.columns() == columns;
}

template <class T>
bool all_multiples(const T& q, std::span<const std::type_identity_t<T>> entries) {
  return std::all_of(entries.begin(), entries.end(), [&q](const T& x) { return divides(q, x); });
}

template <class R>
class Refuter {
 public:
  using T = Element<R>;

  Refuter(const R& ring, const T& d, const Refutation<R>& parts)
      : ring_(ring), d_(d), a_(parts.matrix), b_(parts.rhs), s_(parts.statement), h_(s_.matrix) {}

  [[nodiscard]] bool is_well_shaped() const {
    const std::size_t m = a_.rows();
    const std::size_t n = a_.columns();
    switch (s_.subject.says) {
      case Says::hnf:
        return h_.columns() == n && h_.rows() <= m;
      case Says::howell:
      case Says::kernel:
        return h_.columns() == n;
      case Says::snf:
        return has_shape(h_, m, n);
      case Says::transforms:
        return has_shape(s_.left, m, m) && has_shape(s_.right, n, n) && has_shape(h_, m, n);
      case Says::solution:
        return b_.size() == m && s_.vector.size() == n;
      case Says::unsolvable:
        return b_.size() == m;
      case Says::farkas:
        return b_.size() == m && s_.vector.size() == m;
      case Says::det:
        return m == n;
      case Says::group:
        break;
    }
    return (!s_.map || has_shape(*s_.map, n, h_.columns())) &&
           (!s_.generators || has_shape(*s_.generators, h_.columns(), n));
  }

  void operator()(const ByInspection& /*w*/) const {
    const bool fails = (s_.is(Says::transforms) && !vanishes(d_, s_.left * a_ * s_.right - h_)) ||
                       (s_.is(Says::solution) && !solves(s_.vector)) ||
                       (s_.is(Says::farkas) && (!vanishes(s_.element, row(s_.vector) * a_) ||
                                                kills(s_.element, row(s_.vector), b_)));
    require(fails, "fails_inspection", "no shape or product contradicts the statement");
  }

  void operator()(const ByPivot& w) const {
    require_method_applies(s_.is(Says::hnf) || s_.is(Says::howell));
    require_is_pivot(w.row, w.column);
    const T& pivot = h_(w.row, w.column);
    const bool broken =
        pivot != canonical_associate(pivot) || (s_.is(Says::howell) && !divides(pivot, d_)) ||
        (w.above < w.row && (h_.pivot_column(w.above) >= w.column ||
                             h_(w.above, w.column) != mod(h_(w.above, w.column), pivot)));
    require(broken, "breaks_echelon", "the pivot and the row above are as they should be");
  }

  void operator()(const ByEntry<R>& w) const {
    require_method_applies(s_.is(Says::snf));
    require_divides_modulus(w.modulus);
    const bool broken =
        w.row < h_.rows() && w.column < h_.columns() && !divides(w.modulus, h_(w.row, w.column)) &&
        (w.row != w.column || (w.row > 0 && divides(w.modulus, h_(w.row - 1, w.row - 1))));
    require(broken, "breaks_diagonal", "the entry breaks neither the diagonal nor the chain");
  }

  void operator()(const BySeparator<R>& w) const {
    require_divides_modulus(w.modulus);
    require(separates(w.separator, w.modulus), "separates", "the separator separates nothing");
  }

  void operator()(const ByMissing<R>& w) const {
    const Vector<R>& y = w.outside.separator;
    const T& q = w.outside.modulus;
    require_method_applies(s_.is(Says::kernel));
    require_divides_modulus(q);
    const bool missing = w.solution.size() == a_.columns() && y.size() == a_.columns() &&
                         kills(d_, a_, w.solution) && kills(q, h_, y) &&
                         !kills(q, row(w.solution), y);
    require(missing, "is_missing", "the vector is not shown to be a solution outside the span");
  }

  void operator()(const ByCombination<R>& w) const {
    require_method_applies(s_.is(Says::kernel));
    const Matrix<R> c = row(w.coefficients);
    const bool bad =
        c.columns() == h_.rows() && (!kills(d_, a_, (c * h_).row_vector(0)) ||
                                     (d_.is_zero() && (c * h_).is_zero() && !c.is_zero()));
    require(bad, "is_bad_combination", "the combination shows no fault in the basis");
  }

  void operator()(const ByTail<R>& w) const {
    require_method_applies(s_.is(Says::howell));
    require_is_pivot(w.row, w.column);
    const Matrix<R> c = row(w.coefficients);
    const bool escapes = c.columns() == h_.rows() && w.separator.size() == h_.columns() &&
                         vanishes(d_, c * h_.column_range(0, w.column + 1)) &&
                         kills(d_, h_.row_range(w.row + 1, h_.rows()), w.separator) &&
                         !kills(d_, c * h_, w.separator);
    require(escapes, "escapes_tail", "the combination is not shown to escape the rows below");
  }

  void operator()(const BySolution<R>& w) const {
    require_method_applies(s_.is(Says::unsolvable));
    require(solves(w.solution), "solves", "the vector does not solve the system");
  }

  void operator()(const ByDeterminant<R>& w) const {
    require_method_applies(s_.is(Says::det));
    require_has_determinant("A", a_, w.value, w.witness);
    require(!divides(d_, w.value - s_.element), "differs", "the stated determinant is right");
  }

  void operator()(const ByFactors<R>& w) const {
    require_method_applies(s_.is(Says::snf) || s_.is(Says::group));
    const Matrix<R>& more = w.stated_has_more ? h_ : a_;
    const Matrix<R>& fewer = w.stated_has_more ? a_ : h_;
    const T q = w.g * w.p;
    const std::size_t r = w.map.columns();
    const std::size_t k = w.coordinates.columns();
    const std::size_t t = fewer.columns();
    require_divides_modulus(q);
    const bool fits = has_shape(w.map, more.columns(), r) &&
                      has_shape(w.section, r, more.columns()) && has_shape(w.coordinates, t, k) &&
                      has_shape(w.generators, k, t) && has_shape(w.combinations, t, fewer.rows());
    require(fits, "count_fits", "M, G, X, Y or C has the wrong shape");
    // The last two bounds follow from the other conditions, and keep the products small.
    const bool larger =
        !w.g.is_zero() && !is_unit(w.p) && k < r && r <= more.columns() && t <= k + fewer.rows();
    require(larger, "count_is_larger", "g is zero, p is a unit, or the counts do not differ");
    const bool onto = vanishes(q, more * w.map) && vanishes(q, w.section * w.map - identity(r));
    require(onto, "maps_onto", "M is no map onto copies of R/(g*p) with the section G");
    const Matrix<R> sum = w.coordinates * w.generators + w.combinations * fewer;
    require(vanishes(q, sum - identity(t).scaled(w.g)), "is_generated", "X*Y + C*B is not g*I");
  }

  static void require_method_applies(bool applies) {
    require(applies, "method_applies", "the fault is of no use against this statement");
  }

 private:
  [[nodiscard]] Matrix<R> row(const Vector<R>& v) const { return Matrix<R>::from_row(ring_, v); }
  [[nodiscard]] Matrix<R> identity(std::size_t n) const { return Matrix<R>::identity(ring_, n); }

  static bool vanishes(const T& q, const Matrix<R>& a) { return all_multiples(q, a.entries()); }
  static bool kills(const T& q, const Matrix<R>& a, const Vector<R>& y) {
    return all_multiples(q, a * y);
  }

  [[nodiscard]] bool solves(const Vector<R>& x) const {
    return x.size() == a_.columns() && vanishes(d_, row(a_ * x) - row(b_));
  }

  void require_is_pivot(std::size_t i, std::size_t j) const {
    const bool pivot = i < h_.rows() && j < h_.columns() && h_.pivot_column(i) == j;
    require(pivot, "is_pivot", "the entry is not the first of its row that is not zero");
  }

  void require_divides_modulus(const T& q) const {
    require(divides(q, d_), "divides_modulus", "the witness's modulus does not divide the ring's");
  }

  static bool is_null_vector(const T& q, const Matrix<R>& w, const Vector<R>& y) {
    return y.size() == w.columns() && kills(q, w, y) && !all_multiples(q, y);
  }

  [[nodiscard]] bool breaks_map(const T& q, const Matrix<R>& from, const Matrix<R>& to,
                                const std::optional<Matrix<R>>& map,
                                const std::optional<Matrix<R>>& back, const Vector<R>& y) const {
    return map && y.size() == to.columns() && kills(q, to, y) &&
           (!kills(q, from, *map * y) || is_null_vector(q, *map, y) ||
            (back && !vanishes(q, row(*back * (*map * y)) - row(y))));
  }

  [[nodiscard]] bool separates(const Vector<R>& y, const T& q) const {
    if (s_.is(Says::hnf) || s_.is(Says::howell)) {
      return y.size() == a_.columns() && kills(q, a_, y) != kills(q, h_, y);
    }
    if (s_.is(Says::transforms)) {
      return is_null_vector(q, s_.left, y) || is_null_vector(q, s_.right, y);
    }
    return s_.is(Says::group) && (breaks_map(q, a_, h_, s_.map, s_.generators, y) ||
                                  breaks_map(q, h_, a_, s_.generators, s_.map, y));
  }

  const R& ring_;
  const T& d_;
  const Matrix<R>& a_;
  const Vector<R>& b_;
  const Statement<R>& s_;
  const Matrix<R>& h_;
};

// The statement is false modulo d, where d is 0 for the ring itself.
template <EuclideanRing R>
void require_refutes(const R& ring, const Element<R>& d, const Refutation<R>& parts) {
  const Refuter<R> refuter(ring, d, parts);
  if (refuter.is_well_shaped()) return std::visit(refuter, parts.fault);
  refuter.require_method_applies(std::holds_alternative<ByInspection>(parts.fault));
}

}  // namespace
}  // namespace refutation

template <EuclideanRing R>
void require_valid(const RefutationCertificate<R>& c) {
  refutation::require_refutes(c.ring, {}, c.parts);
}

void require_valid(const RefutationCertificate<Residues>& c) {
  refutation::require_refutes(Integers{}, c.ring.modulus, c.parts);
}

#define LATCERT_INSTANTIATE(R) template void require_valid(const RefutationCertificate<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert
