#include "check/kinds.hpp"

namespace latcert {

void add_modular_kinds(KindTable& /*table*/) {}

}  // namespace latcert
