#include "check/conditions.hpp"

#include <algorithm>

#include "latcert/core/euclid.hpp"

namespace latcert {
namespace {

// Rejects under `condition` at the first entry that differs modulo `modulus`.
template <EuclideanRing R>
void require_entrywise(const char* condition, std::string_view what, const Matrix<R>& actual,
                       const Matrix<R>& expected, const Element<R>& modulus) {
  require_has_shape(what, actual, expected.rows(), expected.columns());
  const bool exact = modulus.is_zero();
  for (std::size_t i = 0; i < actual.rows(); ++i) {
    for (std::size_t j = 0; j < actual.columns(); ++j) {
      const Element<R>& x = actual(i, j);
      const Element<R>& y = expected(i, j);
      require(exact ? x == y : divides(modulus, x - y), condition, [&] {
        return about(what, entry_name(i, j) + " is " + brief(x) + ", expected " + brief(y) +
                               (exact ? "" : " modulo " + brief(modulus)));
      });
    }
  }
}

}  // namespace

void require(bool holds, std::string_view condition, std::string_view detail) {
  if (!holds) throw Rejection(std::string(condition), std::string(detail));
}

std::string about(std::string_view what, std::string_view fault) {
  return std::string(what).append(": ").append(fault);
}

std::string entry_name(std::size_t row, std::size_t column) {
  return "entry (" + std::to_string(row + 1) + ", " + std::to_string(column + 1) + ")";
}

std::string entry_name(std::size_t index) { return "entry " + std::to_string(index + 1); }

template <EuclideanElement T>
std::string brief(const T& element) {
  constexpr std::size_t kEnd = 20;
  std::string text = to_string(element);
  if (text.size() <= 3 * kEnd) return text;
  return text.substr(0, kEnd) + "..." + text.substr(text.size() - kEnd);
}

void require_has_size(std::string_view what, std::size_t size, std::size_t expected) {
  require(size == expected, "has_size", [&] {
    return about(what, "is " + std::to_string(size) + ", expected " + std::to_string(expected));
  });
}

void require_in_range(std::string_view what, const Indices& indices, std::size_t bound) {
  for (const std::size_t index : indices) {
    require(index < bound, "in_range", [&] {
      return about(what,
                   "the index " + std::to_string(index) + " is not below " + std::to_string(bound));
    });
  }
}

template <EuclideanRing R>
void require_has_shape(std::string_view what, const Matrix<R>& a, std::size_t rows,
                       std::size_t columns) {
  require(a.rows() == rows && a.columns() == columns, "has_shape", [&] {
    return about(what, "is " + a.shape() + ", expected " + std::to_string(rows) + "x" +
                           std::to_string(columns));
  });
}

template <EuclideanRing R>
Matrix<R> checked_product(std::string_view what, const Matrix<R>& a, const Matrix<R>& b) {
  require(a.columns() == b.rows(), "has_shape",
          [&] { return about(what, "cannot multiply " + a.shape() + " by " + b.shape()); });
  return a * b;
}

template <EuclideanRing R>
void require_equals(std::string_view what, const Matrix<R>& actual, const Matrix<R>& expected,
                    const Element<R>& modulus) {
  require_entrywise("equals", what, actual, expected, modulus);
}

template <EuclideanRing R>
void require_product_equals(std::string_view what, const Matrix<R>& a, const Matrix<R>& b,
                            const Matrix<R>& expected, const Element<R>& modulus) {
  // The shapes are compared before multiplying, so that a false one cannot ask for a huge product.
  require(a.rows() == expected.rows() && b.columns() == expected.columns(), "has_shape", [&] {
    return about(what, a.shape() + " times " + b.shape() + " is not " + expected.shape());
  });
  require_entrywise("product_equals", what, checked_product(what, a, b), expected, modulus);
}

template <EuclideanRing R>
void require_product_is_zero(std::string_view what, const Matrix<R>& a, const Matrix<R>& b,
                             const Element<R>& modulus) {
  const Matrix<R> product = checked_product(what, a, b);
  require_entrywise("product_equals", what, product, Matrix<R>(a.ring(), a.rows(), b.columns()),
                    modulus);
}

template <EuclideanRing R>
void require_is_left_inverse(std::string_view what, const Matrix<R>& inverse, const Matrix<R>& a,
                             const Element<R>& modulus) {
  require(a.columns() <= a.rows(), "rank_fits",
          [&] { return about(what, "a " + a.shape() + " matrix has no left inverse"); });
  require_product_equals(what, inverse, a, Matrix<R>::identity(a.ring(), a.columns()), modulus);
}

template <EuclideanRing R>
void require_is_diagonal(std::string_view what, const Matrix<R>& a, std::size_t rows,
                         std::size_t columns, const Vector<R>& diagonal,
                         const Element<R>& modulus) {
  require_has_shape(what, a, rows, columns);
  require(diagonal.size() <= std::min(rows, columns), "rank_fits",
          about(what, "more invariants than rows or columns"));
  require_equals(what, a, Matrix<R>::diagonal(a.ring(), diagonal, rows, columns), modulus);
}

template <EuclideanRing R>
void require_is_reduced(std::string_view what, const Matrix<R>& a, const Element<R>& modulus) {
  require(!modulus.is_zero(), "is_reduced", [&] { return about(what, "the modulus is zero"); });
  require_entrywise("is_reduced", what, a, a.reduced_modulo(modulus), {});
}

template <EuclideanRing R>
void require_is_upper_triangular(std::string_view what, const Matrix<R>& a) {
  for (std::size_t i = 0; i < a.rows(); ++i) {
    const std::size_t pivot = a.pivot_column(i);
    require(pivot >= std::min(i, a.columns()), "is_upper_triangular",
            [&] { return about(what, entry_name(i, pivot) + " is not zero"); });
  }
}

template <EuclideanRing R>
void require_is_lower_triangular(std::string_view what, const Matrix<R>& a) {
  for (std::size_t i = 0; i < a.rows(); ++i) {
    for (std::size_t j = i + 1; j < a.columns(); ++j) {
      require(a(i, j).is_zero(), "is_lower_triangular",
              [&] { return about(what, entry_name(i, j) + " is not zero"); });
    }
  }
}

template <EuclideanElement T>
void require_is_canonical(std::string_view what, const T& element) {
  require(!element.is_zero() && element == canonical_associate(element), "is_canonical",
          [&] { return about(what, brief(element) + " is not a canonical non-zero element"); });
}

template <EuclideanRing R>
void require_is_hermite_basis(std::string_view what, const Matrix<R>& basis) {
  constexpr const char* kName = "is_hermite_basis";
  std::size_t leftmost = 0;
  for (std::size_t i = 0; i < basis.rows(); ++i) {
    const std::size_t j = basis.pivot_column(i);
    require(j < basis.columns(), kName,
            [&] { return about(what, "row " + std::to_string(i + 1) + " is zero"); });
    require(j >= leftmost, kName, [&] {
      return about(what, "the pivot, " + entry_name(i, j) + ", is not right of the one above");
    });
    const Element<R>& pivot = basis(i, j);
    require(pivot == canonical_associate(pivot), kName, [&] {
      return about(what, "the pivot " + brief(pivot) + ", " + entry_name(i, j) + ", should be " +
                             brief(canonical_associate(pivot)));
    });
    for (std::size_t k = 0; k < i; ++k) {
      require(basis(k, j).is_zero() || basis(k, j) == mod(basis(k, j), pivot), kName, [&] {
        return about(what, entry_name(k, j) + ", " + brief(basis(k, j)) +
                               ", is not reduced modulo the pivot " + brief(pivot));
      });
    }
    leftmost = j + 1;
  }
}

template <EuclideanElement T>
void require_is_divisor_chain(std::string_view what, const std::vector<T>& chain) {
  for (std::size_t k = 0; k < chain.size(); ++k) {
    require(!chain[k].is_zero() && chain[k] == canonical_associate(chain[k]), "is_divisor_chain",
            [&] {
              return about(what, entry_name(k) + ", " + brief(chain[k]) +
                                     ", is not a canonical non-zero element");
            });
    require(k == 0 || divides(chain[k - 1], chain[k]), "is_divisor_chain", [&] {
      return about(what, entry_name(k - 1) + ", " + brief(chain[k - 1]) + ", does not divide " +
                             brief(chain[k]));
    });
  }
}

template <EuclideanRing R>
Element<R> product_of(const R& ring, const Vector<R>& factors) {
  Element<R> product = ring.from_integer(1);
  for (const Element<R>& factor : factors) product = product * factor;
  return product;
}

template <EuclideanRing R>
Element<R> diagonal_product(const Matrix<R>& a) {
  Vector<R> diagonal;
  for (std::size_t i = 0; i < std::min(a.rows(), a.columns()); ++i) diagonal.push_back(a(i, i));
  return product_of(a.ring(), diagonal);
}

#define LATCERT_INSTANTIATE(R)                                                                    \
  template std::string brief(const Element<R>&);                                                  \
  template void require_has_shape(std::string_view, const Matrix<R>&, std::size_t, std::size_t);  \
  template Matrix<R> checked_product(std::string_view, const Matrix<R>&, const Matrix<R>&);       \
  template void require_equals(std::string_view, const Matrix<R>&, const Matrix<R>&,              \
                               const Element<R>&);                                                \
  template void require_product_equals(std::string_view, const Matrix<R>&, const Matrix<R>&,      \
                                       const Matrix<R>&, const Element<R>&);                      \
  template void require_product_is_zero(std::string_view, const Matrix<R>&, const Matrix<R>&,     \
                                        const Element<R>&);                                       \
  template void require_is_left_inverse(std::string_view, const Matrix<R>&, const Matrix<R>&,     \
                                        const Element<R>&);                                       \
  template void require_is_diagonal(std::string_view, const Matrix<R>&, std::size_t, std::size_t, \
                                    const Vector<R>&, const Element<R>&);                         \
  template void require_is_lower_triangular(std::string_view, const Matrix<R>&);                  \
  template Element<R> product_of(const R&, const Vector<R>&);                                     \
  template void require_is_reduced(std::string_view, const Matrix<R>&, const Element<R>&);        \
  template void require_is_upper_triangular(std::string_view, const Matrix<R>&);                  \
  template void require_is_canonical(std::string_view, const Element<R>&);                        \
  template void require_is_hermite_basis(std::string_view, const Matrix<R>&);                     \
  template void require_is_divisor_chain(std::string_view, const Vector<R>&);                     \
  template Element<R> diagonal_product(const Matrix<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert
