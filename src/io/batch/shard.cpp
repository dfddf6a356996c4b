#include "latcert/io/shard.hpp"

#include "io/text.hpp"
#include "latcert/core/error.hpp"

namespace latcert::io {

Shard Shard::parse(std::string_view text) {
  constexpr std::size_t kMostShards = 1'000'000'000;
  const std::size_t slash = text.find('/');
  if (slash != std::string_view::npos) {
    const Shard shard{parse_count(text.substr(0, slash)).value_or(0),
                      parse_count(text.substr(slash + 1)).value_or(0)};
    if (shard.index >= 1 && shard.index <= shard.count && shard.count <= kMostShards) return shard;
  }
  throw InputError("a shard is I/N with I from 1 to N, as in 2/4, and not " + quote(text));
}

std::string Shard::text() const { return std::to_string(index) + "/" + std::to_string(count); }

}  // namespace latcert::io
