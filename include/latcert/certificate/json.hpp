/// @file
/// A JSON tree that keeps the order of keys, with a strict reader and a writer.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace latcert {

/// A JSON value. The typed accessors throw InputError when the value has another type.
class Json {
 public:
  using Array = std::vector<Json>;
  using Object = std::vector<std::pair<std::string, Json>>;
  /// A number that is no count (negative, fractional or huge), kept as it is written.
  struct Number {
    std::string text;
    friend bool operator==(const Number&, const Number&) = default;
  };

  /// The value null.
  Json();
  // NOLINTBEGIN(google-explicit-constructor)
  Json(bool value);
  Json(std::size_t count);
  Json(Number number);
  Json(std::string text);
  Json(const char* text);
  Json(Array items);
  Json(Object members);
  // NOLINTEND(google-explicit-constructor)
  Json(const Json& other);
  Json(Json&& other) noexcept;
  Json& operator=(const Json& other);
  Json& operator=(Json&& other) noexcept;
  ~Json();

  /// Reads exactly one value. Bad syntax and repeated keys throw InputError, and nesting past
  /// limits() throws LimitError.
  static Json parse(std::string_view text);
  /// The value on one line, without spaces. Bytes that are not UTF-8 become U+FFFD.
  [[nodiscard]] std::string dump() const;

  [[nodiscard]] bool is_null() const { return std::holds_alternative<std::monostate>(value_); }
  [[nodiscard]] bool is_bool() const { return std::holds_alternative<bool>(value_); }
  [[nodiscard]] bool is_count() const { return std::holds_alternative<std::size_t>(value_); }
  [[nodiscard]] bool is_string() const { return std::holds_alternative<std::string>(value_); }
  [[nodiscard]] bool is_array() const { return std::holds_alternative<Array>(value_); }
  [[nodiscard]] bool is_object() const { return std::holds_alternative<Object>(value_); }

  [[nodiscard]] bool boolean() const;
  /// A whole number in [0, 2^63).
  [[nodiscard]] std::size_t count() const;
  [[nodiscard]] const std::string& string() const;
  [[nodiscard]] const Array& array() const;
  Array& array();
  [[nodiscard]] const Object& object() const;
  Object& object();

  /// The member with this key, or null if the object has none.
  [[nodiscard]] const Json* find(std::string_view key) const;
  /// The member with this key. Throws InputError if there is none.
  [[nodiscard]] const Json& at(std::string_view key) const;
  Json& at(std::string_view key);
  /// Replaces the member with this key, or appends it.
  void set(std::string_view key, Json value);

  bool operator==(const Json& other) const;

 private:
  void append_to(std::string& text) const;

  std::variant<std::monostate, bool, std::size_t, Number, std::string, Array, Object> value_;
};

}  // namespace latcert
