#include "check/kinds.hpp"

#include "latcert/check/normal_form.hpp"

namespace latcert {

void add_normal_form_kinds(KindTable& table) {
  table.add_for_each_ring<HermiteCertificate>();
  table.add_for_each_ring<SmithCertificate>();
  table.add_for_each_ring<KernelCertificate>();
  table.add_for_each_ring<SolveCertificate>();
  table.add_for_each_ring<DeterminantCertificate>();
  table.add_for_each_ring<GroupCertificate>();
}

}  // namespace latcert
