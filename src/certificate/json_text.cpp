// JSON to and from text. The only file that includes the JSON library.
#include <algorithm>
#include <cstdint>
#include <limits>
#include <nlohmann/json.hpp>

#include "core/quote.hpp"
#include "latcert/certificate/json.hpp"
#include "latcert/core/error.hpp"
#include "latcert/core/limits.hpp"

namespace latcert {
namespace {

// Receives the library's parsing events.
class TreeBuilder {
 public:
  Json take() { return std::move(root_); }

  bool null() { return add(Json()); }
  bool boolean(bool value) { return add(value); }
  bool number_integer(std::int64_t negative) {
    return add(Json::Number{negative == 0 ? "-0" : std::to_string(negative)});
  }
  bool number_unsigned(std::uint64_t value) {
    if (value <= static_cast<std::uint64_t>(std::numeric_limits<std::int64_t>::max())) {
      return add(std::size_t{value});
    }
    return add(Json::Number{std::to_string(value)});
  }
  bool number_float(double /*rounded*/, const std::string& text) { return add(Json::Number{text}); }
  bool string(std::string& text) { return add(text); }
  static bool binary(nlohmann::json::binary_t& /*bytes*/) { return false; }

  bool start_object(std::size_t /*size*/) { return open(Json::Object()); }
  bool key(std::string& name) {
    open_.back().object().emplace_back(name, Json());
    return true;
  }
  bool end_object() {
    std::vector<std::string_view> keys;
    for (const auto& member : open_.back().object()) keys.emplace_back(member.first);
    std::sort(keys.begin(), keys.end());
    const auto repeated = std::adjacent_find(keys.begin(), keys.end());
    if (repeated != keys.end())
      throw InputError("the key " + in_quotes(*repeated) + " is repeated");
    return close();
  }
  bool start_array(std::size_t /*size*/) { return open(Json::Array()); }
  bool end_array() { return close(); }

  static bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                          const std::exception& error) {
    // The library's message starts with its own error code and may quote a whole long token.
    std::string_view message = error.what();
    message.remove_prefix(message.find("] ") + 2);
    message = message.substr(0, std::min(message.find("; last read"), message.find(" '1")));
    throw InputError("not JSON: " + std::string(message.substr(0, 200)));
  }

 private:
  bool open(Json container) {
    limit_nesting(open_.size() + 1);
    open_.push_back(std::move(container));
    return true;
  }
  bool close() {
    Json finished = std::move(open_.back());
    open_.pop_back();
    return add(std::move(finished));
  }
  bool add(Json value) {
    if (open_.empty()) {
      root_ = std::move(value);
    } else if (open_.back().is_array()) {
      open_.back().array().push_back(std::move(value));
    } else {
      open_.back().object().back().second = std::move(value);
    }
    return true;
  }

  Json root_;
  std::vector<Json> open_;
};

void append_string(std::string& text, const std::string& value) {
  const auto is_plain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
  if (std::all_of(value.begin(), value.end(), is_plain)) {
    text += '"';
    text += value;
    text += '"';
  } else {
    text += nlohmann::json(value).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
  }
}

}  // namespace

Json Json::parse(std::string_view text) {
  // The library would take a zero byte for the end of the text and ignore what follows.
  if (text.find('\0') != std::string_view::npos) throw InputError("not JSON: it has a zero byte");
  TreeBuilder builder;
  nlohmann::json::sax_parse(text.data(), text.data() + text.size(), &builder);
  return builder.take();
}

std::string Json::dump() const {
  std::string text;
  append_to(text);
  return text;
}

void Json::append_to(std::string& text) const {
  if (is_string()) {
    append_string(text, string());
  } else if (is_array()) {
    text += '[';
    for (const Json& item : array()) {
      if (&item != array().data()) text += ',';
      item.append_to(text);
    }
    text += ']';
  } else if (is_object()) {
    text += '{';
    for (const auto& member : object()) {
      if (&member != object().data()) text += ',';
      append_string(text, member.first);
      text += ':';
      member.second.append_to(text);
    }
    text += '}';
  } else if (is_count()) {
    text += std::to_string(count());
  } else if (is_bool()) {
    text += boolean() ? "true" : "false";
  } else {
    text += is_null() ? "null" : std::get<Number>(value_).text;
  }
}

}  // namespace latcert
