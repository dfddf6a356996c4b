#include "latcert/check/verify.hpp"

#include "check/kinds.hpp"
#include "core/quote.hpp"

namespace latcert {
namespace {

KindTable all_kinds() {
  KindTable table;
  add_normal_form_kinds(table);
  add_diophantine_kinds(table);
  add_lattice_kinds(table);
  add_modular_kinds(table);
  add_symplectic_kinds(table);
  add_sparse_kinds(table);
  add_refutation_kinds(table);
  return table;
}

}  // namespace

Verification verify(const Json& file) {
  static const KindTable table = all_kinds();
  const codec::Envelope envelope(file);
  for (const KindTable::Row& row : table.rows()) {
    if (envelope.kind == row.kind && envelope.ring.index() == row.ring) return row.verify(envelope);
  }
  throw InputError("unknown kind " + in_quotes(envelope.kind) + " over the ring " +
                   in_quotes(file.at("ring").string()));
}

Verification verify_text(std::string_view text) { return verify(Json::parse(text)); }

}  // namespace latcert
