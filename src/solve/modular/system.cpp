#include "solve/modular/system.hpp"

#include <algorithm>

#include "latcert/core/error.hpp"
#include "latcert/core/euclid.hpp"
#include "solve/demands.hpp"
#include "solve/elements.hpp"
#include "solve/modular/howell.hpp"

namespace latcert::solver {
namespace {

IntegerMatrix columns_reversed(IntegerMatrix a) {
  for (std::size_t i = 0; i < a.rows(); ++i) std::reverse(a.row(i).begin(), a.row(i).end());
  return a;
}

// The system A*x = 0, brought to equations of which no two have the same last unknown.
class TriangularSystem {
 public:
  TriangularSystem(const Residues& ring, const IntegerMatrix& a)
      : ring_(ring), form_(ring, columns_reversed(a)), equation_of_(a.columns()) {
    for (std::size_t k = 0; k < form_.basis().rows(); ++k) {
      equation_of_[unknowns() - 1 - form_.basis().pivot_column(k)] = k;
    }
  }

  [[nodiscard]] std::size_t unknowns() const { return equation_of_.size(); }

  // The least positive value of unknown j in a solution that is zero before it; d if there is none.
  [[nodiscard]] Integer least_value(std::size_t j) const {
    return equation_of_[j] ? exact_quotient(ring_.modulus, coefficient(j, j)) : Integer(1);
  }

  // The unknowns at which a solution can start.
  [[nodiscard]] Indices starts() const {
    Indices found;
    for (std::size_t j = 0; j < unknowns(); ++j) {
      if (least_value(j) != ring_.modulus) found.push_back(j);
    }
    return found;
  }

  // For each start, the lexicographically least solution that starts there, one a row. Each later
  // entry is below least_value(), so these are rows of the Howell basis as they stand.
  [[nodiscard]] IntegerMatrix solutions(const Indices& starts) const {
    ResidueMatrix values(ring_, unknowns(), starts.size());
    std::size_t started = 0;
    for (std::size_t j = 0; j < unknowns(); ++j) {
      if (equation_of_[j] && started > 0) {
        for (std::size_t i = 0; i < j; ++i) values.add_row(j, i, -coefficient(j, i));
        for (std::size_t k = 0; k < started; ++k) {
          values.set(j, k, exact_quotient(values(j, k), coefficient(j, j)));
        }
      }
      if (started < starts.size() && starts[started] == j) values.set(j, started++, least_value(j));
    }
    return values.lifted().transposed();
  }

  // Row j combines the rows of A into the equation whose last unknown is j, or is zero.
  [[nodiscard]] IntegerMatrix multiplier() const {
    const IntegerMatrix transform = form_.transform();
    IntegerMatrix result({}, unknowns(), transform.columns());
    for (std::size_t j = 0; j < unknowns(); ++j) {
      if (!equation_of_[j]) continue;
      const auto source = transform.row(*equation_of_[j]);
      std::copy(source.begin(), source.end(), result.row(j).begin());
    }
    return result;
  }

 private:
  // Of unknown i in the equation whose last unknown is j.
  [[nodiscard]] const Integer& coefficient(std::size_t j, std::size_t i) const {
    return form_.basis()(*equation_of_[j], unknowns() - 1 - i);
  }

  Residues ring_;
  HowellForm form_;
  std::vector<std::optional<std::size_t>> equation_of_;
};

// The system A*x = t*b in the unknowns (t, x).
TriangularSystem homogenized(const Residues& ring, const IntegerMatrix& a, const IntegerVector& b) {
  demand_right_side(a, b);
  return {ring, IntegerMatrix::from_column({}, b).scaled(-1).beside(a)};
}

IntegerVector least_with_positive_t(const TriangularSystem& system) {
  return system.solutions({0}).column_range(1, system.unknowns()).row_vector(0);
}

}  // namespace

ModularKernelCertificate kernel(const Residues& ring, const IntegerMatrix& a) {
  const TriangularSystem system(ring, a);
  return {ring, a, system.solutions(system.starts()), {system.multiplier()}};
}

ModularSolveCertificate solve(const Residues& ring, const IntegerMatrix& a,
                              const IntegerVector& b) {
  const TriangularSystem system = homogenized(ring, a, b);
  ModularSolveCertificate c;
  c.ring = ring;
  c.matrix = a;
  c.rhs = b;
  c.solvable = system.least_value(0) == 1;
  if (c.solvable) {
    const IntegerMatrix all = system.solutions(system.starts()).column_range(1, system.unknowns());
    c.solution = all.row_vector(0);
    c.basis = all.row_range(1, all.rows());
    c.kernel.multiplier = system.multiplier().row_range(1, system.unknowns());
  } else {
    c.farkas = separator(ring, a.transposed(), b);
  }
  return c;
}

std::optional<IntegerVector> least_solution(const Residues& ring, const IntegerMatrix& a,
                                            const IntegerVector& b) {
  const TriangularSystem system = homogenized(ring, a, b);
  if (system.least_value(0) != 1) return std::nullopt;
  return least_with_positive_t(system);
}

std::optional<IntegerVector> first_relation(const Residues& ring, const IntegerMatrix& a) {
  const TriangularSystem system(ring, columns_reversed(a.transposed()));
  const Indices starts = system.starts();
  if (starts.empty()) return std::nullopt;
  return columns_reversed(system.solutions({starts.back()})).row_vector(0);
}

IntegerVector separator(const Residues& ring, const IntegerMatrix& a, const IntegerVector& v) {
  IntegerVector last(a.rows() + 1);
  last.back() = 1;
  const TriangularSystem system = homogenized(ring, a.above(IntegerMatrix::from_row({}, v)), last);
  if (system.least_value(0) == ring.modulus) {
    throw InputError("nothing separates a vector from a span that holds it");
  }
  return least_with_positive_t(system);
}

InclusionWitness inclusion(const Residues& ring, const IntegerMatrix& a, const IntegerMatrix& b) {
  const HowellForm form(ring, b);
  const auto [quotient, remainder] = form.divide(a);
  if (const auto i = first_nonzero_row(remainder)) {
    return ExclusionBySeparator{separator(ring, form.basis(), a.row_vector(*i))};
  }
  return InclusionByCoefficients{product_mod(ring, quotient, form.transform())};
}

std::optional<IntegerMatrix> matrix_inverse(const Residues& ring, const IntegerMatrix& a) {
  const HowellForm form(ring, a);
  if (form.basis() != IntegerMatrix::identity({}, a.rows())) return std::nullopt;
  return form.transform();
}

}  // namespace latcert::solver
