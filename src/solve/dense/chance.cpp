#include "solve/dense/chance.hpp"

#include <algorithm>

#include "latcert/core/error.hpp"
#include "solve/primes.hpp"

namespace latcert::solver::dense {

Chance::Chance(const IntegerMatrix& a, const Strategy& strategy)
    : largest_prime_(WordPrime::largest_for(std::min(a.rows(), a.columns()))),
      first_primes_(strategy.first_primes.rbegin(), strategy.first_primes.rend()) {
  for (const Integer& entry : a.entries()) {
    state_ = next_word() ^ (entry.is_word() ? static_cast<std::uint64_t>(entry.word())
                                            : mpz_fdiv_ui(entry.view(), ~0UL));
  }
}

// Steele, Lea and Flood's SplitMix generator.
std::uint64_t Chance::next_word() {
  std::uint64_t word = state_ += 0x9e3779b97f4a7c15;
  word = (word ^ (word >> 30)) * 0xbf58476d1ce4e5b9;
  word = (word ^ (word >> 27)) * 0x94d049bb133111eb;
  return word ^ (word >> 31);
}

WordPrime Chance::next_prime() {
  if (first_primes_.empty()) return random_prime();
  const std::int64_t prime = first_primes_.back();
  first_primes_.pop_back();
  if (prime == 2 || prime > largest_prime_ || !is_probable_prime(prime)) {
    throw InputError(std::to_string(prime) + " is not an odd prime that the tuned path can use");
  }
  return WordPrime(prime);
}

WordPrime Chance::random_prime() {
  const auto quarter = static_cast<std::uint64_t>(largest_prime_ / 4);
  return prime_from(largest_prime_ * 7 / 10 + static_cast<std::int64_t>(next_word() % quarter));
}

IntegerMatrix Chance::random_matrix(std::size_t rows, std::size_t columns, std::size_t bits) {
  IntegerMatrix matrix({}, rows, columns);
  for (Integer& entry : matrix.entries()) entry = next_word() >> (64 - bits);
  return matrix;
}

WordPrime prime_from(std::int64_t bound) {
  std::int64_t candidate = std::max<std::int64_t>(bound, 3) | 1;
  while (!is_probable_prime(candidate)) candidate += 2;
  return WordPrime(candidate);
}

}  // namespace latcert::solver::dense
