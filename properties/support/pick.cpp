#include "support/pick.hpp"

#include <rapidcheck/Check.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <cmath>
#include <cstdlib>
#include <sstream>

#include "latcert/oracle/fuzz/generators.hpp"
#include "support/property.hpp"

namespace latcert::testing {
namespace {

// The value of a variable, which is 1 unless it is set.
std::string setting_or_one(const char* name) {
  const char* text = std::getenv(name);  // NOLINT(concurrency-mt-unsafe)
  return text == nullptr ? "1" : text;
}

}  // namespace

std::optional<std::string> falsify(std::size_t cases, const std::function<void()>& property) {
  rc::detail::TestParams params;
  params.seed = std::stoull(setting_or_one("LATCERT_SEED"));
  params.maxSuccess = static_cast<int>(
      std::ceil(static_cast<double>(cases) * std::stod(setting_or_one("LATCERT_CASE_FACTOR"))));
  rc::detail::TestListenerAdapter silent;
  const auto result = rc::detail::checkProperty(rc::detail::toProperty([&property] { property(); }),
                                                {}, params, silent);
  if (result.is<rc::detail::SuccessResult>()) return std::nullopt;
  std::ostringstream report;
  rc::detail::printResultMessage(result, report);
  report << "\nLATCERT_SEED=" << params.seed;
  return report.str();
}

void fail_case(const char* file, int line, const std::string& message) {
  throw rc::detail::CaseResult(rc::detail::CaseResult::Type::Failure,
                               std::string(file) + ":" + std::to_string(line) + ": " + message);
}

void discard_case(const char* condition) {
  throw rc::detail::CaseResult(rc::detail::CaseResult::Type::Discard, condition);
}

namespace pick {

Integer integer(const Integer& least, const Integer& most) { return *gen::integers(least, most); }

std::size_t count(std::size_t least, std::size_t most) {
  return static_cast<std::size_t>(integer(least, most).word());
}

std::size_t index(std::size_t size) {
  PROP_ASSUME(size > 0);
  return count(0, size - 1);
}

bool flag() { return count(0, 1) == 1; }

template <EuclideanRing R>
Element<R> element(const R& ring, const Shape& shape, Family family) {
  return *gen::elements(ring, shape, family);
}

template <EuclideanRing R>
Element<R> nonzero_element(const R& ring, const Shape& shape, Family family) {
  const Element<R> drawn = element(ring, shape, family);
  return drawn.is_zero() ? ring.from_integer(1) : drawn;
}

template <EuclideanRing R>
Vector<R> vector(const R& ring, std::size_t length, const Shape& shape, Family family) {
  const Shape row = Shape::exactly(1, length).with_bits(shape.bits).with_degree(shape.degree);
  return matrix(ring, row, family).row_vector(0);
}

template <EuclideanRing R>
Matrix<R> matrix(const R& ring, const Shape& shape, Family family) {
  return *gen::matrices(ring, shape, family);
}

template <EuclideanRing R>
oracle::Unimodular<R> unimodular(const R& ring, std::size_t size) {
  return *gen::unimodular_matrices(ring, size);
}

template <EuclideanRing R>
oracle::Planted<R> planted(const R& ring, const Shape& shape) {
  return *gen::planted_matrices(ring, shape);
}

template <EuclideanRing R>
oracle::Planted<R> rank_deficient(const R& ring, const Shape& shape) {
  return *gen::rank_deficient_matrices(ring, shape);
}

template <EuclideanRing R>
oracle::System<R> system(const R& ring, const Shape& shape, Family family) {
  return *gen::systems(ring, shape, family);
}

template <EuclideanRing R>
oracle::SolvableSystem<R> solvable_system(const R& ring, const Shape& shape, Family family) {
  return *gen::solvable_systems(ring, shape, family);
}

template <EuclideanRing R>
oracle::System<R> unsolvable_system(const R& ring, const Shape& shape) {
  return *gen::unsolvable_systems(ring, shape);
}

#define LATCERT_INSTANTIATE(R)                                                        \
  template Element<R> element(const R&, const Shape&, Family);                        \
  template Element<R> nonzero_element(const R&, const Shape&, Family);                \
  template Vector<R> vector(const R&, std::size_t, const Shape&, Family);             \
  template Matrix<R> matrix(const R&, const Shape&, Family);                          \
  template oracle::Unimodular<R> unimodular(const R&, std::size_t);                   \
  template oracle::Planted<R> planted(const R&, const Shape&);                        \
  template oracle::Planted<R> rank_deficient(const R&, const Shape&);                 \
  template oracle::System<R> system(const R&, const Shape&, Family);                  \
  template oracle::SolvableSystem<R> solvable_system(const R&, const Shape&, Family); \
  template oracle::System<R> unsolvable_system(const R&, const Shape&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace pick
}  // namespace latcert::testing
