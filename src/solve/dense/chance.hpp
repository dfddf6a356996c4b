// The random choices of one computation. The matrix seeds them, so a run can be repeated.
#pragma once

#include <cstdint>
#include <vector>

#include "latcert/solve/strategy.hpp"
#include "solve/dense/word_matrix.hpp"

namespace latcert::solver::dense {

class Chance {
 public:
  Chance(const IntegerMatrix& a, const Strategy& strategy);

  // The strategy's first primes in turn, then random ones.
  WordPrime next_prime();
  // A prime near the largest that the matrix allows.
  WordPrime random_prime();
  // Entries are below 2^bits in magnitude, for bits < 63.
  IntegerMatrix random_matrix(std::size_t rows, std::size_t columns, std::size_t bits);

 private:
  std::uint64_t next_word();

  std::uint64_t state_ = 0;
  std::int64_t largest_prime_;
  std::vector<std::uint32_t> first_primes_;
};

// The least odd prime that is not below `bound`.
WordPrime prime_from(std::int64_t bound);

}  // namespace latcert::solver::dense
