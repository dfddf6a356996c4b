/// @file
/// Integers of any size.
#pragma once

#include <gmp.h>

#include <compare>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace latcert {

/// An integer. Values below 2^63 in magnitude live in a machine word, the others in GMP.
class Integer {
 public:
  /// A read-only GMP view of an Integer, which must outlive it.
  class View {
   public:
    explicit View(const Integer& value);
    View(const View&) = delete;
    View& operator=(const View&) = delete;
    ~View() = default;
    operator mpz_srcptr() const { return pointer_; }  // NOLINT(google-explicit-constructor)
    [[nodiscard]] mpz_srcptr get() const { return pointer_; }

   private:
    mp_limb_t limb_ = 0;
    mpz_t local_{};
    mpz_srcptr pointer_;
  };

  Integer() = default;
  /// Converts from any built-in integer type, and from no floating-point type.
  template <std::integral T>
  Integer(T value) {  // NOLINT(google-explicit-constructor)
    if (std::cmp_greater(value, kLargestWord) || std::cmp_less(value, -kLargestWord)) {
      assign_wide(static_cast<std::uint64_t>(value), std::cmp_less(value, 0));
    } else {
      word_ = static_cast<std::int64_t>(value);
    }
  }
  Integer(const Integer& other) : word_(other.word_) {
    if (other.big_ != nullptr) assign_big(other.big_);
  }
  Integer(Integer&& other) noexcept
      : word_(other.word_), big_(std::exchange(other.big_, nullptr)) {}
  Integer& operator=(const Integer& other);
  Integer& operator=(Integer&& other) noexcept {
    std::swap(word_, other.word_);
    std::swap(big_, other.big_);
    return *this;
  }
  ~Integer() {
    if (big_ != nullptr) release();
  }

  /// Reads an optional sign and decimal digits; a leading zero is not octal. Throws InputError.
  static Integer parse(std::string_view text);
  /// Copies a GMP integer.
  static Integer from_mpz(mpz_srcptr value);
  /// The value that `write(mpz_ptr)` leaves in its argument, which starts as zero.
  template <class Write>
  static Integer computed(const Write& write) {
    Integer result;
    write(result.promote());
    result.settle();
    return result;
  }

  [[nodiscard]] View view() const { return View(*this); }
  [[nodiscard]] bool is_zero() const { return big_ == nullptr && word_ == 0; }
  /// Whether the magnitude is below 2^63.
  [[nodiscard]] bool is_word() const { return big_ == nullptr; }
  /// The value, if is_word().
  [[nodiscard]] std::int64_t word() const { return word_; }
  /// -1, 0 or 1.
  [[nodiscard]] int sign() const;
  /// The number of bits of the magnitude; 0 for zero.
  [[nodiscard]] std::size_t bits() const;

  Integer& operator+=(const Integer& other);
  Integer& operator-=(const Integer& other);
  Integer& operator*=(const Integer& other);
  /// Adds a·b.
  void add_product(const Integer& a, const Integer& b);
  /// Subtracts a·b.
  void subtract_product(const Integer& a, const Integer& b);

  friend bool operator==(const Integer& a, const Integer& b) {
    return a.is_word() && b.is_word() ? a.word_ == b.word_ : std::is_eq(a.compare(b));
  }
  friend std::strong_ordering operator<=>(const Integer& a, const Integer& b) {
    return a.is_word() && b.is_word() ? a.word_ <=> b.word_ : a.compare(b);
  }

 private:
  static constexpr std::int64_t kLargestWord = std::numeric_limits<std::int64_t>::max();

  void assign_wide(std::uint64_t bits, bool negative);
  void assign_big(mpz_srcptr value);
  mpz_ptr promote();
  void settle();
  void release();
  [[nodiscard]] std::strong_ordering compare(const Integer& other) const;

  std::int64_t word_ = 0;  // Zero while big_ is set.
  mpz_ptr big_ = nullptr;  // Set exactly when the magnitude is at least 2^63.
};

/// The result of a division with remainder.
template <class T>
struct Division {
  T quotient;
  T remainder;
};

/// A canonical greatest common divisor with its cofactors: gcd = s·a + t·b.
template <class T>
struct Bezout {
  T gcd;
  T s;
  T t;
};

Integer operator+(Integer a, const Integer& b);
Integer operator-(Integer a, const Integer& b);
Integer operator*(const Integer& a, const Integer& b);
Integer operator-(const Integer& a);
/// a·2^bits.
Integer operator<<(const Integer& a, std::size_t bits);
Integer abs(const Integer& a);
std::string to_string(const Integer& a);

/// Division with 0 ≤ remainder < |b|. Here and below, a zero divisor throws InputError.
Division<Integer> divide(const Integer& a, const Integer& b);
/// The remainder of divide().
Integer mod(const Integer& a, const Integer& b);
/// The representative of a modulo b > 0 in [-⌊b/2⌋, b - ⌊b/2⌋).
Integer balanced_mod(const Integer& a, const Integer& b);
/// Whether b is a multiple of a. Zero divides only zero.
bool divides(const Integer& a, const Integer& b);
Integer gcd(const Integer& a, const Integer& b);
Bezout<Integer> bezout(const Integer& a, const Integer& b);
/// The inverse of a modulo m ≥ 2, in [0, m), if there is one.
std::optional<Integer> inverse_mod(const Integer& a, const Integer& m);
Integer power(const Integer& base, std::size_t exponent);
/// base^exponent modulo m, for exponent ≥ 0.
Integer power_mod(const Integer& base, const Integer& exponent, const Integer& m);
/// ⌊√a⌋ for a ≥ 0.
Integer square_root(const Integer& a);

bool is_unit(const Integer& a);
/// The unit u for which u·a is the canonical associate of a ≠ 0.
Integer normalizing_unit(const Integer& a);
/// The Euclidean function, which every remainder lowers: here |a|.
Integer euclidean_size(const Integer& a);

}  // namespace latcert
