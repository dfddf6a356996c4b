#include "check/kinds.hpp"

namespace latcert {

void add_sparse_kinds(KindTable& /*table*/) {}

}  // namespace latcert
