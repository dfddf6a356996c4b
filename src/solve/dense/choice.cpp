#include "solve/dense/dense.hpp"

namespace latcert::solver::dense {

bool is_chosen(const IntegerMatrix& a, const Strategy& strategy) {
  if (strategy.path != Strategy::Path::automatic) return strategy.path == Strategy::Path::tuned;
  // Below this size of the dense core the plain algorithms win. A row or a column with one or two
  // entries costs them little, and the transpose of a Hermite basis has few others.
  constexpr std::size_t kSmallestCore = 24;
  constexpr std::size_t kFewEntries = 2;
  std::size_t dense_rows = 0;
  Indices column_entries(a.columns());
  std::vector<bool> cleared(a.columns());
  for (std::size_t i = 0; i < a.rows(); ++i) {
    std::size_t entries = 0;
    for (std::size_t j = 0; j < a.columns(); ++j) {
      if (a(i, j).is_zero()) continue;
      ++entries;
      ++column_entries[j];
    }
    if (entries > kFewEntries) {
      ++dense_rows;
    } else if (entries > 0) {
      cleared[a.pivot_column(i)] = true;
    }
  }
  std::size_t dense_columns = 0;
  for (std::size_t j = 0; j < a.columns(); ++j) {
    if (column_entries[j] > kFewEntries && !cleared[j]) ++dense_columns;
  }
  return dense_rows >= kSmallestCore && dense_columns >= kSmallestCore;
}

}  // namespace latcert::solver::dense
