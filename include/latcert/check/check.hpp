/// @file
/// Checks a certificate that is held in memory.
#pragma once

#include <type_traits>

#include "latcert/certificate/codec.hpp"
#include "latcert/check/verdict.hpp"

namespace latcert {

/// The ring is what its name says: p is prime for GF(p)[x], and d ≥ 2 for Z/d.
void require_valid_ring(const AnyRing& ring);

/// Rejects, as `is_in_ring`, a matrix or polynomial over another field than the certificate's.
class FieldMembership {
 public:
  explicit FieldMembership(const PrimeFieldPolynomials& ring) : ring_(ring) {}

  void problem(const char* key, const auto& value) { (*this)(key, value); }
  void answer(const char* key, const auto& value, codec::Width /*width*/ = {}) {
    (*this)(key, value);
  }
  void witness(const char* key, const auto& value) { (*this)(key, value); }

  void operator()(const char* key, const ModularPolynomial& value) const;
  void operator()(const char* key, const Fraction<ModularPolynomial>& value) const;
  void operator()(const char* key, const Matrix<PrimeFieldPolynomials>& value) const;
  template <class T>
  void operator()(const char* key, const T& value, codec::Width /*width*/ = {}) const {
    if constexpr (codec::kIsA<T, std::optional>) {
      if (value) (*this)(key, *value);
    } else if constexpr (codec::kIsA<T, std::vector> || codec::FixedArray<T>) {
      for (const auto& item : value) (*this)(key, item);
    } else if constexpr (codec::kIsA<T, std::variant>) {
      std::visit([&](const auto& method) { (*this)(key, method); }, value);
    } else if constexpr (requires { T::fields(value, *this); }) {
      T::fields(value, *this);
    }
  }

 private:
  const PrimeFieldPolynomials& ring_;
};

/// Accepts only if the certificate's answer is the right one for its problem.
///
/// The conditions of a kind are its overload of `require_valid`, so include that kind's header.
/// Throws LimitError if checking would need a matrix past limits().
template <Certificate C>
Verdict check(const C& certificate) {
  try {
    require_valid_ring(certificate.ring);
    if constexpr (std::is_same_v<decltype(C::ring), PrimeFieldPolynomials>) {
      FieldMembership membership(certificate.ring);
      C::fields(certificate, membership);
    }
    require_valid(certificate);
  } catch (const Rejection& rejection) {
    return rejection.verdict();
  }
  return Verdict::accepted();
}

/// Passes on a solver's certificate only after check() has accepted it; else throws InternalError.
template <Certificate C>
C certified(C certificate) {
  const Verdict verdict = check(certificate);
  if (!verdict.valid) {
    throw InternalError(std::string("the solver's own certificate of kind ") + C::kKind +
                        " was rejected: " + verdict.reason());
  }
  return certificate;
}

}  // namespace latcert
