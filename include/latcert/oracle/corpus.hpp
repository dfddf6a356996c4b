/// @file
/// A suite of problems with their answers and certificates, one JSON object a line.
#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "latcert/oracle/problem.hpp"

namespace latcert::oracle {

/// The version of the lines that this release writes.
constexpr std::size_t kCorpusVersion = 1;

/// A problem under a name that stays the same from release to release.
struct CorpusEntry {
  std::string id;  ///< As in `hnf/Z/trap/sympy-23410`; without white space.
  AnyProblem problem;
};

/// The line of an entry, with latcert's checked answer.
Json corpus_line(const CorpusEntry& entry);

/// Reads a line. Its answer and certificate may be absent. Throws InputError if it is malformed,
/// or has a certificate that is false or is about anything else.
CorpusEntry read_corpus_line(const Json& line);

/// The rings of the standard corpus.
std::vector<AnyRing> corpus_rings();

/// Visits the entries for one task and ring: the papers' examples, edge shapes, known traps, and
/// `cases` seeded problems of each Family. `blank` is from blank_problem().
void for_each_corpus_entry(const AnyProblem& blank, std::uint64_t seed, std::size_t cases,
                           const std::function<void(const CorpusEntry&)>& visit);

}  // namespace latcert::oracle
