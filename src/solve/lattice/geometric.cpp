#include "solve/lattice/geometric.hpp"

#include <algorithm>
#include <utility>

#include "latcert/core/error.hpp"
#include "latcert/core/euclid.hpp"
#include "solve/elements.hpp"
#include "solve/normal_form/hermite.hpp"
#include "solve/normal_form/system.hpp"
#include "solve/notation.hpp"

namespace latcert::solver {
namespace {

// s·x + t·y.
template <class T>
std::vector<T> combination_of(const T& s, std::vector<T> x, const T& t, const std::vector<T>& y) {
  for (std::size_t j = 0; j < x.size(); ++j) {
    x[j] = s * x[j];
    x[j].add_product(t, y[j]);
  }
  return x;
}

// The gcd of the 2×2 minors of x ≠ 0 and y, without listing them: y loses its part along x.
template <EuclideanRing R>
Element<R> area_of(const R& ring, const Vector<R>& x, const Vector<R>& y) {
  const Element<R> length = content(x);
  const Element<R> along = (Matrix<R>::from_row(ring, y) * conjugate_covector(x)).front();
  return content(combination_of(length, y, -along, x));
}

// A combination of x ≠ 0 and y whose content is the gcd of theirs.
template <EuclideanRing R>
Vector<R> merged(const R& ring, const Vector<R>& x, const Vector<R>& y) {
  const Element<R> joint = gcd(content(x), content(y));
  const Vector<R> small_x = divided_by(x, joint);
  Element<R> t = area_of(ring, small_x, divided_by(y, joint));
  if (t.is_zero()) {
    std::size_t j = 0;
    while (x[j].is_zero()) ++j;
    const Bezout<Element<R>> cofactors = bezout(x[j], y[j]);
    return combination_of(cofactors.s, x, cofactors.t, y);
  }
  // The t below can be as long as the area, and nearly always a tiny one does as well.
  constexpr int kTinyFactors = 16;
  const Element<R> one = ring.from_integer(1);
  for (int tiny = 1; tiny <= kTinyFactors; ++tiny) {
    Vector<R> sum = combination_of(one, x, ring.from_integer(tiny), y);
    if (content(sum) == joint) return sum;
  }
  // Only primes of the area can divide x + t·y, and each divides exactly one of x and t·y.
  const Element<R> length = content(small_x);
  for (Element<R> shared = gcd(t, length); !is_unit(shared); shared = gcd(t, length)) {
    t = exact_quotient(t, shared);
  }
  return combination_of(one, x, t, y);
}

// Takes from each row its part along `primitive`, on which `covector` is 1 (Proposition 1.3).
// Returns the values of the covector on the rows.
template <EuclideanRing R>
Vector<R> split_off(Matrix<R>& rows, const Vector<R>& primitive, const Vector<R>& covector) {
  Vector<R> values = rows * covector;
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    if (values[i].is_zero()) continue;
    for (std::size_t j = 0; j < rows.columns(); ++j) {
      rows(i, j).subtract_product(values[i], primitive[j]);
    }
  }
  return values;
}

// A group in coordinates for the integer points of its own space. There it has full rank, so the
// product of its invariants bounds its Hermite basis.
template <EuclideanRing R>
struct FramedGroup {
  Matrix<R> generators;
  Matrix<R> frame;  // The basis to which the coordinates refer.
  Matrix<R> dual;   // frame·dual = I.

  static FramedGroup around(const Matrix<R>& rows) {
    const Reduction<R> columns = hermite_reduction(rows.transposed());
    if (columns.basis.rows() == rows.columns()) {
      const Matrix<R> identity = Matrix<R>::identity(rows.ring(), rows.columns());
      return {rows, identity, identity};
    }
    const Matrix<R>& space = columns.span.multiplier;
    return {columns.basis.transposed(), space.transposed(),
            left_inverse(space).value().transposed()};
  }

  // Passes to the subgroup on which `covector` vanishes, along `primitive`.
  void restrict_to_kernel(const Vector<R>& primitive, const Vector<R>& covector) {
    const Matrix<R> kernel = kernel_basis(Matrix<R>::from_row(frame.ring(), covector));
    Matrix<R> projection = Matrix<R>::identity(frame.ring(), frame.rows());
    split_off(projection, primitive, covector);
    projection = coordinates(projection, kernel);
    generators = hermite_basis(generators * projection);
    frame = kernel * frame;
    dual = dual * projection;
  }
};

// The leading vectors of a basis, followed by a basis of the common kernel of their covectors.
template <EuclideanRing R>
Matrix<R> extended_by_kernel(const Matrix<R>& leading, const Matrix<R>& covectors,
                             Explanation* explanation) {
  const Matrix<R> rest = kernel_basis(covectors);
  explain(explanation, [&] {
    return rest.rows() == 0
               ? std::string("the covectors have no common kernel")
               : "the common kernel of the covectors has the basis " + bracket_text(rest);
  });
  return leading.above(rest);
}

}  // namespace

template <EuclideanElement T>
std::vector<T> conjugate_covector(const std::vector<T>& v) {
  // Small entries first give small cofactors.
  return bezout_coefficients(v, by_increasing_size(v));
}

template <EuclideanRing R>
Vector<R> extreme_element(const Matrix<R>& generators) {
  Vector<R> contents;
  for (std::size_t i = 0; i < generators.rows(); ++i) {
    contents.push_back(content(generators.row_vector(i)));
    if (is_unit(contents.back())) return generators.row_vector(i);
  }
  const auto extreme = std::find(contents.begin(), contents.end(), content(contents));
  if (extreme != contents.end()) {
    return generators.row_vector(static_cast<std::size_t>(extreme - contents.begin()));
  }
  Vector<R> x(generators.columns());
  for (std::size_t i = 0; i < generators.rows(); ++i) {
    const Element<R> length = content(x);
    if (divides(length, contents[i])) continue;
    const Vector<R> y = generators.row_vector(i);
    x = divides(contents[i], length) ? y : merged(generators.ring(), x, y);
  }
  return x;
}

template <EuclideanRing R>
CompatibleChain<R> compatible_chain(const Matrix<R>& generators, Explanation* explanation) {
  Vector<R> numbers;
  std::vector<Vector<R>> primitives;
  std::vector<Vector<R>> covectors;
  for (auto group = FramedGroup<R>::around(generators); group.frame.rows() > 0;) {
    const Vector<R> extreme = extreme_element(group.generators);
    numbers.push_back(content(extreme));
    const Vector<R> primitive = divided_by(extreme, numbers.back());
    const Vector<R> covector = conjugate_covector(primitive);
    const Matrix<R> to_space = group.frame.transposed();
    primitives.push_back(to_space * primitive);
    covectors.push_back(group.dual * covector);
    const std::string i = std::to_string(numbers.size());
    explain(explanation, [&] {
      return "A_" + i + " is generated by the rows " + bracket_text(group.generators * group.frame);
    });
    explain(explanation, [&] {
      return "  characteristic number d_" + i + " = " + to_string(numbers.back()) +
             ", extreme element a_" + i + " = " + tuple_text(to_space * extreme);
    });
    explain(explanation, [&] {
      return "  conjugate c_" + i + " = " + tuple_text(covectors.back()) + ", primitive b_" + i +
             " = " + tuple_text(primitives.back());
    });
    group.restrict_to_kernel(primitive, covector);
  }
  explain(explanation, [&] { return "A_" + std::to_string(numbers.size() + 1) + " = 0"; });
  const R& ring = generators.ring();
  return {std::move(numbers), Matrix<R>(ring, std::move(primitives), generators.columns()),
          Matrix<R>(ring, std::move(covectors), generators.columns())};
}

template <EuclideanRing R>
AdaptedBasisCertificate<R> adapted_basis(const Matrix<R>& generators, Explanation* explanation) {
  const CompatibleChain<R> chain = compatible_chain(generators, explanation);
  AdaptedBasisCertificate<R> c;
  c.ring = generators.ring();
  c.matrix = generators;
  c.invariants = chain.numbers;
  c.basis = extended_by_kernel(chain.primitives, chain.covectors, explanation);
  c.basis_spanning = spanning_witness(c.basis);
  Matrix<R> rest = generators;
  std::vector<Vector<R>> columns;
  for (std::size_t i = 0; i < chain.numbers.size(); ++i) {
    columns.push_back(
        divided_by(split_off(rest, chain.primitives.row_vector(i), chain.covectors.row_vector(i)),
                   chain.numbers[i]));
  }
  c.span.multiplier = Matrix<R>(c.ring, std::move(columns), generators.rows()).transposed();
  c.span.spanning = spanning_witness(c.span.multiplier);
  return c;
}

template <EuclideanRing R>
FlagCertificate<R> complete_flag(const Matrix<R>& vectors, Explanation* explanation) {
  const std::size_t k = vectors.rows();
  // Covector i vanishes on the vectors before i, and is least on vector i among those that do.
  const HermiteTransform<R> dual = hermite_transform(vectors.transposed());
  for (std::size_t i = 0; i < k; ++i) {
    if (i < dual.rank && dual.form.pivot_column(i) == i) continue;
    throw InputError("a flag needs independent vectors, but vector " + std::to_string(i + 1) +
                     " is zero or depends on those before it");
  }
  Matrix<R> rest = vectors;
  std::vector<Vector<R>> leading;
  std::vector<Vector<R>> columns;
  for (std::size_t i = 0; i < k; ++i) {
    const Vector<R> covector = dual.transform.row_vector(i);
    leading.push_back(divided_by(rest.row_vector(i), dual.form(i, i)));
    columns.push_back(split_off(rest, leading.back(), covector));
    explain(explanation, [&] {
      const std::string name = std::to_string(i + 1);
      return "Lemma 2.3: v_" + name + " = " + tuple_text(leading.back()) + " is primitive in L_" +
             name + ", with f_" + name + " = " + tuple_text(covector);
    });
  }
  FlagCertificate<R> c;
  c.ring = vectors.ring();
  c.matrix = vectors;
  c.basis = extended_by_kernel(Matrix<R>(c.ring, std::move(leading), vectors.columns()),
                               dual.transform.row_range(0, k), explanation);
  c.coordinates = Matrix<R>(c.ring, std::move(columns), k).transposed();
  c.primitive = c.coordinates == Matrix<R>::identity(c.ring, k);
  c.basis_spanning = spanning_witness(c.basis);
  return c;
}

#define LATCERT_INSTANTIATE(R)                                                       \
  template Vector<R> conjugate_covector(const Vector<R>&);                           \
  template Vector<R> extreme_element(const Matrix<R>&);                              \
  template CompatibleChain<R> compatible_chain(const Matrix<R>&, Explanation*);      \
  template AdaptedBasisCertificate<R> adapted_basis(const Matrix<R>&, Explanation*); \
  template FlagCertificate<R> complete_flag(const Matrix<R>&, Explanation*);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver
