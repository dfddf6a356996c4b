#include "solve/modular/arithmetic.hpp"

#include "latcert/core/error.hpp"
#include "latcert/core/euclid.hpp"
#include "solve/demands.hpp"
#include "solve/modular/steps.hpp"

namespace latcert::solver {

Integer coprime_part(const Integer& n, const Integer& a) {
  Integer part = n;
  // Squaring removes a high power of a prime in few rounds.
  for (Integer shared = gcd(part, a); shared > 1; shared = gcd(part, shared * shared)) {
    part = exact_quotient(part, shared);
  }
  return part;
}

Integer idempotent(const Residues& ring, const Integer& part) {
  if (part == 1) return 0;
  const Integer rest = exact_quotient(ring.modulus, part);
  const auto inverse = inverse_mod(rest, part);
  if (!inverse) throw InputError(to_string(part) + " and " + to_string(rest) + " are not coprime");
  return rest * *inverse;
}

Integer content(const Residues& ring, const IntegerVector& a) {
  demand_modulus(ring);
  Integer common = ring.modulus;
  for (std::size_t j = 0; j < a.size() && common != 1; ++j) common = gcd(common, a[j]);
  return common;
}

Integer order(const Residues& ring, const IntegerVector& a) {
  return exact_quotient(ring.modulus, content(ring, a));
}

Integer unit_to_divisor(const Residues& ring, const Integer& a) {
  const Bezout<Integer> found = bezout(a, ring.modulus);
  if (found.gcd == ring.modulus) return 1;
  // s is fixed only modulo the order of a, to which it is coprime.
  const Integer period = exact_quotient(ring.modulus, found.gcd);
  return mod(found.s + stabilizer(ring, found.s, period) * period, ring.modulus);
}

std::optional<Integer> quotient_mod(const Residues& ring, const Integer& a,
                                    const Integer& divisor) {
  const Bezout<Integer> found = bezout(divisor, ring.modulus);
  if (!divides(found.gcd, a)) return std::nullopt;
  return mod(exact_quotient(a, found.gcd) * found.s, exact_quotient(ring.modulus, found.gcd));
}

// c is a unit modulo the primes at which b has the smaller valuation, and 0 modulo the others.
Integer stabilizer(const Residues& ring, const Integer& a, const Integer& b) {
  const Integer alone = gcd(a, ring.modulus);
  const Integer excess = exact_quotient(alone, gcd(alone, b));
  return excess == 1 ? Integer(0) : coprime_part(ring.modulus, excess);
}

TwoByTwo bezout_step(const Integer& x, const Integer& y) {
  const Bezout<Integer> found = bezout(x, y);
  if (found.gcd.is_zero()) return {1, 0, 0, 1};
  return {found.s, found.t, -exact_quotient(y, found.gcd), exact_quotient(x, found.gcd)};
}

Bezout<Integer> unit_bezout(const Residues& ring, const Integer& a, const Integer& b) {
  demand_modulus(ring);
  const Integer& d = ring.modulus;
  const Integer x = mod(a, d);
  const Integer y = mod(b, d);
  const TwoByTwo step = bezout_step(x, y);
  const Integer divisor = step.a * x + step.b * y;

  Integer s;
  Integer t;
  Integer rest = d;  // The part of d modulo which s and t are still open.
  const auto settle = [&](const Integer& part, const Integer& u, const Integer& v) {
    const Integer selector = idempotent(ring, part);
    s.add_product(selector, u);
    t.add_product(selector, v);
    rest = exact_quotient(rest, part);
  };
  // Where a and b both vanish, any units will do.
  settle(coprime_part(d, exact_quotient(d, gcd(divisor, d))), 1, 1);
  // Each odd prime takes one of the three pairs of (131).
  for (const int shift : {0, -1, 1}) {
    if (rest == 1) break;
    const Integer u = step.a + shift * step.c;
    const Integer v = step.b + shift * step.d;
    settle(coprime_part(rest, u * v), u, v);
  }
  // A power of 2 is left if a and b have the same valuation. Then a shift swaps the parities.
  const int shift = divides(Integer(2), step.a) ? 1 : 0;
  settle(Integer(rest), step.a + shift * step.c, step.b + shift * step.d);

  const Integer unit = unit_to_divisor(ring, divisor);
  return {gcd(divisor, d), mod(unit * s, d), mod(unit * t, d)};
}

IntegerVector unit_bezout(const Residues& ring, const IntegerVector& a, std::size_t index) {
  const IntegerMatrix column = IntegerMatrix::from_column({}, a);
  IntegerVector coefficients =
      merge_rows(ring, column, index, [&ring](const IntegerVector& x, const IntegerVector& y) {
        return unit_bezout(ring, x[0], y[0]);
      });
  const Integer unit = unit_to_divisor(ring, combination_of_rows(ring, coefficients, column)[0]);
  for (Integer& k : coefficients) k = mod(unit * k, ring.modulus);
  return coefficients;
}

}  // namespace latcert::solver
