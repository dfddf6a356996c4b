#include "latcert/certificate/sparse.hpp"

#include <tuple>

#include "latcert/certificate/codec.hpp"
#include "latcert/core/limits.hpp"

namespace latcert {
namespace {

Json encode_triple(std::size_t first, std::size_t second, const Integer& value) {
  Json::Array items;
  items.reserve(3);
  items.emplace_back(first);
  items.emplace_back(second);
  items.emplace_back(to_string(value));
  return items;
}

template <class Triple>
Triple decode_triple(const Json& json) {
  const Json::Array& items = json.array();
  if (items.size() != 3) throw InputError("expected two indices and an integer");
  return {items[0].count(), items[1].count(), codec::decode_element(Integers{}, items[2])};
}

struct ListedEntry : SparseMatrix::Entry {
  [[nodiscard]] Json to_json() const { return encode_triple(row, column, value); }
  static ListedEntry from_json(const Json& json) { return {decode_triple<Entry>(json)}; }
};

struct EntryList {
  std::size_t rows = 0;
  std::size_t columns = 0;
  std::vector<ListedEntry> entries;

  static void fields(auto& list, auto& visit) {
    visit("rows", list.rows);
    visit("columns", list.columns);
    visit("entries", list.entries);
  }
};

}  // namespace

Json ListedMatrix::to_json() const {
  EntryList list{rows(), columns(), {}};
  list.entries.reserve(size());
  for (const auto& [i, terms] : nonzero_rows()) {
    for (const SparseTerm& term : terms) list.entries.push_back({{i, term.index, term.value}});
  }
  return codec::encode(list);
}

ListedMatrix ListedMatrix::from_json(const Json& json) {
  if (!json.is_object()) return SparseMatrix(codec::decode_matrix(Integers{}, json));
  EntryList list;
  codec::decode(Integers{}, json, list);
  limit_dimension(std::max(list.rows, list.columns));
  std::vector<Entry> entries;
  entries.reserve(list.entries.size());
  for (Entry& entry : list.entries) {
    const bool follows = entries.empty() || std::tie(entries.back().row, entries.back().column) <
                                                std::tie(entry.row, entry.column);
    if (!follows || entry.value.is_zero()) {
      throw codec::MalformedValue("entries" + codec::item_step(entries.size()),
                                  follows ? "a listed entry may not be zero" : "is out of order");
    }
    entries.push_back(std::move(entry));
  }
  return SparseMatrix(list.rows, list.columns, std::move(entries));
}

Json ElementaryOperation::to_json() const { return encode_triple(target, source, factor); }

ElementaryOperation ElementaryOperation::from_json(const Json& json) {
  return decode_triple<ElementaryOperation>(json);
}

}  // namespace latcert
