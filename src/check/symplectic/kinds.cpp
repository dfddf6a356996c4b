#include "check/kinds.hpp"

namespace latcert {

void add_symplectic_kinds(KindTable& /*table*/) {}

}  // namespace latcert
