#include "check/kinds.hpp"

#include "latcert/check/modular.hpp"

namespace latcert {

void add_modular_kinds(KindTable& table) {
  table.add<HowellCertificate>();
  table.add<ModularKernelCertificate>();
  table.add<ModularSolveCertificate>();
  table.add<ModularSmithCertificate>();
  table.add<ModularDeterminantCertificate>();

  table.add<OrderCertificate>();
  table.add<UnitBezoutCertificate>();
  table.add<CombinationCertificate>();
  table.add<AlignmentCertificate>();
  table.add<StructureCertificate>();
  table.add<SimpleReductionCertificate>();
  table.add<CompletionCertificate>();
  table.add<AutomorphismCertificate>();
  table.add<SigmaCertificate>();
  table.add<CountCertificate>();
  table.add<SubmoduleMemberCertificate>();
  table.add<SubmoduleEqualityCertificate>();
  table.add<SubmoduleSumCertificate>();
  table.add<SubmoduleIntersectionCertificate>();
}

}  // namespace latcert
