#include "check/kinds.hpp"

namespace latcert {

void add_lattice_kinds(KindTable& /*table*/) {}

}  // namespace latcert
