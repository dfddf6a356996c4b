#include "solve/symplectic/gram_schmidt.hpp"

#include <utility>

#include "latcert/core/euclid.hpp"
#include "solve/modular/arithmetic.hpp"
#include "solve/symplectic/local.hpp"

namespace latcert::solver::symplectic {

GramSchmidt::GramSchmidt(ChineseFactor factor, const IntegerMatrix& vectors,
                         const IntegerMatrix& gram)
    : factor_(std::move(factor)),
      vectors_(factor_.ring, vectors),
      gram_(factor_.ring, gram),
      remaining_(index_range(0, vectors.rows())) {}

std::size_t GramSchmidt::valuation(std::size_t i, std::size_t j) const {
  return symplectic::valuation(factor_, gram_(i, j));
}

void GramSchmidt::split_off(std::size_t i, std::size_t j) {
  std::erase_if(remaining_, [i, j](std::size_t k) { return k == i || k == j; });
  const Integer divisor = gcd(gram_(i, j), factor_.ring.modulus);
  const Integer unit = unit_to_divisor(factor_.ring, gram_(i, j));
  for (const std::size_t k : remaining_) {
    const Integer along_j = -exact_quotient(gram_(i, k), divisor) * unit;
    const Integer along_i = exact_quotient(gram_(j, k), divisor) * unit;
    // The new f_k is orthogonal to what the others gain, so the columns need no update.
    for (ResidueMatrix* rows : {&vectors_, &gram_}) {
      if (!along_j.is_zero()) rows->add_row(k, j, along_j);
      if (!along_i.is_zero()) rows->add_row(k, i, along_i);
    }
  }
}

}  // namespace latcert::solver::symplectic
