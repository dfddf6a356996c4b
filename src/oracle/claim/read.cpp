#include <algorithm>
#include <set>

#include "io/text.hpp"
#include "latcert/certificate/codec.hpp"
#include "latcert/certificate/parts.hpp"
#include "latcert/io/read.hpp"
#include "latcert/oracle/claim.hpp"
#include "oracle/claim/parts.hpp"

namespace latcert::oracle {
namespace {

// The keys that a claim may have, as a list of words.
std::string_view claim_keys(Task task) {
  constexpr const char* kVerdicts =
      "isotropic coisotropic symplectic lagrangian nearly_symplectic lagrangian_type "
      "code_dimension logical_group";
  constexpr std::array kKeys = {"H U rank", "invariants form U V rank",
                                "basis",    "solvable solution basis witness",
                                "det",      "group torsion free_rank generators map",
                                "H",        kVerdicts};
  return kKeys.at(static_cast<std::size_t>(task));
}

std::optional<bool> truth_named(std::string_view text) {
  const std::string word = io::lower_case(io::trimmed(text));
  if (io::has_word("true yes", word)) return true;
  if (io::has_word("false no none fail null", word)) return false;
  return std::nullopt;
}

bool says_nothing(std::string_view text) {
  return io::trimmed(text).empty() || io::lower_case(io::trimmed(text)) == "none";
}

template <class R>
class ClaimReader {
 public:
  ClaimReader(const Problem<R>& problem, const ClaimText& claim, const Convention& convention)
      : problem_(problem), ring_(problem.matrix.ring()), claim_(claim), convention_(convention) {}

  [[nodiscard]] std::vector<Claim<R>> read() const {
    const std::string_view text = claim_.text;
    const auto parts = named([&] { return named_parts(problem_.task, text); });
    if (parts) return {from_parts(*parts)};
    const std::string_view filled = io::trimmed(text);
    if (problem_.task == Task::symplectic) fail("expected verdicts such as {\"isotropic\": true}");
    if (problem_.task == Task::det) return {with(&Claim<R>::determinant, element(text))};
    if (problem_.task == Task::solve && truth_named(text))
      return {with(&Claim<R>::solvable, truth_named(text))};
    // matsolvemod prints the integer 0 where a solution would be a column.
    if (problem_.task == Task::solve && filled == "0" && convention_.name == "pari") {
      return {with(&Claim<R>::solvable, false)};
    }
    if (problem_.task == Task::group && filled.starts_with(ring_.name()))
      return {cyclic_sum(filled)};
    return bare_claims();
  }

 private:
  // A designated initialiser in its place crashes GCC 12.
  template <class Member, class Value>
  static Claim<R> with(Member Claim<R>::*member, Value value) {
    Claim<R> claim;
    claim.*member = std::move(value);
    return claim;
  }

  [[noreturn]] void fail(const std::string& cause) const {
    throw InputError(claim_.source + ": " + cause);
  }

  // Runs a step whose errors do not name the source.
  [[nodiscard]] auto named(const auto& step) const {
    try {
      return step();
    } catch (const InputError& error) {
      fail(error.what());
    }
  }

  [[nodiscard]] io::Table table(std::string_view text,
                                io::Format format = io::Format::automatic) const {
    if (says_nothing(text)) return io::Table(claim_.source);
    io::Table read = io::read_table(text, claim_.source, {.format = format});
    // A few bytes may declare a vast sparse matrix, which no answer to this problem is.
    const std::size_t side = problem_.matrix.rows() + problem_.matrix.columns() + 100;
    if (read.rows() * read.columns() > std::max(text.size(), side * side)) {
      fail("a " + read.shape() + " matrix is far larger than any answer");
    }
    return read;
  }

  [[nodiscard]] Matrix<R> matrix(std::string_view text) const {
    return io::to_matrix(table(text), ring_);
  }
  [[nodiscard]] Vector<R> vector(std::string_view text) const {
    return io::to_vector(table(text), ring_);
  }

  [[nodiscard]] Element<R> element(std::string_view text) const {
    try {
      return ring_.parse(io::trimmed(text));
    } catch (const InputError&) {
      const Vector<R> entries = vector(text);
      if (entries.size() != 1) fail("expected one element of " + ring_.name());
      return entries[0];
    }
  }

  [[nodiscard]] std::size_t count(std::string_view text) const {
    const std::optional<std::size_t> value = io::parse_count(io::trimmed(text));
    if (!value) fail("expected a count but found " + io::quote(io::trimmed(text)));
    return *value;
  }

  [[nodiscard]] bool truth(std::string_view text) const {
    const std::optional<bool> value = truth_named(text);
    if (!value) fail("expected true or false but found " + io::quote(io::trimmed(text)));
    return *value;
  }

  [[nodiscard]] std::vector<Fraction<Element<R>>> fractions(std::string_view text) const {
    std::string spaced(text);
    std::replace_if(
        spaced.begin(), spaced.end(), [](char c) { return io::is_one_of(c, "[],\""); }, ' ');
    std::vector<Fraction<Element<R>>> values;
    for (const std::string_view word : io::words_of(spaced)) {
      values.push_back(named([&] { return parse_fraction(ring_, word); }));
    }
    return values;
  }

  // As in Z/2 + Z/6 + Z^2, or Q[x]/(x+1) + Q[x].
  [[nodiscard]] Claim<R> cyclic_sum(std::string_view text) const {
    Vector<R> orders;
    std::size_t free_rank = 0;
    for (std::string_view summand : split_outside_brackets(text, '+')) {
      if (summand == "0") continue;
      if (!summand.starts_with(ring_.name())) fail("expected a summand such as Z/6 or Z^2");
      summand.remove_prefix(ring_.name().size());
      if (summand.starts_with("/(") && summand.ends_with(')')) {
        orders.push_back(element(summand.substr(2, summand.size() - 3)));
      } else if (summand.starts_with('/')) {
        orders.push_back(element(summand.substr(1)));
      } else if (summand.empty() || summand.starts_with('^')) {
        const std::size_t more = summand.empty() ? 1 : count(summand.substr(1));
        free_rank = std::min(free_rank + more, std::size_t{1} << 62U);
      } else {
        fail("expected a summand such as Z/6 or Z^2");
      }
    }
    Claim<R> claim = with(&Claim<R>::vector, std::move(orders));
    claim.free_rank = free_rank;
    return claim;
  }

  [[nodiscard]] Json verdict(const ClaimPart& part) const {
    if (part.key == "lagrangian_type") return codec::encode(vector(part.text));
    if (part.key == "code_dimension") return codec::encode(element(part.text));
    if (part.key != "logical_group") return truth(part.text);
    const Problem<R> as_group = {Task::group, problem_.matrix};
    const Claim<R> group = ClaimReader(as_group, {part.text, claim_.source}, convention_).read()[0];
    return codec::encode(
        ModuleStructure<R>{group.vector.value_or(Vector<R>()), group.free_rank.value_or(0)});
  }

  void add_part(const ClaimPart& part, Claim<R>& claim) const {
    const std::string& key = part.key;
    if (problem_.task == Task::symplectic) {
      if (!claim.verdicts) claim.verdicts.emplace(Json::Object());
      claim.verdicts->set(key, verdict(part));
    }
    if (io::has_word("H form basis", key)) claim.matrix = matrix(part.text);
    if (io::has_word("invariants solution torsion", key)) claim.vector = vector(part.text);
    if (key == "U") claim.left = matrix(part.text);
    if (key == "V") claim.right = matrix(part.text);
    if (key == "generators") claim.generators = matrix(part.text);
    if (key == "map") claim.map = matrix(part.text);
    if (key == "rank") claim.rank = count(part.text);
    if (key == "free_rank") claim.free_rank = count(part.text);
    if (key == "det") claim.determinant = element(part.text);
    if (key == "solvable") claim.solvable = truth(part.text);
    if (key == "witness") claim.farkas = fractions(part.text);
  }

  [[nodiscard]] Claim<R> from_parts(const std::vector<ClaimPart>& parts) const {
    Claim<R> claim;
    std::optional<Claim<R>> sum;
    std::set<std::string> seen;
    for (const ClaimPart& part : parts) {
      if (io::has_word("unknowns explanation", part.key)) continue;
      if (!io::has_word(claim_keys(problem_.task), part.key)) {
        fail("cannot judge the key " + io::quote(part.key) + "; the keys of " +
             task_name(problem_.task) + " are " +
             io::replaced(claim_keys(problem_.task), " ", ", "));
      }
      if (!seen.insert(part.key).second) fail("the key " + io::quote(part.key) + " is repeated");
      if (part.key == "group") sum = cyclic_sum(io::trimmed(part.text));
      add_part(part, claim);
    }
    if (!sum) return claim;
    if (!claim.vector) claim.vector = sum->vector;
    if (!claim.free_rank) claim.free_rank = sum->free_rank;
    if (claim.vector != sum->vector || claim.free_rank != sum->free_rank) {
      fail("group does not agree with torsion and free_rank");
    }
    return claim;
  }

  [[nodiscard]] bool has_shape_of_input(const io::Table& read) const {
    return read.rows() == problem_.matrix.rows() && read.columns() == problem_.matrix.columns();
  }

  [[nodiscard]] Claim<R> bare_claim(const io::Table& read) const {
    const bool is_list = read.rows() <= 1 || read.columns() <= 1;
    if (problem_.task == Task::solve || problem_.task == Task::group ||
        (problem_.task == Task::snf && is_list && !has_shape_of_input(read))) {
      return with(&Claim<R>::vector, io::to_vector(read, ring_));
    }
    return with(&Claim<R>::matrix, io::to_matrix(read, ring_));
  }

  // Any two numbers could be the shape of an empty matrix, and `1 1 5` that of a 1x1 matrix.
  [[nodiscard]] bool is_plausibly_headed(const io::Table& read) const {
    const bool is_list = problem_.task == Task::solve || problem_.task == Task::group;
    if (!is_list && has_shape_of_input(read)) return true;
    if (read.size() > 0) return io::contains(io::trimmed(claim_.text), "\n");
    return !is_list && problem_.task != Task::snf && read.rows() + read.columns() > 0;
  }

  [[nodiscard]] std::optional<Claim<R>> headed_claim() const {
    try {
      const io::Table headed = table(claim_.text, io::Format::headed);
      if (!is_plausibly_headed(headed)) return std::nullopt;
      Claim<R> claim = bare_claim(headed);
      claim.reading = "the first two numbers are read as the shape " + headed.shape();
      return claim;
    } catch (const Error&) {
      return std::nullopt;
    }
  }

  [[nodiscard]] std::vector<Claim<R>> bare_claims() const {
    if (claim_.format != io::Format::automatic)
      return {bare_claim(table(claim_.text, claim_.format))};
    const std::optional<Claim<R>> headed = headed_claim();
    try {
      const Claim<R> detected = bare_claim(table(claim_.text));
      if (!headed || (headed->matrix == detected.matrix && headed->vector == detected.vector)) {
        return {detected};
      }
      return {detected, *headed};
    } catch (const InputError&) {
      if (!headed) throw;
      return {*headed};
    }
  }

  const Problem<R>& problem_;
  R ring_;
  const ClaimText& claim_;
  const Convention& convention_;
};

}  // namespace

template <EuclideanRing R>
std::vector<Claim<R>> read_claims(const Problem<R>& problem, const ClaimText& claim,
                                  const Convention& convention) {
  try {
    return ClaimReader<R>(problem, claim, convention).read();
  } catch (const InputError& error) {
    // Only a number that the reader itself stumbled over, and not one in a banner or a witness.
    const std::optional<std::string> number = first_non_integer(claim.text);
    if (!number || !io::contains(error.what(), number->substr(0, 12))) throw;
    if (!std::is_same_v<R, Integers> && !std::is_same_v<R, GaussianIntegers>) throw;
    throw NumberOutsideRing(*number + " is not an integer");
  }
}

#define LATCERT_INSTANTIATE(R)                                                    \
  template std::vector<Claim<R>> read_claims(const Problem<R>&, const ClaimText&, \
                                             const Convention&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::oracle
