#include "solve/lattice/volume.hpp"

#include <algorithm>

#include "latcert/core/error.hpp"
#include "solve/elements.hpp"
#include "solve/lattice/geometric.hpp"
#include "solve/normal_form/bareiss.hpp"
#include "solve/normal_form/hermite.hpp"
#include "solve/normal_form/smith.hpp"
#include "solve/notation.hpp"

namespace latcert::solver {
namespace {

// Moves to the next increasing list of indices below `bound`; false after the last.
bool next_subset(Indices& subset, std::size_t bound) {
  for (std::size_t i = subset.size(); i-- > 0;) {
    if (subset[i] + (subset.size() - i) == bound) continue;
    ++subset[i];
    for (std::size_t j = i + 1; j < subset.size(); ++j) subset[j] = subset[j - 1] + 1;
    return true;
  }
  return false;
}

Integer subset_count(std::size_t n, std::size_t k) {
  return Integer::computed([n, k](mpz_ptr count) { mpz_bin_uiui(count, n, k); });
}

void limit_enumeration(const Integer& size, std::size_t max_size, const std::string& things,
                       const std::string& alternative) {
  if (size <= max_size) return;
  throw LimitError("this method would go through more than " + std::to_string(max_size) + " " +
                   things + "; raise --max-size, or use " + alternative);
}

// The wedge product's name, as in "v1^v3".
std::string wedge_name(const Indices& rows) {
  std::string name;
  for (const std::size_t i : rows) name += (name.empty() ? "v" : "^v") + std::to_string(i + 1);
  return name.empty() ? "the empty wedge" : name;
}

template <EuclideanRing R>
Element<R> wedge_length(const Matrix<R>& vectors, const Indices& rows, Explanation* explanation) {
  const Vector<R> wedge = wedge_product(vectors.select_rows(rows));
  Element<R> length = content(wedge);
  explain(explanation, [&] {
    return wedge_name(rows) + " = " + tuple_text(wedge) + " has integral length " +
           to_string(length);
  });
  return length;
}

template <EuclideanRing R>
Element<R> torsion_order(const Matrix<R>& vectors, Explanation* explanation) {
  const Vector<R> numbers = compatible_chain(vectors, nullptr).numbers;
  explain(explanation,
          [&] { return "Theorem 4.2 (ii): the elementary divisors are " + tuple_text(numbers); });
  return canonical_product(vectors.ring(), numbers);
}

// Moves to the next point of the box with these corners; false after the last.
bool next_point(IntegerVector& point, const IntegerVector& low, const IntegerVector& high) {
  for (std::size_t j = 0; j < point.size(); ++j) {
    point[j] += 1;
    if (point[j] <= high[j]) return true;
    point[j] = low[j];
  }
  return false;
}

}  // namespace

template <EuclideanRing R>
Vector<R> wedge_product(const Matrix<R>& vectors) {
  Vector<R> minors;
  if (vectors.rows() > vectors.columns()) return minors;
  Indices columns = index_range(0, vectors.rows());
  do {
    minors.push_back(bareiss(vectors.select_columns(columns)).determinant());
  } while (next_subset(columns, vectors.columns()));
  return minors;
}

Integer count_parallelepiped_points(const IntegerMatrix& vectors, std::size_t max_size,
                                    Explanation* explanation) {
  // A point of the space is fixed by its pivot coordinates, so only their box is searched.
  const std::size_t k = vectors.rows();
  const IntegerMatrix square = vectors.select_columns(pivot_columns(hermite_basis(vectors)));
  IntegerVector low(k);
  IntegerVector high(k);
  Integer size = 1;
  for (std::size_t j = 0; j < k; ++j) {
    for (std::size_t i = 0; i < k; ++i) (square(i, j) < 0 ? low : high)[j] += square(i, j);
    // A corner is reached only with some λ_i = 1, unless it is 0.
    if (low[j] < 0) low[j] += 1;
    if (high[j] > 0) high[j] -= 1;
    size *= high[j] - low[j] + 1;
  }
  limit_enumeration(size, max_size, "points", "--method definition or torsion");

  const HermiteTransform<Integers> reduced = hermite_transform(square);
  const Integer scale = triangular_volume(reduced.form);
  const IntegerMatrix scaled_inverse =
      coordinates(IntegerMatrix::identity({}, k).scaled(scale), reduced.form) * reduced.transform;
  const IntegerMatrix to_lambda = scaled_inverse.transposed();
  const IntegerMatrix to_point = vectors.transposed();
  // Zero coordinates are always whole, and a short sparse file can declare millions of them.
  Indices used;
  for (std::size_t j = 0; j < to_point.rows(); ++j) {
    if (to_point.pivot_column(j) < k) used.push_back(j);
  }
  const IntegerMatrix to_used = to_point.select_rows(used);
  const auto in_range = [&scale](const Integer& v) { return v >= 0 && v < scale; };
  const auto is_whole = [&scale](const Integer& v) { return divides(scale, v); };
  Integer count = 0;
  IntegerVector candidate = low;
  do {
    const IntegerVector lambda = to_lambda * candidate;
    if (!std::all_of(lambda.begin(), lambda.end(), in_range)) continue;
    const IntegerVector point = to_used * lambda;
    if (!std::all_of(point.begin(), point.end(), is_whole)) continue;
    count += 1;
    explain(explanation, [&] {
      return "Theorem 4.2 (i): point " + to_string(count) + " is " +
             tuple_text(divided_by(to_point * lambda, scale));
    });
  } while (next_point(candidate, low, high));
  return count;
}

template <EuclideanRing R>
VolumeCertificate<R> integral_volume(const Matrix<R>& vectors, VolumeMethod method,
                                     std::size_t max_size, Explanation* explanation) {
  const std::size_t k = vectors.rows();
  if (method == VolumeMethod::points && !std::is_same_v<R, Integers>) {
    throw InputError("points can be counted only over Z");
  }
  VolumeCertificate<R> c;
  c.ring = vectors.ring();
  c.matrix = vectors;
  if (method == VolumeMethod::wedge) {
    limit_enumeration(subset_count(vectors.columns(), k) * k * k, max_size, "entries of minors",
                      "--method definition or torsion");
    c.volume = wedge_length(vectors, index_range(0, k), explanation);
  }
  c.reduction = hermite_reduction(vectors.transposed());
  if (c.reduction.basis.rows() < k) {
    explain(explanation, [] { return "the vectors are dependent, so the parallelepiped is flat"; });
  } else if (method == VolumeMethod::definition) {
    explain(explanation, [&] {
      return "Definition 4.1: in the basis " +
             bracket_text(c.reduction.span.multiplier.transposed()) + " of L(Z) the vectors are " +
             bracket_text(c.reduction.basis.transposed());
    });
    c.volume = triangular_volume(c.reduction.basis);
  } else if (method == VolumeMethod::torsion) {
    c.volume = torsion_order(vectors, explanation);
  } else if (method == VolumeMethod::points) {
    if constexpr (std::is_same_v<R, Integers>) {
      c.volume = count_parallelepiped_points(vectors, max_size, explanation);
    }
  }
  return c;
}

template <EuclideanRing R>
SmithCertificate<R> invariants_from_volumes(const Matrix<R>& vectors, std::size_t max_size,
                                            Explanation* explanation) {
  const std::size_t largest = std::min(vectors.rows(), vectors.columns());
  Integer size = 0;
  for (std::size_t l = 1; l <= largest; ++l) {
    size += subset_count(vectors.rows(), l) * subset_count(vectors.columns(), l) * l * l;
    limit_enumeration(size, max_size, "entries of minors", "snf or lattice adapted-basis");
  }
  SmithCertificate<R> c;
  c.ring = vectors.ring();
  c.matrix = vectors;
  Element<R> previous = c.ring.from_integer(1);
  for (std::size_t l = 1; l <= largest; ++l) {
    Element<R> divisor;
    Indices rows = index_range(0, l);
    do {
      divisor = gcd(divisor, wedge_length(vectors, rows, explanation));
    } while (next_subset(rows, vectors.rows()));
    if (divisor.is_zero()) break;
    c.invariants.push_back(canonical_associate(exact_quotient(divisor, previous)));
    explain(explanation, [&] {
      return "Theorem 5.2: the " + std::to_string(l) + "-volumes have gcd " + to_string(divisor) +
             ", so a_" + std::to_string(l) + " = " + to_string(c.invariants.back());
    });
    previous = divisor;
  }
  c.rank = c.invariants.size();
  c.reductions = smith_invariants(vectors).witness;
  return c;
}

#define LATCERT_INSTANTIATE(R)                                                               \
  template Vector<R> wedge_product(const Matrix<R>&);                                        \
  template VolumeCertificate<R> integral_volume(const Matrix<R>&, VolumeMethod, std::size_t, \
                                                Explanation*);                               \
  template SmithCertificate<R> invariants_from_volumes(const Matrix<R>&, std::size_t, Explanation*);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver
