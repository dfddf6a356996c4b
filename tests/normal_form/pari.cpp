// Seeded random matrices against PARI/GP, which shares no code with latcert but GMP.
#include <random>
#include <sstream>

#include "latcert/api/normal_form.hpp"
#include "support/catch.hpp"
#include "support/environment.hpp"
#include "support/process.hpp"

namespace latcert::testing {
namespace {

// PARI's Hermite form is by columns and ends at the bottom right; reversing both ways gives ours.
constexpr const char* kPariPrelude = R"(
flip(M) = my([m, n] = matsize(M)); matrix(m, n, i, j, M[m + 1 - i, n + 1 - j]);
flat(M) = my([m, n] = matsize(M)); vector(m * n, k, M[(k - 1) \ n + 1, (k - 1) % n + 1]);
byrows(C) = if(#C == 0, [], flat(flip(mathnf(flip(C)))~));
{ answers(A, b) = my(d = Vecrev(select(x -> x, matsnf(A))));
  print([byrows(A~), d, byrows(matkerint(A)), [if(#A == #A~, matdet(A), 0)],
         [mathnf(concat(A, b)) == mathnf(A)]]); }
)";

std::string pari_list(std::span<const Integer> values) {
  std::string text;
  for (const Integer& value : values) text += (text.empty() ? "" : ", ") + to_string(value);
  return '[' + text + ']';
}

IntegerMatrix seeded_matrix(std::mt19937_64& random, std::size_t rows, std::size_t columns) {
  const std::size_t bits = std::array<std::size_t, 5>{1, 2, 4, 8, 62}[random() % 5];
  const std::size_t zeros_in_four = random() % 3;
  IntegerMatrix a({}, rows, columns);
  for (Integer& entry : a.entries()) {
    if (random() % 4 >= zeros_in_four)
      entry = Integer(random() >> (63 - bits)) - (Integer(1) << bits);
  }
  return a;
}

std::string answers_as_pari_prints(const IntegerMatrix& a, const IntegerVector& b) {
  const auto form = hermite(a);
  const IntegerVector det{a.rows() == a.columns() ? determinant(a).value : 0};
  return '[' + pari_list(form.form.row_range(0, form.rank).entries()) + ", " +
         pari_list(smith(a).invariants) + ", " + pari_list(kernel(a).basis.entries()) + ", " +
         pari_list(det) + (solve(a, b).solvable ? ", [1]]" : ", [0]]");
}

}  // namespace

TEST_CASE("2,000 random matrices agree with PARI/GP", "[volume]") {
  const auto gp = peer_program("gp");
  if (!gp) return;
  std::mt19937_64 random(2026);
  std::string script = kPariPrelude;
  std::vector<std::array<std::string, 2>> cases;
  for (std::size_t k = 0; k < 2000; ++k) {
    // Each hundredth is large enough for the tuned path, and each third has a low rank.
    const std::size_t least = k % 100 == 0 ? 25 : 1;
    const std::size_t m = least + random() % 8;
    const std::size_t n = k % 4 == 1 ? m : least + random() % 8;
    IntegerMatrix a = seeded_matrix(random, m, n);
    if (k % 3 == 2) {
      const IntegerMatrix mixing = seeded_matrix(random, m, (m + 1) / 2);
      a = mixing * a.row_range(0, mixing.columns());
    }
    IntegerVector b = a * seeded_matrix(random, 1, n).row_vector(0);
    b[0] += random() % 2;
    const std::string call = "v = " + pari_list(a.entries()) + "; answers(matrix(" +
                             std::to_string(m) + ", " + std::to_string(n) + ", i, j, v[(i - 1) * " +
                             std::to_string(n) + " + j]), " + pari_list(b) + "~);\n";
    script += call;
    cases.push_back({call, answers_as_pari_prints(a, b)});
  }
  const Outcome pari = run_program({*gp, "-q", "-f", "-s", "64M"}, script);
  INFO(pari.err);
  std::istringstream lines(pari.out);
  for (const auto& known : cases) {
    std::string line;
    std::getline(lines, line);
    CAPTURE(known[0]);
    REQUIRE(line == known[1]);
  }
}

}  // namespace latcert::testing
