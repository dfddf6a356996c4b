#include "latcert/certificate/json.hpp"

#include "latcert/core/error.hpp"
#include "support/catch.hpp"

namespace latcert::testing {

TEST_CASE("JSON reads back with its order and its numbers") {
  const std::string text = R"({"b":[1,-2,1.50,18446744073709551616,null],"a":{"\"\n":true}})";
  CHECK(Json::parse(text).dump() == text);
  CHECK(Json::parse("9223372036854775807").is_count());
  CHECK_FALSE(Json::parse("9223372036854775808").is_count());
  CHECK_FALSE(Json::parse("-0").is_count());
}

TEST_CASE("Any bytes are written as valid JSON") {
  CHECK(Json("a\x01\\\xff").dump() == "\"a\\u0001\\\\\xef\xbf\xbd\"");
}

TEST_CASE("Text that is not exactly one JSON value is refused") {
  CHECK_THROWS_WITH(Json::parse("{\n\"a\": 1,\n}"), has_text("line 3"));
  CHECK_THROWS_WITH(Json::parse(R"({"a":1,"b":2,"a":1})"), has_text("'a' is repeated"));
  for (const char* text : {"", "1 2", "[1,]", "// c\n1", "NaN", "01", "1e999"}) {
    CHECK_THROWS_AS(Json::parse(text), InputError);
  }
  CHECK_THROWS_AS(Json::parse(std::string("1\0 junk", 7)), InputError);
  CHECK_THROWS_AS(Json::parse(std::string(1'000'000, '[')), LimitError);
}

TEST_CASE("A JSON value may be assigned a part of itself") {
  Json value = Json::parse(R"({"inner":{"leaf":["x"]}})");
  value = value.at("inner");
  value = std::move(value.at("leaf"));
  CHECK(value.dump() == R"(["x"])");
}

}  // namespace latcert::testing
