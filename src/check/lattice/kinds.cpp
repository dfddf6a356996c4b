#include "check/kinds.hpp"

#include "latcert/check/lattice.hpp"

namespace latcert {

void add_lattice_kinds(KindTable& table) {
  table.add_for_each_ring<SublatticeCertificate>();
  table.add_for_each_ring<LatticeEqualityCertificate>();
  table.add_for_each_ring<IsomorphismCertificate>();
  table.add_for_each_ring<ColumnFormCertificate>();
  table.add_for_each_ring<AdaptedBasisCertificate>();
  table.add_for_each_ring<FlagCertificate>();
  table.add_for_each_ring<VolumeCertificate>();
  table.add<LatticeBasisCertificate>();
  table.add<LatticePointCertificate>();
  table.add<ParametrizationCertificate>();
}

}  // namespace latcert
