#include "latcert/check/verify.hpp"

#include "check/kinds.hpp"
#include "core/quote.hpp"
#include "core/work.hpp"

namespace latcert {
namespace {

// The length of a value's text, without its keys and white space.
std::size_t file_bytes(const Json& value) {
  std::size_t bytes = 2;
  if (value.is_string()) {
    bytes += value.string().size();
  } else if (value.is_array()) {
    for (const Json& item : value.array()) bytes += 1 + file_bytes(item);
  } else if (value.is_object()) {
    for (const auto& member : value.object()) bytes += 1 + file_bytes(member.second);
  }
  return bytes;
}

}  // namespace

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

Verification verify(const Json& file) {
  static const KindTable table = all_kinds();
  const WorkBudget budget(file_bytes(file));
  const codec::Envelope envelope(file);
  for (const KindTable::Row& row : table.rows()) {
    if (envelope.kind == row.kind && envelope.ring.index() == row.ring) return row.verify(envelope);
  }
  throw InputError("unknown kind " + in_quotes(envelope.kind) + " over the ring " +
                   in_quotes(file.at("ring").string()));
}

Verification verify_text(std::string_view text) { return verify(Json::parse(text)); }

}  // namespace latcert
