/// @file
/// Adapters that make other systems speak the line protocol. Their sources are part of the library.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "latcert/oracle/solver.hpp"

namespace latcert::oracle {

/// A system with an adapter.
struct Peer {
  std::string_view name;
  std::string_view package;  ///< What Debian calls it.
  std::string_view convention;
  std::string_view source;  ///< Of its adapter.

  /// Whether the adapter has this task over this ring.
  [[nodiscard]] bool offers(Task task, const AnyRing& ring) const;
};

/// pari, flint, gap, sympy, ntl and 4ti2.
std::vector<Peer> peers();

/// The peer with this name. Throws InputError that lists the names.
Peer peer_named(std::string_view name);

class ScratchFolder;

/// An adapter that is ready to run. Its temporary folder is removed with this object, or when the
/// process is killed.
class InstalledAdapter {
 public:
  /// Throws InputError if the system is absent or the adapter does not compile.
  explicit InstalledAdapter(const Peer& peer);
  InstalledAdapter(const InstalledAdapter&) = delete;
  InstalledAdapter& operator=(const InstalledAdapter&) = delete;
  ~InstalledAdapter();

  /// How a Solver runs it.
  [[nodiscard]] const SolverOptions& options() const { return options_; }

 private:
  std::unique_ptr<ScratchFolder> folder_;
  SolverOptions options_;
};

}  // namespace latcert::oracle
