// The table through which verify() finds the checker of a file.
#pragma once

#include <string>
#include <vector>

#include "latcert/check/check.hpp"
#include "latcert/check/verify.hpp"

namespace latcert {

class KindTable {
 public:
  struct Row {
    const char* kind;
    std::size_t ring;  // The index of the ring's type in AnyRing.
    Verification (*verify)(const codec::Envelope&);
  };

  template <Certificate C>
  void add() {
    rows_.push_back({C::kKind, AnyRing(decltype(C::ring){}).index(), &decode_and_check<C>});
  }

  template <template <class> class C>
  void add_for_each_ring() {
    add<C<Integers>>();
    add<C<GaussianIntegers>>();
    add<C<RationalPolynomials>>();
    add<C<PrimeFieldPolynomials>>();
  }

  [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }

 private:
  template <Certificate C>
  static Verification decode_and_check(const codec::Envelope& envelope) {
    C certificate;
    std::vector<std::string> keys = codec::decode_sections(envelope, certificate);
    return {check(certificate), envelope.kind, envelope.ring, std::move(keys)};
  }

  std::vector<Row> rows_;
};

KindTable all_kinds();

// Each subject lists its kinds in its own folder's kinds.cpp.
void add_normal_form_kinds(KindTable& table);
void add_diophantine_kinds(KindTable& table);
void add_lattice_kinds(KindTable& table);
void add_modular_kinds(KindTable& table);
void add_symplectic_kinds(KindTable& table);
void add_sparse_kinds(KindTable& table);
void add_refutation_kinds(KindTable& table);

}  // namespace latcert
