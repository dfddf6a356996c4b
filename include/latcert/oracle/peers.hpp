/// @file
/// Adapters that make other systems speak the line protocol. Their sources are part of the library.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "latcert/oracle/solver.hpp"

namespace latcert::oracle {

/// A system with an adapter.
struct Peer {
  std::string_view name;
  std::string_view package;  ///< What Debian calls it.
  std::string_view convention;
  io::Format format;
  std::string_view tasks;          ///< Over Z, as a list of words.
  std::string_view modular_tasks;  ///< Over Z/d.
  std::string_view file;           ///< The name under which the source is saved.
  std::string_view source;
  std::string_view set_up;  ///< A shell command that builds the adapter or finds the system.
  std::string_view run;

  [[nodiscard]] bool offers(Task task, const AnyRing& ring) const;
};

/// pari, flint, gap, sympy, ntl and 4ti2.
std::span<const Peer> peers();

/// The peer with this name. Throws InputError that lists the names.
const Peer& peer_named(std::string_view name);

/// An adapter that is ready to run, in a temporary folder that lasts as long as this object.
class InstalledAdapter {
 public:
  /// Throws InputError if the system is absent or the adapter does not compile.
  explicit InstalledAdapter(const Peer& peer);
  InstalledAdapter(const InstalledAdapter&) = delete;
  InstalledAdapter& operator=(const InstalledAdapter&) = delete;
  ~InstalledAdapter();

  [[nodiscard]] SolverOptions options() const;

 private:
  void set_up() const;
  void remove_folder() const;

  const Peer& peer_;
  std::string folder_;
};

}  // namespace latcert::oracle
