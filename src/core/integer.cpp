#include "latcert/core/integer.hpp"

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <numeric>

#include "core/quote.hpp"
#include "core/work.hpp"
#include "latcert/core/error.hpp"
#include "latcert/core/limits.hpp"

namespace latcert {
namespace {

static_assert(GMP_NUMB_BITS == 64 && sizeof(long) == 8, "latcert needs an LP64 platform");

// The one 64-bit value without a negative is never held in a word.
constexpr std::int64_t kExcludedWord = std::numeric_limits<std::int64_t>::min();

bool sum_fits(std::int64_t a, std::int64_t b, std::int64_t& sum) {
  return !__builtin_add_overflow(a, b, &sum) && sum != kExcludedWord;
}

bool product_fits(std::int64_t a, std::int64_t b, std::int64_t& product) {
  return !__builtin_mul_overflow(a, b, &product) && product != kExcludedWord;
}

// A long number counts against the memory from settle() until promote() or release().
double counted_bytes(mpz_srcptr value) {
  constexpr double kOverhead = 48;
  const auto limbs = static_cast<double>(value->_mp_alloc);
  return kGrowthWeight * (kOverhead + limbs * sizeof(mp_limb_t));
}

double limbs_of(mpz_srcptr value) { return static_cast<double>(mpz_size(value)); }

// GMP's product of m and n limbs is quadratic for short numbers and then nearly linear.
double product_work(double m, double n) {
  constexpr double kLongestQuadratic = 512;
  return std::max(m, n) * std::min({m, n, kLongestQuadratic}) / 2;
}

void spend_on_product(mpz_srcptr a, mpz_srcptr b) {
  spend_work(product_work(limbs_of(a), limbs_of(b)));
}

void spend_on_division(mpz_srcptr a, mpz_srcptr b) {
  spend_work(2 * product_work(std::max(1.0, limbs_of(a) - limbs_of(b)), limbs_of(b)));
}

void spend_on_gcd(mpz_srcptr a, mpz_srcptr b) {
  constexpr double kProducts = 20;
  constexpr double kPerLimb = 200;
  const double shorter = std::min(limbs_of(a), limbs_of(b));
  spend_on_product(a, b);
  spend_work(kProducts * product_work(shorter, shorter) + kPerLimb * shorter);
}

void refuse_zero_divisor(const Integer& divisor) {
  if (divisor.is_zero()) throw InputError("division by zero");
}

}  // namespace

Integer::View::View(const Integer& value) : pointer_(value.big_) {
  if (pointer_ != nullptr) return;
  limb_ = static_cast<mp_limb_t>(std::abs(value.word_));
  pointer_ = mpz_roinit_n(local_, &limb_, value.sign());
}

void Integer::assign_wide(std::uint64_t bits, bool negative) {
  mpz_set_ui(promote(), bits);
  if (negative) mpz_neg(big_, big_);  // Only -2^63 gets here, and its bits are its magnitude.
  remaining_allowance.memory -= counted_bytes(big_);
}

void Integer::assign_big(mpz_srcptr value) {
  // A constructor calls this, so nothing may throw after the allocation.
  spend_work(limbs_of(value) * sizeof(mp_limb_t));
  expect_memory(kGrowthWeight * limbs_of(value) * sizeof(mp_limb_t));
  mpz_set(promote(), value);
  remaining_allowance.memory -= counted_bytes(big_);
}

mpz_ptr Integer::promote() {
  if (big_ == nullptr) {
    big_ = new __mpz_struct;
    mpz_init(big_);
    if (word_ != 0) mpz_set_si(big_, std::exchange(word_, 0));
  } else {
    remaining_allowance.memory += counted_bytes(big_);
  }
  return big_;
}

void Integer::settle() {
  remaining_allowance.memory -= counted_bytes(big_);
  if (mpz_size(big_) > 1 || mpz_getlimbn(big_, 0) > static_cast<mp_limb_t>(kLargestWord)) {
    expect_memory(0);
    return spend_work(limbs_of(big_) * sizeof(mp_limb_t));
  }
  word_ = mpz_get_si(big_);
  release();
}

void Integer::release() {
  remaining_allowance.memory += counted_bytes(big_);
  mpz_clear(big_);
  delete std::exchange(big_, nullptr);
}

Integer& Integer::operator=(const Integer& other) {
  if (this == &other) return *this;
  if (other.big_ != nullptr) {
    assign_big(other.big_);
  } else if (big_ != nullptr) {
    release();
  }
  word_ = other.word_;
  return *this;
}

Integer Integer::parse(std::string_view text) {
  constexpr std::size_t kDigitsInWord = 18;
  const bool negative = text.starts_with('-');
  const std::string_view digits = text.substr(negative || text.starts_with('+') ? 1 : 0);
  const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
  if (digits.empty() || !std::all_of(digits.begin(), digits.end(), is_digit)) {
    throw InputError(in_quotes(text) + " is not an integer");
  }
  limit_digits(digits.size());
  if (digits.size() <= kDigitsInWord) {
    std::int64_t value = 0;
    for (const char digit : digits) value = value * 10 + (digit - '0');
    return negative ? -value : value;
  }
  return computed([&](mpz_ptr out) {
    mpz_set_str(out, std::string(digits).c_str(), 10);
    if (negative) mpz_neg(out, out);
  });
}

Integer Integer::from_mpz(mpz_srcptr value) {
  if (mpz_fits_slong_p(value) != 0) return mpz_get_si(value);
  return computed([&](mpz_ptr out) { mpz_set(out, value); });
}

int Integer::sign() const {
  if (big_ != nullptr) return mpz_sgn(big_);
  return static_cast<int>(word_ > 0) - static_cast<int>(word_ < 0);
}

std::size_t Integer::bits() const {
  if (big_ != nullptr) return mpz_sizeinbase(big_, 2);
  return static_cast<std::size_t>(std::bit_width(static_cast<std::uint64_t>(std::abs(word_))));
}

std::strong_ordering Integer::compare(const Integer& other) const {
  return mpz_cmp(view(), other.view()) <=> 0;
}

// Below, the views are taken before promote(), because an operand may be *this.

Integer& Integer::operator+=(const Integer& other) {
  if (std::int64_t sum = 0; is_word() && other.is_word() && sum_fits(word_, other.word_, sum)) {
    word_ = sum;
    return *this;
  }
  const View left(*this);
  const View right(other);
  mpz_add(promote(), left, right);
  settle();
  return *this;
}

Integer& Integer::operator-=(const Integer& other) {
  if (std::int64_t sum = 0; is_word() && other.is_word() && sum_fits(word_, -other.word_, sum)) {
    word_ = sum;
    return *this;
  }
  const View left(*this);
  const View right(other);
  mpz_sub(promote(), left, right);
  settle();
  return *this;
}

Integer& Integer::operator*=(const Integer& other) { return *this = *this * other; }

void Integer::add_product(const Integer& a, const Integer& b) {
  if (std::int64_t value = 0; is_word() && a.is_word() && b.is_word() &&
                              product_fits(a.word_, b.word_, value) &&
                              sum_fits(word_, value, value)) {
    word_ = value;
    return;
  }
  const View left(a);
  const View right(b);
  spend_on_product(left, right);
  mpz_addmul(promote(), left, right);
  settle();
}

void Integer::subtract_product(const Integer& a, const Integer& b) {
  if (std::int64_t value = 0; is_word() && a.is_word() && b.is_word() &&
                              product_fits(a.word_, b.word_, value) &&
                              sum_fits(word_, -value, value)) {
    word_ = value;
    return;
  }
  const View left(a);
  const View right(b);
  spend_on_product(left, right);
  mpz_submul(promote(), left, right);
  settle();
}

Integer operator+(Integer a, const Integer& b) { return std::move(a += b); }

Integer operator-(Integer a, const Integer& b) { return std::move(a -= b); }

Integer operator*(const Integer& a, const Integer& b) {
  if (std::int64_t value = 0;
      a.is_word() && b.is_word() && product_fits(a.word(), b.word(), value)) {
    return value;
  }
  spend_on_product(a.view(), b.view());
  return Integer::computed([&](mpz_ptr out) { mpz_mul(out, a.view(), b.view()); });
}

Integer operator-(const Integer& a) {
  if (a.is_word()) return -a.word();
  return Integer::computed([&](mpz_ptr out) { mpz_neg(out, a.view()); });
}

Integer operator<<(const Integer& a, std::size_t bits) {
  if (bits < 63 && a.bits() < 63 - bits) return a.word() * (std::int64_t{1} << bits);
  return Integer::computed([&](mpz_ptr out) { mpz_mul_2exp(out, a.view(), bits); });
}

Integer abs(const Integer& a) { return a.sign() < 0 ? -a : a; }

std::string to_string(const Integer& a) {
  if (a.is_word()) return std::to_string(a.word());
  std::string text(mpz_sizeinbase(a.view(), 10) + 2, '\0');
  mpz_get_str(text.data(), 10, a.view());
  text.resize(text.find_last_not_of('\0') + 1);
  return text;
}

Division<Integer> divide(const Integer& a, const Integer& b) {
  refuse_zero_divisor(b);
  if (a.is_word() && b.is_word()) {
    const std::int64_t quotient = a.word() / b.word();
    const std::int64_t rest = a.word() % b.word();
    if (rest >= 0) return {quotient, rest};
    return {quotient - b.sign(), rest + std::abs(b.word())};
  }
  spend_on_division(a.view(), b.view());
  Division<Integer> result;
  result.quotient = Integer::computed([&](mpz_ptr quotient) {
    result.remainder = Integer::computed([&](mpz_ptr rest) {
      (b.sign() > 0 ? mpz_fdiv_qr : mpz_cdiv_qr)(quotient, rest, a.view(), b.view());
    });
  });
  return result;
}

Integer mod(const Integer& a, const Integer& b) {
  refuse_zero_divisor(b);
  if (!a.is_word()) spend_on_division(a.view(), b.view());
  if (!b.is_word()) {
    return Integer::computed([&](mpz_ptr out) { mpz_mod(out, a.view(), b.view()); });
  }
  const std::int64_t modulus = std::abs(b.word());
  if (!a.is_word()) return mpz_fdiv_ui(a.view(), static_cast<unsigned long>(modulus));
  const std::int64_t rest = a.word() % modulus;
  return rest < 0 ? rest + modulus : rest;
}

Integer balanced_mod(const Integer& a, const Integer& b) {
  Integer rest = mod(a, b);
  if (b.is_word()) {
    return rest.word() >= b.word() - rest.word() ? rest.word() - b.word() : rest.word();
  }
  if (rest >= b - rest) rest -= b;
  return rest;
}

bool divides(const Integer& a, const Integer& b) {
  if (a.is_zero()) return b.is_zero();
  if (a.is_word() && b.is_word()) return b.word() % a.word() == 0;
  if (!b.is_word()) spend_on_division(b.view(), a.view());
  return mpz_divisible_p(b.view(), a.view()) != 0;
}

Integer gcd(const Integer& a, const Integer& b) {
  if (a.is_word() && b.is_word()) return std::gcd(a.word(), b.word());
  spend_on_gcd(a.view(), b.view());
  return Integer::computed([&](mpz_ptr out) { mpz_gcd(out, a.view(), b.view()); });
}

Bezout<Integer> bezout(const Integer& a, const Integer& b) {
  spend_on_gcd(a.view(), b.view());
  Bezout<Integer> result;
  result.gcd = Integer::computed([&](mpz_ptr divisor) {
    result.s = Integer::computed([&](mpz_ptr s) {
      result.t =
          Integer::computed([&](mpz_ptr t) { mpz_gcdext(divisor, s, t, a.view(), b.view()); });
    });
  });
  return result;
}

std::optional<Integer> inverse_mod(const Integer& a, const Integer& m) {
  refuse_zero_divisor(m);
  spend_on_gcd(a.view(), m.view());
  bool exists = false;
  Integer inverse =
      Integer::computed([&](mpz_ptr out) { exists = mpz_invert(out, a.view(), m.view()) != 0; });
  if (!exists) return std::nullopt;
  return inverse;
}

Integer power(const Integer& base, std::size_t exponent) {
  const double limbs = static_cast<double>(base.bits()) * static_cast<double>(exponent) / 64;
  expect_memory(kGrowthWeight * limbs * sizeof(mp_limb_t));
  spend_work(product_work(limbs, limbs));
  return Integer::computed([&](mpz_ptr out) { mpz_pow_ui(out, base.view(), exponent); });
}

Integer power_mod(const Integer& base, const Integer& exponent, const Integer& m) {
  refuse_zero_divisor(m);
  if (exponent.sign() < 0) throw InputError("a modular power with a negative exponent");
  const double words = 1 + static_cast<double>(m.bits()) / 64;
  spend_on_division(base.view(), m.view());
  spend_work(static_cast<double>(exponent.bits()) * (20 + 3 * product_work(words, words)));
  return Integer::computed(
      [&](mpz_ptr out) { mpz_powm(out, base.view(), exponent.view(), m.view()); });
}

Integer square_root(const Integer& a) {
  if (a.sign() < 0) throw InputError("the square root of a negative number");
  return Integer::computed([&](mpz_ptr out) { mpz_sqrt(out, a.view()); });
}

bool is_unit(const Integer& a) { return a == 1 || a == -1; }

Integer normalizing_unit(const Integer& a) { return a.sign() < 0 ? -1 : 1; }

Integer euclidean_size(const Integer& a) { return abs(a); }

}  // namespace latcert
