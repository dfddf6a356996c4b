// The entries of the standard corpus. An id, once released, keeps its problem.
#include "latcert/api/normal_form.hpp"
#include "latcert/io/read.hpp"
#include "latcert/oracle/corpus.hpp"
#include "latcert/oracle/sample/matrices.hpp"
#include "oracle/sample/posed.hpp"

namespace latcert::oracle {
namespace {

struct ListedProblem {
  const char* name;
  const char* matrix;
  const char* rhs = nullptr;  // By default, the sum of the columns.
};

// A trap is named after the public report of a solver that failed on it.
constexpr std::array<ListedProblem, 33> kListedProblems = {{
    {"paper/szechtman-1", "[2,3,5,4; 3,-5,2,-7]"},
    {"paper/szechtman-2", "[1,1,1,1,2,3; 1,3,7,4,5,6; 1,9,49,7,8,9]"},
    {"paper/szechtman-3", "[12,24,36,-4,12,44; 24,36,12,-2,10,20; 36,12,24,0,20,44]"},
    {"paper/one-equation-1", "[[6,10,15]]"},
    {"paper/one-equation-2", "[[12,20,10,15]]"},
    {"paper/lattices-2.7", "[3,-4,2; 1,0,7]"},
    {"paper/lattices-2.10", "[3,6,1; 4,5,5]", "[3,2]"},
    {"paper/monin-6.3", "[-1,-1,-6; 2,0,2; 3,-1,-2]"},
    {"trap/abstractalgebra-320", "[2,0,68; 0,4,36; 0,0,97]"},
    {"trap/abstractalgebra-438", "[4,6,2; 0,0,10; 0,5,3]"},
    {"trap/diophantine-2", "[0,1,0,1; -1,0,1,0]"},
    {"trap/diophantine-7", "[2,1; 3,1]", "[12,13]"},
    {"trap/sympy-23410", "[5,8,12; 0,0,1]"},
    {"trap/sympy-17451", "[2,0,0; 0,2,0; 4,0,3]"},
    {"trap/sympy-9539", "[[6,20,9,-1]]"},
    {"trap/oscar-4293", "[4,2,6; 4,5,6; 8,8,2]"},
    {"trap/gap-3614", "[[2]]"},
    {"trap/sage-40210", "[1; 2; 3]", "[1,1,1]"},
    {"trap/nemo-504", "[4,3; 3,4]", "[1,0]"},
    {"trap/linbox-104", "[[67108864]]"},
    {"trap/julia-40128", "[4,7,8; 5,1,0; 6,0,1]"},
    {"trap/macaulay2-2563", "[2,-1,-1; -1,2,-1]"},
    {"trap/tall-kernel", "[0; 0; 0; 2; 3]"},
    {"trap/rational-solution", "[2,4; 6,2]", "[1,3]"},
    {"trap/howell-extra-row", "[[2,1]]"},
    {"trap/not-nearly-symplectic", "[2,0,0,0; 0,4,2,0]"},
    {"trap/least-word", "[-9223372036854775808,-1; 1,9223372036854775807]"},
    {"trap/past-doubles", "[9007199254740993,9007199254740992; 1,1]"},
    {"edge/minus-one", "[[-1]]"},
    {"edge/zero-column", "[0,2; 0,3]"},
    {"edge/zero-row", "[0,0; 2,3]", "[1,0]"},
    {"edge/repeated-row", "[2,4; 2,4]", "[2,4]"},
    {"edge/coprime-diagonal", "[2,0; 0,3]"},
}};

template <class R>
class SuiteWriter {
 public:
  SuiteWriter(const Problem<R>& blank, const std::function<void(const CorpusEntry&)>& visit)
      : blank_(blank), ring_(blank.matrix.ring()), visit_(visit) {}

  void add_fixed() const {
    for (const ListedProblem& listed : kListedProblems) {
      // Integers are units or zero among polynomials, where they would test little.
      if (!std::is_same_v<R, Integers> && !std::string_view(listed.name).starts_with("edge/"))
        continue;
      const Matrix<R> a = io::to_matrix(io::read_table(listed.matrix, listed.name), ring_);
      add(listed.name, a,
          listed.rhs == nullptr ? column_sum(a)
                                : io::to_vector(io::read_table(listed.rhs, listed.name), ring_));
    }
    for (const auto& [m, n] :
         {std::pair{0U, 0U}, {0U, 2U}, {2U, 0U}, {1U, 1U}, {2U, 2U}, {3U, 2U}}) {
      const Matrix<R> zero(ring_, m, n);
      add("edge/zero-" + zero.shape(), zero, Vector<R>(m));
    }
    if constexpr (std::is_same_v<R, Integers>) {
      // Elimination by gcds alone takes the entries of such a matrix to thousands of digits.
      Dice dice(27);
      const Matrix<R> a =
          sample_matrix(dice, ring_, Shape::exactly(27, 25).with_bits(3), Family::small);
      add("trap/coefficient-growth", a, column_sum(a));
    }
  }

  void add_seeded(std::uint64_t seed, std::size_t cases) const {
    const std::size_t size = std::is_same_v<R, Integers> ? 6 : 4;
    const Shape shape = shape_for(blank_.task, Shape::nonempty(size, size));
    for (std::size_t family = 0; family < kFamilyNames.size(); ++family) {
      if (static_cast<Family>(family) == Family::empty) continue;
      for (std::size_t k = 0; k < cases; ++k) {
        Dice dice(Dice(seed, family).next(), k);
        visit_({id(std::string(kFamilyNames.at(family)) + '/' + std::to_string(seed) + '-' +
                   std::to_string(k + 1)),
                posed(blank_, sample_system(dice, ring_, shape, static_cast<Family>(family)))});
      }
    }
  }

 private:
  [[nodiscard]] std::string id(const std::string& name) const {
    return task_name(blank_.task) + '/' + ring_name(ring_of(blank_)) + '/' + name;
  }

  [[nodiscard]] Vector<R> column_sum(const Matrix<R>& a) const {
    return a * Vector<R>(a.columns(), ring_.from_integer(1));
  }

  void add(const std::string& name, const Matrix<R>& a, const Vector<R>& b) const {
    if (blank_.task == Task::det && a.rows() != a.columns()) return;
    if (blank_.task == Task::symplectic && a.columns() % 2 != 0) return;
    visit_({id(name), posed<R>(blank_, {a, b})});
  }

  const Problem<R>& blank_;
  R ring_;
  const std::function<void(const CorpusEntry&)>& visit_;
};

}  // namespace

std::vector<AnyRing> corpus_rings() {
  return {Integers{},  GaussianIntegers{}, RationalPolynomials{},     prime_field_polynomials(7),
          Residues{6}, Residues{8},        Residues{Integer(1) << 64}};
}

void for_each_corpus_entry(const AnyProblem& blank, std::uint64_t seed, std::size_t cases,
                           const std::function<void(const CorpusEntry&)>& visit) {
  std::visit(
      [&]<class R>(const Problem<R>& problem) {
        const SuiteWriter<R> writer(problem, visit);
        writer.add_fixed();
        writer.add_seeded(seed, cases);
      },
      blank);
}

}  // namespace latcert::oracle
