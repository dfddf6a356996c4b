#include "check/symplectic/parts.hpp"
#include "core/work.hpp"
#include "latcert/check/symplectic.hpp"

namespace latcert {
namespace {

// The columns of `transform` are a symplectic basis of (Z/d)^4.
void require_is_symplectic_4x4(const Residues& ring, const IntegerMatrix& transform) {
  require_is_symplectic_basis("the transpose of S", {ring, IntegerMatrix({}, 0, 4)},
                              transform.transposed());
}

// A reduced matrix as the paper indexes it: coordinate i of generator j, and 0 outside.
struct ReducedEntries {
  const IntegerMatrix& reduced;
  const Integer& modulus;

  [[nodiscard]] Integer at(std::size_t i, std::size_t j) const {
    return j < reduced.rows() && i < reduced.columns() ? reduced(j, i) : Integer();
  }
  // Coordinate i vanishes in the generators before `first` and after `last`.
  [[nodiscard]] bool vanishes_outside(std::size_t i, std::size_t first, std::size_t last) const {
    for (std::size_t j = 0; j < reduced.rows(); ++j) {
      if ((j < first || j > last) && !at(i, j).is_zero()) return false;
    }
    return true;
  }
  // `pivot` divides the coordinates from i on of the generators from j on.
  [[nodiscard]] bool divides_block(const Integer& pivot, std::size_t i, std::size_t j) const {
    const Integer divisor = gcd(pivot, modulus);
    if (divisor == 1) return true;
    constexpr double kWorkPerEntry = 4;
    spend_work(kWorkPerEntry * static_cast<double>(reduced.entries().size()));
    for (std::size_t row = j; row < reduced.rows(); ++row) {
      for (std::size_t column = i; column < reduced.columns(); ++column) {
        if (!divides(divisor, reduced(row, column))) return false;
      }
    }
    return true;
  }
};

void require_is_reduced_shape(const ReducedEntries& c, const std::vector<RentPoint>& rents) {
  std::vector<RentPoint> found;
  for (std::size_t i = 0, j = 0; i < c.reduced.columns(); i += 2) {
    require(c.vanishes_outside(i, j, j), "is_reduced_shape", "an x column has a stray entry");
    require(c.divides_block(c.at(i, j), i, j), "is_reduced_shape", "an x pivot does not divide");
    const Integer y = c.at(i + 1, j + 1);
    const Integer z = c.at(i + 2, j + 1);
    const bool rent = !divides(gcd(y, c.modulus), z);
    require(c.vanishes_outside(i + 1, j + 1, rent ? c.reduced.rows() : j + 1), "is_reduced_shape",
            "a z column has a stray entry");
    require(c.divides_block(rent ? z : y, i + 1, j + 1), "is_reduced_shape",
            "a z pivot, or the entry after a rent, does not divide");
    if (rent) found.push_back({j + 1, i + 1});
    j += rent ? 1 : 2;
  }
  require(found == rents, "is_reduced_shape", "the rents are not those listed");
}

void require_is_factor_reduction(const QuditModule& module, const FactorReduction& reduction,
                                 const GeneratorChange& change) {
  const Integer& q = module.ring.modulus;
  const std::size_t count = module.generators.rows();
  require_is_symplectic_basis("the basis", module, reduction.basis);
  require_has_shape("the reduced matrix", reduction.reduced, count, module.dimension());
  require_is_reduced("the reduced matrix", reduction.reduced, q);
  require_is_invertible_mod("R", module.ring, change.transform, count, change.inverse);
  require_product_equals("R*A = reduced*basis", change.transform, module.generators,
                         reduction.reduced * reduction.basis, q);
  require_is_reduced_shape({reduction.reduced, q}, reduction.rents);
}

}  // namespace

void require_valid(const SubstepCertificate& c) {
  const Integer& d = c.ring.modulus;
  require(c.step >= 1 && c.step <= 4, "is_substep", "the step is not 1, 2, 3 or 4");
  require_has_shape("the vector", c.vector, 1, 4);
  require_is_symplectic_4x4(c.ring, c.transform);
  const IntegerMatrix image = IntegerMatrix::from_row({}, c.image);
  require_is_reduced("the image", image, d);
  require_product_equals("the image", c.vector, c.transform.transposed(), image, d);
  const IntegerVector v = c.vector.reduced_modulo(d).row_vector(0);
  const auto gcd_in_ring = [&d](const Integer& a, const Integer& b) {
    return mod(gcd(gcd(a, b), d), d);
  };
  if (c.step == 1) {
    require(c.image[1] == gcd_in_ring(gcd(v[0], v[1]), gcd(v[2], v[3])), "is_substep",
            "the second entry of the image is not the gcd");
    return;
  }
  const Integer third = c.step == 3 ? Integer() : gcd_in_ring(v[2], v[c.step == 2 ? 3 : 1]);
  require(c.image == IntegerVector{v[0], v[1], third, 0}, "is_substep",
          "the image is not that of the substep");
  require(c.transform.column_vector(0) == IntegerVector{1, 0, 0, 0}, "is_substep",
          "S moves the first unit vector");
}

void require_valid(const TriangularCertificate& c) {
  const Integer& d = c.ring.modulus;
  require_has_shape("A", c.vectors, 2, 4);
  if (c.triangularizable) {
    require_is_symplectic_4x4(c.ring, c.transform);
    require_is_upper_triangular("S times the transpose of A",
                                (c.transform * c.vectors.transposed()).reduced_modulo(d));
    return;
  }
  require(!divides(d, c.scale), "is_nonzero_scale", "h is 0");
  require_product_equals("C*A holds h times the first and third unit vectors", c.coefficients,
                         c.vectors, IntegerMatrix{{c.scale, 0, 0, 0}, {0, 0, c.scale, 0}}, d);
}

void require_valid(const SymplecticReductionCertificate& c) {
  std::vector<CoprimeFactor> factors;
  factors.reserve(c.factors.size());
  for (const FactorReduction& reduction : c.factors) factors.push_back(reduction.factor);
  require_has_even_width(c);
  require_is_factorization(c.ring, factors);
  require_has_prime_bases(factors, c.primality);
  require(c.changes.size() == factors.size(), "has_changes", "changes: each factor needs one");
  for (std::size_t k = 0; k < factors.size(); ++k) {
    require_is_factor_reduction(c.modulo(factors[k].value()), c.factors[k], c.changes[k]);
  }
}

}  // namespace latcert
