#include "check/kinds.hpp"

#include "latcert/check/sparse.hpp"

namespace latcert {

void add_sparse_kinds(KindTable& table) {
  table.add<SparseSmithCertificate>();
  table.add<SparseGroupCertificate>();
  table.add<HomologyCertificate>();
}

}  // namespace latcert
