#include <type_traits>
#include <utility>

#include "latcert/io/write.hpp"

namespace latcert::io {

void SpelledMatrix::add(std::size_t row, std::size_t column, std::string text) {
  if (text != "0") entries.push_back({row, column, std::move(text)});
}

SpelledMatrix spelled(const Table& table, const AnyRing& ring) {
  SpelledMatrix matrix{table.rows(), table.columns()};
  std::visit(
      [&]<class R>(const R& named) {
        if constexpr (std::is_same_v<R, Residues>) {
          for (const auto& entry : nonzero_entries(table, Integers{})) {
            matrix.add(entry.row, entry.column, to_string(mod(entry.value, named.modulus)));
          }
        } else {
          for (const auto& entry : nonzero_entries(table, named)) {
            matrix.add(entry.row, entry.column, to_string(entry.value));
          }
        }
      },
      ring);
  return matrix;
}

}  // namespace latcert::io
