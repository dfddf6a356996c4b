#include "latcert/oracle/peers.hpp"

#include <cerrno>
#include <cstdlib>
#include <filesystem>

#include "core/quote.hpp"
#include "io/text.hpp"
#include "latcert/io/file.hpp"
#include "oracle/run/adapter_sources.hpp"
#include "oracle/run/child.hpp"

namespace latcert::oracle {

bool Peer::offers(Task task, const AnyRing& ring) const {
  if (std::holds_alternative<Residues>(ring)) return io::has_word(modular_tasks, task_name(task));
  return std::holds_alternative<Integers>(ring) && io::has_word(tasks, task_name(task));
}

std::span<const Peer> peers() {
  using io::Format;
  static const std::array<Peer, 6> kPeers = {{
      {"pari", "pari-gp", "pari", Format::automatic, "hnf snf kernel solve det group",
       "kernel solve det howell", "adapter.gp", adapters::kPari, "command -v gp",
       "gp -q -f adapter.gp"},
      {"flint", "libflint-dev", "flint", Format::headed, "hnf snf kernel det", "howell",
       "adapter.c", adapters::kFlint,
       "${CC:-cc} $CPPFLAGS adapter.c -o adapter $LDFLAGS -lflint -lgmp", "./adapter"},
      {"gap", "gap-core", "gap", Format::automatic, "hnf snf kernel solve det", "kernel",
       "adapter.g", adapters::kGap, "command -v gap", "gap -q -A -r --quitonbreak adapter.g"},
      // The first Python on the path is often not the one that has the system's packages.
      {"sympy", "python3-sympy", "sympy", Format::automatic, "hnf snf det", "", "adapter.py",
       adapters::kSympy,
       "for python in python3 /usr/bin/python3; do "
       "$python -c 'import importlib.util as u; exit(not u.find_spec(\"sympy\"))' && "
       "echo $python > interpreter && exit; done; exit 1",
       "$(cat interpreter) adapter.py"},
      {"ntl", "libntl-dev", "ntl", Format::automatic, "hnf kernel solve det", "", "adapter.cc",
       adapters::kNtl, "${CXX:-c++} $CPPFLAGS adapter.cc -o adapter $LDFLAGS -lntl -lgmp -pthread",
       "./adapter"},
      {"4ti2", "4ti2", "latcert", Format::headed, "kernel", "", "adapter.sh", adapters::kFourTiTwo,
       "command -v 4ti2-zbasis || command -v zbasis", "sh adapter.sh"},
  }};
  return kPeers;
}

const Peer& peer_named(std::string_view name) {
  std::string names;
  for (const Peer& peer : peers()) {
    if (peer.name == name) return peer;
    names += (names.empty() ? "" : ", ") + std::string(peer.name);
  }
  throw InputError("unknown peer " + in_quotes(name) + "; the peers are " + names);
}

InstalledAdapter::InstalledAdapter(const Peer& peer) : peer_(peer) {
  const char* parent = std::getenv("TMPDIR");  // NOLINT(concurrency-mt-unsafe)
  folder_ = std::string(parent != nullptr && *parent == '/' ? parent : "/tmp") + "/latcert-XXXXXX";
  if (mkdtemp(folder_.data()) == nullptr) {
    throw InputError("cannot make the folder " + in_quotes(folder_) + ": " +
                     std::generic_category().message(errno));
  }
  try {
    set_up();
  } catch (...) {
    remove_folder();
    throw;
  }
}

InstalledAdapter::~InstalledAdapter() { remove_folder(); }

void InstalledAdapter::set_up() const {
  io::write_file(folder_ + "/" + std::string(peer_.file), peer_.source);
  Child child("cd " + shell_word(folder_) + " || exit; " + std::string(peer_.set_up), {});
  if (child.exchange("", Child::Until::exit, 600, 1U << 20U) == Child::End::exited &&
      child.status() == 0) {
    return;
  }
  const std::string error = child.last_error();
  throw InputError("the peer " + std::string(peer_.name) +
                   " is not available; Debian's package is " + std::string(peer_.package) +
                   (error.empty() ? "" : " (" + error + ")"));
}

void InstalledAdapter::remove_folder() const {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

SolverOptions InstalledAdapter::options() const {
  return {"cd " + shell_word(folder_) + " && exec " + std::string(peer_.run), true,
          convention_named(peer_.convention), peer_.format};
}

}  // namespace latcert::oracle
