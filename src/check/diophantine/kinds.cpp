#include "check/kinds.hpp"

namespace latcert {

void add_diophantine_kinds(KindTable& /*table*/) {}

}  // namespace latcert
