// Seeded RapidCheck properties for Catch2, without RapidCheck's headers:
//
//   TEST_CASE("The Hermite form ignores unimodular row changes") {
//     for_each_ring([](const auto& ring) {
//       for_all(100, [&] {
//         const auto a = pick::matrix(ring, Shape::up_to(4, 4));
//         const auto u = pick::unimodular(ring, a.rows()).matrix;
//         PROP_EQUAL(hermite(u * a).form, hermite(a).form);
//       });
//     });
//   }
//
// Every pick is shrunk and printed when the property fails; an exception is a failure too.
// LATCERT_SEED changes the seed, and LATCERT_CASE_FACTOR multiplies the number of cases.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <type_traits>

#include "support/catch.hpp"
#include "support/pick.hpp"

namespace latcert::testing {

// The report of the shrunk counterexample, or of too many discarded cases; nothing on success.
std::optional<std::string> falsify(std::size_t cases, const std::function<void()>& property);

// One Catch2 assertion: the property holds in this many cases. Inside it use the macros below,
// since a Catch2 assertion would be reported again at every step of the shrinking.
inline void for_all(std::size_t cases, const std::function<void()>& property) {
  const std::optional<std::string> counterexample = falsify(cases, property);
  if (counterexample) FAIL(*counterexample);
  SUCCEED();
}

// Calls `body(ring)` for Z, Z[i], Q[x] and GF(5)[x].
template <class Body>
void for_each_ring(const Body& body) {
  const auto over = [&body](const auto& ring) {
    INFO("over " + ring.name());
    body(ring);
  };
  over(Integers{});
  over(GaussianIntegers{});
  over(RationalPolynomials{});
  over(PrimeFieldPolynomials(PrimeField{5, {}}));
}

[[noreturn]] void fail_case(const char* file, int line, const std::string& message);
[[noreturn]] void discard_case(const char* condition);

template <class T>
std::string shown(const T& value) {
  if constexpr (std::is_arithmetic_v<T>) {
    return std::to_string(value);
  } else if constexpr (std::is_convertible_v<T, std::string>) {
    return value;
  } else if constexpr (requires { oracle::describe(value); }) {
    return oracle::describe(value);
  } else if constexpr (requires { to_string(value); }) {
    return to_string(value);
  } else {
    return "?";
  }
}

template <class A, class B>
void fail_unless_equal(const char* file, int line, const char* text, const A& a, const B& b) {
  if (!(a == b)) fail_case(file, line, std::string(text) + "\n  " + shown(a) + "\n  " + shown(b));
}

}  // namespace latcert::testing

#define PROP_ASSERT(...) \
  ((__VA_ARGS__) ? void() : ::latcert::testing::fail_case(__FILE__, __LINE__, #__VA_ARGS__))
#define PROP_EQUAL(...) \
  ::latcert::testing::fail_unless_equal(__FILE__, __LINE__, #__VA_ARGS__, __VA_ARGS__)
// Discards the case unless the condition holds. A property that discards nine in ten fails.
#define PROP_ASSUME(...) ((__VA_ARGS__) ? void() : ::latcert::testing::discard_case(#__VA_ARGS__))
