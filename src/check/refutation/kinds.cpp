#include "check/kinds.hpp"

#include "latcert/check/refutation.hpp"

namespace latcert {

void add_refutation_kinds(KindTable& table) {
  table.add_for_each_ring<RefutationCertificate>();
  table.add<RefutationCertificate<Residues>>();
}

}  // namespace latcert
