#include "solve/symplectic/code.hpp"

#include <algorithm>
#include <utility>

#include "certificate/multiples.hpp"
#include "latcert/core/euclid.hpp"
#include "solve/modular/arithmetic.hpp"
#include "solve/symplectic/frame.hpp"
#include "solve/symplectic/gram_schmidt.hpp"
#include "solve/symplectic/local.hpp"

namespace latcert::solver::symplectic {
namespace {

struct ConjugatePair {
  std::size_t valuation;
  std::size_t first;
  std::size_t second;
};

// The first product of least valuation, which is known to be at least `floor`.
ConjugatePair shallowest_pair(const GramSchmidt& family, std::size_t floor) {
  ConjugatePair best{family.factor().exponent, 0, 0};
  const Indices& remaining = family.remaining();
  for (auto i = remaining.begin(); i != remaining.end(); ++i) {
    for (auto j = i + 1; j != remaining.end(); ++j) {
      const std::size_t here = family.valuation(*i, *j);
      if (here < best.valuation) best = {here, *i, *j};
      if (here == floor) return best;
    }
  }
  return best;
}

// The pairs of one factor, by decreasing order.
struct LocalOperators {
  IntegerMatrix vectors;
  std::vector<ConjugatePair> pairs;
  IntegerVector products;
};

LocalOperators local_operators(GramSchmidt family) {
  LocalOperators result;
  for (ConjugatePair pair = shallowest_pair(family, 0); pair.valuation < family.factor().exponent;
       pair = shallowest_pair(family, pair.valuation)) {
    result.pairs.push_back(pair);
    result.products.push_back(family.product(pair.first, pair.second));
    family.split_off(pair.first, pair.second);
  }
  result.vectors = family.vectors();
  return result;
}

// The operators modulo one factor, each pair scaled to the product d/order.
IntegerMatrix arranged_operators(const ChineseFactor& factor, const LocalOperators& local,
                                 const IntegerVector& products) {
  IntegerMatrix rows({}, products.size(), local.vectors.columns());
  for (std::size_t k = 0; k < local.pairs.size(); ++k) {
    const std::size_t row = products.size() - 2 * k - 2;
    const Integer scale = quotient_mod(factor.ring, products[row], local.products[k]).value();
    for (std::size_t j = 0; j < rows.columns(); ++j) {
      rows(row, j) = mod(scale * local.vectors(local.pairs[k].first, j), factor.ring.modulus);
      rows(row + 1, j) = local.vectors(local.pairs[k].second, j);
    }
  }
  return rows;
}

}  // namespace

Integer LogicalBasis::code_dimension() const {
  Integer dimension = 1;
  for (std::size_t i = 0; i < orders.size(); i += 2) dimension *= orders[i];
  return dimension;
}

LogicalWitness LogicalBasis::witness(const QuditModule& module,
                                     const IntegerMatrix& vectors) const {
  const IntegerMatrix products = module.pairings(vectors, operators);
  const IntegerVector steps = cofactors_in(module.ring.modulus, orders);
  IntegerMatrix coordinates({}, vectors.rows(), orders.size());
  for (std::size_t i = 0; i < vectors.rows(); ++i) {
    for (std::size_t j = 0; j < orders.size(); j += 2) {
      coordinates(i, j) = exact_quotient(products(i, j + 1), steps[j]);
      coordinates(i, j + 1) = mod(-exact_quotient(products(i, j), steps[j]), orders[j]);
    }
  }
  return {operators, std::move(coordinates)};
}

LogicalBasis logical_basis(const QuditModule& module, const IntegerMatrix& generators) {
  const IntegerMatrix gram = module.pairings(generators, generators);
  std::vector<LocalOperators> locals;
  const auto factors = for_each_factor(module.ring, [&](const ChineseFactor& factor) {
    locals.push_back(local_operators(GramSchmidt(factor, generators, gram)));
  });
  IntegerVector orders;
  for (std::size_t f = 0; f < factors.size(); ++f) {
    const std::vector<ConjugatePair>& pairs = locals[f].pairs;
    orders.resize(std::max(orders.size(), 2 * pairs.size()), 1);
    for (std::size_t i = 0; i < 2 * pairs.size(); ++i) {
      orders[i] *= power(factors[f].prime, factors[f].exponent - pairs[i / 2].valuation);
    }
  }
  std::reverse(orders.begin(), orders.end());
  const IntegerVector products = cofactors_in(module.ring.modulus, orders);
  std::vector<IntegerMatrix> parts;
  for (std::size_t f = 0; f < factors.size(); ++f) {
    parts.push_back(arranged_operators(factors[f], locals[f], products));
  }
  return {std::move(orders), recombine(module.ring, factors, parts)};
}

CodeCertificate stabilizer_code(const QuditModule& module) {
  demand_isotropic(module);
  // Starting from the Howell basis makes the operators depend on M alone.
  const LogicalBasis basis = logical_basis(module, orthogonal(module).basis);
  DiagonalFrame frame = diagonal_frame(module);
  LogicalWitness logical = basis.witness(module, frame.orthogonal_generators(module.ring.modulus));
  return {module, basis.code_dimension(), {basis.orders, 0}, std::move(logical), std::move(frame)};
}

ExtensionCertificate extend_to_lagrangian(const QuditModule& module) {
  demand_isotropic(module);
  const IntegerMatrix operators = logical_basis(module, orthogonal(module).basis).operators;
  Indices firsts;
  for (std::size_t i = 0; i < operators.rows(); i += 2) firsts.push_back(i);
  QuditModule extended = module;
  extended.generators = module.generators.above(operators.select_rows(firsts));
  // A Lagrangian submodule is its own orthogonal. The second pass yields the witness of that.
  extended.generators = orthogonal(extended).basis;
  OrthogonalCertificate itself = orthogonal(extended);
  return {module, std::move(itself.basis), std::move(itself.kernel)};
}

}  // namespace latcert::solver::symplectic
