#include "latcert/certificate/leaves.hpp"

#include <algorithm>
#include <type_traits>

#include "core/quote.hpp"
#include "core/work.hpp"
#include "latcert/core/parallel.hpp"

namespace latcert::codec {
namespace {

template <EuclideanRing R>
bool is_canonical_spelling(const std::string& text, const Element<R>& value) {
  if constexpr (std::is_same_v<R, Integers>) {
    // The same as printing the value again, which for long numbers costs more than reading them.
    return text == "0" ||
           (text[0] != '+' && text[value.sign() < 0 ? 1 : 0] != '0' && !value.is_zero());
  } else {
    return text == to_string(value);
  }
}

// The matrices of a certificate stay in memory while it is checked.
template <EuclideanRing R>
Matrix<R> kept_matrix(const R& ring, std::size_t rows, std::size_t columns) {
  Matrix<R> matrix(ring, rows, columns);
  keep_memory(static_cast<double>(matrix.entries().size_bytes()));
  return matrix;
}

template <EuclideanRing R>
void decode_entries(const Json::Array& entries, Matrix<R>& matrix) {
  std::size_t earliest = 0;  // The first position, row by row, that the next entry may take.
  for (std::size_t k = 0; k < entries.size(); ++k) {
    try {
      const Json::Array& entry = entries[k].array();
      if (entry.size() != 3) throw InputError("expected [row, column, value]");
      const std::size_t i = entry[0].count();
      const std::size_t j = entry[1].count();
      if (i >= matrix.rows() || j >= matrix.columns()) throw InputError("lies outside the matrix");
      if (i * matrix.columns() + j < earliest) throw InputError("is out of order");
      earliest = i * matrix.columns() + j + 1;
      matrix(i, j) = decode_element(matrix.ring(), entry[2]);
      if (matrix(i, j).is_zero()) throw InputError("a listed entry may not be zero");
    } catch (const InputError&) {
      MalformedValue::rethrow_under("entries" + item_step(k));
    }
  }
}

}  // namespace

MalformedValue::MalformedValue(std::string path, std::string cause)
    : InputError(path + ": " + cause), path_(std::move(path)), cause_(std::move(cause)) {}

void MalformedValue::rethrow_under(const std::string& step) {
  try {
    throw;
  } catch (const MalformedValue& inner) {
    throw MalformedValue(step + (inner.path_.starts_with('[') ? "" : ".") + inner.path_,
                         inner.cause_);
  } catch (const InputError& cause) {
    throw MalformedValue(step, cause.what());
  }
}

std::string item_step(std::size_t index) { return '[' + std::to_string(index) + ']'; }

ObjectReader::ObjectReader(const Json& object)
    : members_(object.object()), used_(members_.size()) {}

const Json* ObjectReader::optional(std::string_view key) {
  for (std::size_t k = 0; k < members_.size(); ++k) {
    if (members_[k].first == key) {
      used_[k] = true;
      return &members_[k].second;
    }
  }
  return nullptr;
}

const Json& ObjectReader::required(std::string_view key) {
  const Json* member = optional(key);
  if (member == nullptr) throw InputError("the key " + in_quotes(key) + " is missing");
  return *member;
}

void ObjectReader::finish() const {
  for (std::size_t k = 0; k < members_.size(); ++k) {
    if (!used_[k]) throw InputError("the key " + in_quotes(members_[k].first) + " may not be here");
  }
}

template <EuclideanRing R>
Element<R> decode_element(const R& ring, const Json& json) {
  Element<R> value = ring.parse(json.string());
  if (!is_canonical_spelling<R>(json.string(), value)) {
    throw InputError(in_quotes(json.string()) + " must be spelled " + in_quotes(to_string(value)));
  }
  return value;
}

template <EuclideanRing R>
Fraction<Element<R>> decode_fraction(const R& ring, const Json& json) {
  const std::string& text = json.string();
  Fraction<Element<R>> value = parse_fraction(ring, text);
  // A denominator of 1 may be written out, though to_string() leaves it away.
  const std::string numerator = to_string(value.numerator);
  const std::string over_one =
      std::is_same_v<R, Integers> ? numerator + "/1" : '(' + numerator + ")/(1)";
  if (text != to_string(value) && text != over_one) {
    throw InputError(in_quotes(text) + " must be spelled " + in_quotes(to_string(value)));
  }
  return value;
}

template <EuclideanRing R>
Json encode_rows(const Matrix<R>& matrix) {
  Json::Array rows(matrix.rows());
  constexpr std::size_t kRowsPerThread = 32;
  parallel_ranges(rows.size(), kRowsPerThread, [&](std::size_t first, std::size_t last) {
    for (std::size_t i = first; i < last; ++i) {
      Json::Array row;
      row.reserve(matrix.columns());
      for (const auto& entry : matrix.row(i)) row.emplace_back(to_string(entry));
      rows[i] = std::move(row);
    }
  });
  return rows;
}

template <EuclideanRing R>
Json encode_matrix(const Matrix<R>& matrix) {
  // A listed entry takes about four times the room of a zero; small matrices stay readable.
  constexpr std::size_t kAlwaysDense = 400;
  const auto all = matrix.entries();
  const auto non_zero = static_cast<std::size_t>(
      std::count_if(all.begin(), all.end(), [](const auto& e) { return !e.is_zero(); }));
  if (matrix.rows() > 0 && (all.size() <= kAlwaysDense || 4 * non_zero >= all.size())) {
    return encode_rows(matrix);
  }
  Json::Array entries;
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    for (std::size_t j = 0; j < matrix.columns(); ++j) {
      if (!matrix(i, j).is_zero()) entries.emplace_back(Json::Array{i, j, to_string(matrix(i, j))});
    }
  }
  Json listed = Json::Object{{"rows", matrix.rows()}, {"columns", matrix.columns()}};
  listed.set("entries", std::move(entries));
  return listed;
}

template <EuclideanRing R>
Matrix<R> decode_rows(const R& ring, const Json& json, std::size_t empty_width) {
  const Json::Array& rows = json.array();
  const std::size_t width = rows.empty() ? empty_width : rows[0].array().size();
  // The shape is settled first, so that a long first row cannot claim memory for short ones.
  for (std::size_t i = 1; i < rows.size(); ++i) {
    if (!rows[i].is_array() || rows[i].array().size() != width) {
      throw MalformedValue(item_step(i), "expected a row of " + std::to_string(width) + " entries");
    }
  }
  Matrix<R> matrix = kept_matrix(ring, rows.size(), width);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Json::Array& row = rows[i].array();
    for (std::size_t j = 0; j < width; ++j) {
      try {
        matrix(i, j) = decode_element(ring, row[j]);
      } catch (const InputError&) {
        MalformedValue::rethrow_under(item_step(i) + item_step(j));
      }
    }
  }
  return matrix;
}

template <EuclideanRing R>
Matrix<R> decode_matrix(const R& ring, const Json& json) {
  if (!json.is_object()) {
    if (json.array().empty()) throw InputError("a matrix without rows must state its shape");
    return decode_rows(ring, json, 0);
  }
  ObjectReader object(json);
  const std::size_t rows = object.required("rows").count();
  const std::size_t columns = object.required("columns").count();
  const Json::Array& entries = object.required("entries").array();
  object.finish();
  Matrix<R> matrix = kept_matrix(ring, rows, columns);
  decode_entries(entries, matrix);
  return matrix;
}

#define LATCERT_INSTANTIATE(R)                                          \
  template Element<R> decode_element(const R&, const Json&);            \
  template Fraction<Element<R>> decode_fraction(const R&, const Json&); \
  template Json encode_rows(const Matrix<R>&);                          \
  template Json encode_matrix(const Matrix<R>&);                        \
  template Matrix<R> decode_rows(const R&, const Json&, std::size_t);   \
  template Matrix<R> decode_matrix(const R&, const Json&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::codec
