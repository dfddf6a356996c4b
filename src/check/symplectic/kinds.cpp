#include "check/kinds.hpp"

#include "latcert/check/symplectic.hpp"

namespace latcert {

void add_symplectic_kinds(KindTable& table) {
  table.add<ClassificationCertificate>();
  table.add<OrthogonalCertificate>();
  table.add<CodeCertificate>();
  table.add<ExtensionCertificate>();
  table.add<LagrangianCertificate>();
  table.add<GramCertificate>();
  table.add<GramFringeCertificate>();
  table.add<FringeCertificate>();
  table.add<DiagonalizationCertificate>();
  table.add<SubstepCertificate>();
  table.add<TriangularCertificate>();
  table.add<SymplecticReductionCertificate>();
}

}  // namespace latcert
