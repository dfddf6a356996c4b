#include "latcert/certificate/json.hpp"

#include <algorithm>

#include "core/quote.hpp"
#include "latcert/core/error.hpp"

namespace latcert {
namespace {

template <class T, class Variant>
auto& alternative(Variant& value, const char* expected) {
  auto* found = std::get_if<T>(&value);
  if (found == nullptr) throw InputError(std::string("expected ") + expected);
  return *found;
}

}  // namespace

Json::Json() = default;
Json::Json(bool value) : value_(value) {}
Json::Json(std::size_t count) : value_(count) {}
Json::Json(Number number) : value_(std::move(number)) {}
Json::Json(std::string text) : value_(std::move(text)) {}
Json::Json(const char* text) : value_(std::string(text)) {}
Json::Json(Array items) : value_(std::move(items)) {}
Json::Json(Object members) : value_(std::move(members)) {}
Json::Json(const Json& other) = default;
Json::Json(Json&& other) noexcept = default;
Json::~Json() = default;

// Both assignments go through a temporary, because `other` may be a part of this value.
Json& Json::operator=(const Json& other) {
  if (this != &other) *this = Json(other);
  return *this;
}

Json& Json::operator=(Json&& other) noexcept {
  auto taken = std::move(other.value_);
  value_ = std::move(taken);
  return *this;
}

bool Json::boolean() const { return alternative<bool>(value_, "true or false"); }

std::size_t Json::count() const {
  return alternative<std::size_t>(value_, "a whole number from 0 to 2^63 - 1");
}

const std::string& Json::string() const { return alternative<std::string>(value_, "a string"); }

const Json::Array& Json::array() const { return alternative<Array>(value_, "an array"); }

Json::Array& Json::array() { return alternative<Array>(value_, "an array"); }

const Json::Object& Json::object() const { return alternative<Object>(value_, "an object"); }

Json::Object& Json::object() { return alternative<Object>(value_, "an object"); }

const Json* Json::find(std::string_view key) const {
  for (const auto& member : object()) {
    if (member.first == key) return &member.second;
  }
  return nullptr;
}

const Json& Json::at(std::string_view key) const {
  const Json* member = find(key);
  if (member == nullptr) throw InputError("the key " + in_quotes(key) + " is missing");
  return *member;
}

Json& Json::at(std::string_view key) { return const_cast<Json&>(std::as_const(*this).at(key)); }

void Json::set(std::string_view key, Json value) {
  if (find(key) != nullptr) {
    at(key) = std::move(value);
  } else {
    object().emplace_back(key, std::move(value));
  }
}

bool Json::operator==(const Json& other) const { return value_ == other.value_; }

}  // namespace latcert
