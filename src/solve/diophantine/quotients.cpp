#include "solve/diophantine/quotients.hpp"

#include "latcert/core/error.hpp"
#include "latcert/core/euclid.hpp"
#include "solve/elements.hpp"

namespace latcert::solver::diophantine {

template <EuclideanRing R>
ModuleStructure<R> s_mod_si(const Vector<R>& a, std::size_t i) {
  const std::size_t copies = a.size() < 2 ? 0 : a.size() - 2;
  if (a.at(i).is_zero()) return {{}, copies};
  return ModuleStructure<R>::from_invariants(Vector<R>(copies, canonical_associate(a[i])), copies);
}

template <EuclideanRing R>
ModuleStructure<R> w_mod_s(const Vector<R>& a, std::size_t i) {
  if (a.at(i).is_zero()) throw InputError("W needs a non-zero coefficient");
  return ModuleStructure<R>::from_invariants({canonical_associate(a[i])}, 1);
}

template <EuclideanRing R>
Vector<R> cyclic_orders(const Vector<R>& a, const Indices& order) {
  const Element<R>& lead = a.at(order.at(0));
  Vector<R> orders;
  Element<R> common = lead;
  for (std::size_t j = 2; j < order.size(); ++j) {
    common = gcd(common, a.at(order[j - 1]));
    const Element<R> divisor = lcm(gcd(lead, a.at(order[j])), common);
    orders.push_back(canonical_associate(exact_quotient(lead, divisor)));
  }
  return orders;
}

template <EuclideanRing R>
ModuleStructure<R> s_mod_ui(const Vector<R>& a, std::size_t i) {
  if (a.at(i).is_zero()) return s_mod_si<R>(a, i);
  Vector<R> d = cyclic_orders<R>(a, starting_with({i}, a.size()));
  // R/x + R/y is R/gcd + R/lcm, and this sorts the powers of all primes at once.
  for (std::size_t j = 0; j < d.size(); ++j) {
    for (std::size_t k = j + 1; k < d.size(); ++k) {
      if (divides(d[j], d[k])) continue;
      Element<R> multiple = lcm(d[j], d[k]);
      d[j] = gcd(d[j], d[k]);
      d[k] = std::move(multiple);
    }
  }
  return ModuleStructure<R>::from_invariants(d, d.size());
}

template <EuclideanRing R>
bool s_equals_ui(const R& ring, const Vector<R>& a, std::size_t i) {
  if (a.size() <= 2 || a.at(i).is_zero()) return a.size() <= 2;
  // Both sides times a_i, so that each j adds one factor to each.
  Element<R> power = ring.from_integer(1);
  Element<R> product = a[i];
  for (const std::size_t j : complement({i}, a.size())) {
    power = power * a[i];
    product = product * gcd(a[i], a[j]);
  }
  return canonical_associate(power) == canonical_associate(product);
}

#define LATCERT_INSTANTIATE(R)                                            \
  template ModuleStructure<R> s_mod_si<R>(const Vector<R>&, std::size_t); \
  template ModuleStructure<R> w_mod_s<R>(const Vector<R>&, std::size_t);  \
  template Vector<R> cyclic_orders<R>(const Vector<R>&, const Indices&);  \
  template ModuleStructure<R> s_mod_ui<R>(const Vector<R>&, std::size_t); \
  template bool s_equals_ui(const R&, const Vector<R>&, std::size_t);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver::diophantine
