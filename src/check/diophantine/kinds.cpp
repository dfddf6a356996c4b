#include "check/kinds.hpp"

#include "latcert/check/diophantine.hpp"

namespace latcert {

void add_diophantine_kinds(KindTable& table) {
  table.add_for_each_ring<KernelLatticesCertificate>();
  table.add_for_each_ring<SaturationCertificate>();
  table.add_for_each_ring<GrowthCertificate>();
  table.add_for_each_ring<EquationCertificate>();
}

}  // namespace latcert
