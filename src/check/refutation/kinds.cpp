#include "check/kinds.hpp"

namespace latcert {

void add_refutation_kinds(KindTable& /*table*/) {}

}  // namespace latcert
