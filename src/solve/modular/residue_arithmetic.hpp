// Four ways to add and multiply in Z/d, by the size of d. Each names the type of an entry, and
// prepares a factor once for all the entries that it multiplies.
#pragma once

#include <cstdint>
#include <limits>
#include <utility>

#include "latcert/core/integer.hpp"

namespace latcert::solver {

__extension__ using DoubleWord = unsigned __int128;

// An integer in [0, 2^64).
inline std::uint64_t unsigned_word(const Integer& value) {
  return value.is_word() ? static_cast<std::uint64_t>(value.word()) : mpz_get_ui(value.view());
}

// For d up to half the range of Word. With floor(c*2^bits/d) at hand, the quotient of c*x by d is
// known to within 1, and the remainder in [0, 2d) needs no division.
template <class Word, class Wide>
class ShoupArithmetic {
 public:
  using Entry = Word;
  struct Factor {
    Word value;
    Word scaled;
  };

  static bool fits(const Integer& modulus) { return modulus <= Integer(Word{1} << (kBits - 1)); }
  explicit ShoupArithmetic(const Integer& modulus) : modulus_(entry(modulus)) {}

  static Word entry(const Integer& reduced) { return static_cast<Word>(unsigned_word(reduced)); }
  [[nodiscard]] Factor prepare(const Integer& reduced) const {
    const Word value = entry(reduced);
    return {value, static_cast<Word>((Wide{value} << kBits) / modulus_)};
  }
  [[nodiscard]] Word times(Factor c, Word x) const {
    const auto quotient = static_cast<Word>((Wide{c.scaled} * x) >> kBits);
    return settle(static_cast<Word>(Wide{c.value} * x - Wide{quotient} * modulus_));
  }
  void add_times(Word& sum, Factor c, Word x) const {
    sum = settle(static_cast<Word>(sum + times(c, x)));
  }

 private:
  static constexpr int kBits = std::numeric_limits<Word>::digits;

  // From [0, 2d) to [0, d): below d, the difference wraps round to something larger.
  [[nodiscard]] Word settle(Word x) const {
    const auto lowered = static_cast<Word>(x - modulus_);
    return lowered < x ? lowered : x;
  }

  Word modulus_;
};

// For d up to 2^64, where sum + c*x still fits two words.
class FullWordArithmetic {
 public:
  using Entry = std::uint64_t;
  using Factor = std::uint64_t;

  static bool fits(const Integer& modulus) { return (modulus - 1).bits() <= 64; }
  explicit FullWordArithmetic(const Integer& modulus)
      : modulus_(DoubleWord{unsigned_word(modulus - 1)} + 1) {}

  static Entry entry(const Integer& reduced) { return unsigned_word(reduced); }
  static Factor prepare(const Integer& reduced) { return entry(reduced); }
  [[nodiscard]] Entry times(Factor c, Entry x) const { return settle(DoubleWord{c} * x); }
  void add_times(Entry& sum, Factor c, Entry x) const { sum = settle(DoubleWord{c} * x + sum); }

 private:
  [[nodiscard]] Entry settle(DoubleWord x) const {
    const bool wraps = (modulus_ >> 64) != 0;
    return static_cast<Entry>(wraps ? x : x % modulus_);
  }

  DoubleWord modulus_;
};

class IntegerArithmetic {
 public:
  using Entry = Integer;
  using Factor = Integer;

  explicit IntegerArithmetic(Integer modulus) : modulus_(std::move(modulus)) {}

  static Integer entry(const Integer& reduced) { return reduced; }
  static Integer prepare(const Integer& reduced) { return reduced; }
  [[nodiscard]] Integer times(const Integer& c, const Integer& x) const {
    return mod(c * x, modulus_);
  }
  void add_times(Integer& sum, const Integer& c, const Integer& x) const {
    if (x.is_zero()) return;
    sum.add_product(c, x);
    sum = mod(sum, modulus_);
  }

 private:
  Integer modulus_;
};

}  // namespace latcert::solver
