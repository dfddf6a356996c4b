/// @file
/// How elements, vectors and matrices are written in a certificate file, and how objects are read.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "latcert/certificate/json.hpp"
#include "latcert/core/error.hpp"
#include "latcert/core/euclid.hpp"
#include "latcert/core/matrix.hpp"

namespace latcert::codec {

/// The InputError of a malformed value, which gains the path to the value as it propagates.
class MalformedValue : public InputError {
 public:
  MalformedValue(std::string path, std::string cause);
  /// Rethrows the InputError being handled, as an error under the key or `[index]` given.
  [[noreturn]] static void rethrow_under(const std::string& step);

 private:
  std::string path_;
  std::string cause_;
};

/// The step of a path that leads to an item of an array.
std::string item_step(std::size_t index);

/// Hands out the members of an object and notices those that nobody asked for.
class ObjectReader {
 public:
  explicit ObjectReader(const Json& object);
  /// The member with this key, or null if it is absent.
  const Json* optional(std::string_view key);
  /// The member with this key. Throws InputError if it is absent.
  const Json& required(std::string_view key);
  /// Throws InputError if a member was never asked for.
  void finish() const;

 private:
  const Json::Object& members_;
  std::vector<bool> used_;
};

/// The element that has exactly this canonical spelling. Throws InputError.
template <EuclideanRing R>
Element<R> decode_element(const R& ring, const Json& json);

/// The fraction that is spelled as the format demands. Throws InputError.
template <EuclideanRing R>
Fraction<Element<R>> decode_fraction(const R& ring, const Json& json);

/// A matrix as an array of rows, as in an answer.
template <EuclideanRing R>
Json encode_rows(const Matrix<R>& matrix);

/// A matrix as an array of rows, or as a list of entries if it has no rows or is mostly zero.
template <EuclideanRing R>
Json encode_matrix(const Matrix<R>& matrix);

/// Reads an array of rows; `[]` has `empty_width` columns.
template <EuclideanRing R>
Matrix<R> decode_rows(const R& ring, const Json& json, std::size_t empty_width);

/// Reads either form that encode_matrix() writes.
template <EuclideanRing R>
Matrix<R> decode_matrix(const R& ring, const Json& json);

}  // namespace latcert::codec
