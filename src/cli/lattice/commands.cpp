#include "cli/lattice/common.hpp"

namespace latcert::cli {

void add_lattice_commands(CommandTable& table) {
  table.push_back(
      {"lattice", "Compare lattices, and find their bases, volumes and points", "", {}, {}});
  add_lattice_comparison_commands(table);
  add_lattice_basis_commands(table);
  add_lattice_point_commands(table);
  add_reformulation_commands(table);
}

}  // namespace latcert::cli
