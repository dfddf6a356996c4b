#include "solve/modular/howell.hpp"

#include <utility>

#include "latcert/core/euclid.hpp"
#include "solve/modular/arithmetic.hpp"
#include "solve/modular/steps.hpp"

namespace latcert::solver {

HowellForm::HowellForm(const Residues& ring, const IntegerMatrix& a)
    : ring_(ring), generators_(a.rows()), operations_(ring, a.rows()) {
  ResidueMatrix work(ring, a);
  std::size_t row = 0;
  for (std::size_t column = 0; column < work.columns() && row < work.rows(); ++column) {
    const auto add = [&](std::size_t target, std::size_t source, const Integer& factor) {
      work.add_row(target, source, factor, column);
      operations_.add_row(target, source, factor);
    };
    const Integer pivot = gather_pivot(
        work, row, column, [&](std::size_t source, const Integer& c) { add(row, source, c); });
    if (pivot == ring.modulus) continue;

    const Integer unit = unit_to_divisor(ring, work(row, column));
    work.scale_row(row, unit, column);
    operations_.scale_row(row, unit);
    for (std::size_t i = 0; i < work.rows(); ++i) {
      if (i != row) add(i, row, -latcert::divide(work(i, column), pivot).quotient);
    }
    // The multiple that loses its pivot must be spanned by later rows, so it becomes one.
    if (work.row_content(row, column) != pivot) {
      work.append_zero_row();
      operations_.grow();
      add(work.rows() - 1, row, exact_quotient(ring.modulus, pivot));
    }
    ++row;
  }
  std::vector<IntegerVector> rows;
  for (std::size_t i = 0; i < row; ++i) rows.push_back(work.row_vector(i));
  basis_ = IntegerMatrix({}, std::move(rows), a.columns());
}

IntegerMatrix HowellForm::transform() const {
  return operations_.rows(index_range(0, basis_.rows())).column_range(0, generators_);
}

HowellWitness HowellForm::witness() const {
  const std::size_t rank = basis_.rows();
  IntegerVector annihilators;
  for (std::size_t i = 0; i < rank; ++i) {
    annihilators.push_back(exact_quotient(ring_.modulus, basis_(i, basis_.pivot_column(i))));
  }
  const IntegerMatrix relations = IntegerMatrix::diagonal({}, annihilators, rank, rank) -
                                  divide(scale_rows(ring_, annihilators, basis_)).quotient;
  return {
      {operations_.inverse_columns(index_range(0, rank)).row_range(0, generators_), transform()},
      relations};
}

Division<IntegerMatrix> HowellForm::divide(const IntegerMatrix& rows) const {
  const std::size_t rank = basis_.rows();
  ResidueMatrix work(ring_, basis_.above(rows));
  IntegerMatrix quotient({}, rows.rows(), rank);
  for (std::size_t k = 0; k < rank; ++k) {
    const std::size_t column = basis_.pivot_column(k);
    for (std::size_t i = 0; i < rows.rows(); ++i) {
      quotient(i, k) = latcert::divide(work(rank + i, column), basis_(k, column)).quotient;
      work.add_row(rank + i, k, -quotient(i, k), column);
    }
  }
  return {std::move(quotient), work.lifted().row_range(rank, work.rows())};
}

HowellCertificate howell(const Residues& ring, const IntegerMatrix& a) {
  const HowellForm form(ring, a);
  return {ring, a, form.basis(), form.witness()};
}

}  // namespace latcert::solver
