#include "latcert/oracle/peers.hpp"

#include "io/text.hpp"
#include "latcert/io/file.hpp"
#include "oracle/named.hpp"
#include "oracle/run/adapter_sources.hpp"
#include "oracle/run/child.hpp"
#include "oracle/run/scratch.hpp"
#include "oracle/run/shell.hpp"

namespace latcert::oracle {
namespace {

// The commands run in the user's folder, where relative paths in CPPFLAGS and the like mean what
// the user meant. TMPDIR is the adapter's own folder.
struct Adapter {
  Peer peer;
  io::Format format;
  std::string_view tasks;          // Over Z, as a list of words.
  std::string_view modular_tasks;  // Over Z/d.
  std::string_view file;           // The name under which the source is saved.
  std::string_view set_up;         // Builds the adapter or finds the system.
  std::string_view run;
};

const std::array<Adapter, 6>& all_adapters() {
  using io::Format;
  static const std::array<Adapter, 6> kAdapters = {{
      {{"pari", "pari-gp", "pari", adapters::kPari},
       Format::automatic,
       "hnf snf kernel solve det group",
       "kernel solve det howell",
       "adapter.gp",
       "command -v gp",
       R"(gp -q -f "$TMPDIR/adapter.gp")"},
      {{"flint", "libflint-dev", "flint", adapters::kFlint},
       Format::headed,
       "hnf snf kernel det",
       "howell",
       "adapter.c",
       R"(${CC:-cc} $CPPFLAGS "$TMPDIR/adapter.c" -o "$TMPDIR/adapter" $LDFLAGS -lflint -lgmp)",
       R"("$TMPDIR/adapter")"},
      {{"gap", "gap-core", "gap", adapters::kGap},
       Format::automatic,
       "hnf snf kernel solve det",
       "kernel",
       "adapter.g",
       "command -v gap",
       R"(gap -q -A -r --quitonbreak "$TMPDIR/adapter.g")"},
      // The first Python on the path is often not the one that has the system's packages.
      {{"sympy", "python3-sympy", "sympy", adapters::kSympy},
       Format::automatic,
       "hnf snf det",
       "",
       "adapter.py",
       "for python in python3 /usr/bin/python3; do "
       R"($python -c 'import importlib.util as u; exit(not u.find_spec("sympy"))' && )"
       R"(echo $python > "$TMPDIR/interpreter" && exit; done; exit 1)",
       R"($(cat "$TMPDIR/interpreter") "$TMPDIR/adapter.py")"},
      {{"ntl", "libntl-dev", "ntl", adapters::kNtl},
       Format::automatic,
       "hnf kernel solve det",
       "",
       "adapter.cc",
       R"(${CXX:-c++} $CPPFLAGS "$TMPDIR/adapter.cc" -o "$TMPDIR/adapter" $LDFLAGS )"
       "-lntl -lgmp -pthread",
       R"("$TMPDIR/adapter")"},
      {{"4ti2", "4ti2", "latcert", adapters::kFourTiTwo},
       Format::headed,
       "kernel",
       "",
       "adapter.sh",
       "command -v 4ti2-zbasis || command -v zbasis",
       R"(sh "$TMPDIR/adapter.sh")"},
  }};
  return kAdapters;
}

const Adapter& adapter_named(std::string_view name) {
  return item_named(
      all_adapters(), [](const Adapter& adapter) { return adapter.peer.name; }, name, "peer");
}

}  // namespace

bool Peer::offers(Task task, const AnyRing& ring) const {
  const Adapter& adapter = adapter_named(name);
  if (std::holds_alternative<Residues>(ring)) {
    return io::has_word(adapter.modular_tasks, task_name(task));
  }
  return std::holds_alternative<Integers>(ring) && io::has_word(adapter.tasks, task_name(task));
}

std::vector<Peer> peers() {
  std::vector<Peer> all;
  for (const Adapter& adapter : all_adapters()) all.push_back(adapter.peer);
  return all;
}

Peer peer_named(std::string_view name) { return adapter_named(name).peer; }

InstalledAdapter::InstalledAdapter(const Peer& peer)
    : folder_(std::make_unique<ScratchFolder>("latcert-")) {
  const Adapter& adapter = adapter_named(peer.name);
  const std::string start = "export TMPDIR=" + shell_word(folder_->path()) + "; ";
  options_ = {start + "exec " + std::string(adapter.run),
              true,
              convention_named(peer.convention),
              {.format = adapter.format}};
  io::write_file(folder_->path() + "/" + std::string(adapter.file), peer.source);
  Child child(start + std::string(adapter.set_up), {});
  if (child.exchange("", Child::Until::exit, 600, 1U << 20U) == Child::End::exited &&
      child.status() == 0) {
    return;
  }
  const std::string error = child.last_error();
  throw InputError("the peer " + std::string(peer.name) +
                   " is not available; Debian's package is " + std::string(peer.package) +
                   (error.empty() ? "" : " (" + error + ")"));
}

InstalledAdapter::~InstalledAdapter() = default;

}  // namespace latcert::oracle
