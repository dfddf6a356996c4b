// Known answers: worked examples, inputs on which public solvers went wrong, and public samples.
#include "latcert/api/normal_form.hpp"
#include "latcert/io/read.hpp"
#include "support/catch.hpp"
#include "support/certificates.hpp"
#include "support/environment.hpp"
#include "support/process.hpp"
#include "support/temporary.hpp"

namespace latcert::testing {
namespace {

// The certificate itself, after its file has passed both checkers.
template <Certificate C>
C filed(C certificate) {
  expect_accepted(certificate);
  return certificate;
}

template <EuclideanRing R>
Matrix<R> matrix_in(const R& ring, const std::string& text) {
  return io::to_matrix(io::read_table(text, "test"), ring);
}

}  // namespace

TEST_CASE("The system of Lattices I, 2.10, has the lecture's solutions") {
  const auto answer = filed(solve(IntegerMatrix{{3, 6, 1}, {4, 5, 5}}, {3, 2}));
  REQUIRE(answer.solvable);
  CHECK(answer.basis == IntegerMatrix{{25, -11, -9}});
  CHECK(IntegerMatrix::from_row({}, answer.solution) ==
        IntegerMatrix{{-117, 52, 42}} + answer.basis.scaled(5));
}

TEST_CASE("Inputs from public bug reports get the right answers") {
  const auto invariants = [](const IntegerMatrix& a) { return filed(smith(a)).invariants; };
  const auto form = [](const IntegerMatrix& a) { return filed(hermite(a)).form; };
  // AbstractAlgebra.jl 320, and SymPy's pull request 17451.
  CHECK(invariants({{2, 0, 68}, {0, 4, 36}, {0, 0, 97}}) == IntegerVector{1, 2, 388});
  CHECK(invariants({{2, 0, 0}, {0, 2, 0}, {4, 0, 3}}) == IntegerVector{1, 2, 6});
  // AbstractAlgebra.jl 438, Diophantine 2 and SymPy 23410.
  CHECK(form({{4, 6, 2}, {0, 0, 10}, {0, 5, 3}}) ==
        IntegerMatrix{{4, 1, 9}, {0, 5, 3}, {0, 0, 10}});
  CHECK(form({{0, 1, 0, 1}, {-1, 0, 1, 0}}) == IntegerMatrix{{1, 0, -1, 0}, {0, 1, 0, 1}});
  CHECK(form({{5, 8, 12}, {0, 0, 1}}) == IntegerMatrix{{5, 8, 0}, {0, 0, 1}});
  // SymPy 9539.
  CHECK(filed(kernel(IntegerMatrix{{6, 20, 9, -1}})).basis ==
        IntegerMatrix{{1, 0, 0, 6}, {0, 1, 0, 20}, {0, 0, 1, 9}});
  // Sage 40210 and Diophantine 7.
  CHECK_FALSE(filed(solve(IntegerMatrix{{1}, {2}, {3}}, {1, 1, 1})).solvable);
  CHECK(filed(solve(IntegerMatrix{{2, 1}, {3, 1}}, {12, 13})).solution == IntegerVector{1, 10});
  // LinBox 104 and Julia 40128.
  CHECK(filed(determinant(IntegerMatrix{{67108864}})).value == 67108864);
  CHECK(filed(determinant(IntegerMatrix{{4, 7, 8}, {5, 1, 0}, {6, 0, 1}})).value == -79);
  // Macaulay2 2563.
  const auto pruned = filed(group(IntegerMatrix{{2, -1, -1}, {-1, 2, -1}}));
  CHECK(pruned.torsion == IntegerVector{3});
  CHECK(pruned.free_rank == 1);
  CHECK(pruned.map.column_range(0, 1) == pruned.map.column_range(0, 1).reduced_modulo(3));
}

TEST_CASE("Matrices without rows or columns have answers") {
  for (const IntegerMatrix& a :
       {IntegerMatrix(), IntegerMatrix({}, 0, 3), IntegerMatrix({}, 3, 0)}) {
    CAPTURE(a.shape());
    for (const Transforms transforms : {Transforms::omit, Transforms::include}) {
      CHECK(filed(hermite(a, transforms)).form == a);
      CHECK(filed(smith(a, transforms)).invariants.empty());
    }
    CHECK(filed(kernel(a)).basis == IntegerMatrix::identity({}, a.columns()));
    CHECK(filed(group(a)).free_rank == a.columns());
    CHECK(filed(solve(a, IntegerVector(a.rows(), 1))).solvable == (a.rows() == 0));
  }
  CHECK(filed(determinant(IntegerMatrix())).value == 1);
  CHECK_THROWS_AS(determinant(IntegerMatrix({}, 0, 3)), InputError);
  CHECK_THROWS_AS(solve(IntegerMatrix{{1}}, {1, 2}), InputError);
}

TEST_CASE("The Smith transforms of a diagonal matrix stay near the size of its determinant") {
  IntegerVector diagonal;
  for (std::size_t k = 1; k <= 60; ++k) diagonal.push_back(power_mod(5, k + 8, 999'983));
  const IntegerMatrix a = IntegerMatrix::diagonal({}, diagonal, 60, 60);
  const auto answer = smith(a, Transforms::include);
  std::size_t bits = 0;
  for (const Integer& entry : answer.right->entries()) bits = std::max(bits, entry.bits());
  CHECK(bits < 4 * determinant(a).value.bits());
}

TEST_CASE("The other rings have their textbook answers") {
  const auto answer = [](const auto& certificate) {
    return answer_json(filed(certificate)).dump();
  };
  // The invariant factors of x·I - B are those of the rational canonical form of B.
  const std::string characteristic = "[[x-2, -1, 0], [0, x-2, 0], [0, 0, x-2]]";
  CHECK(answer(smith(matrix_in(RationalPolynomials{}, characteristic))) ==
        R"({"invariants":["1","x-2","x^2-4*x+4"],"rank":3})");
  CHECK(answer(smith(matrix_in(prime_field_polynomials(2), characteristic))) ==
        R"({"invariants":["1","x","x^2"],"rank":3})");
  // 5 splits in Z[i], and 2 ramifies.
  CHECK(answer(smith(matrix_in(GaussianIntegers{}, "[[2+i, 0], [0, 2-i]]"))) ==
        R"({"invariants":["1","5"],"rank":2})");
  CHECK(answer(solve(matrix_in(GaussianIntegers{}, "[[2, 1+i]]"), {Gaussian{1, 0}})) ==
        R"json({"solvable":false,"witness":["(-i)/(1+i)"]})json");
}

TEST_CASE("The kernels of 4ti2's samples are its lattices, and the saved certificates verify") {
  const auto folder = sample_path("4ti2");
  if (!folder) return;
  const TemporaryFile saved;
  for (const char* name :
       {"333", "334", "335", "344", "cuww1", "cuww2", "cuww3", "cuww4", "cuww5", "grin"}) {
    CAPTURE(name);
    const std::string stem = *folder + "/" + name;
    REQUIRE(run_latcert({"kernel", stem + ".mat", "--cert", saved.path()}).status == 0);
    CHECK(run_latcert({"verify", saved.path(), "--input", stem + ".mat"}).status == 0);
    const IntegerMatrix expected =
        io::to_matrix(io::read_table_file(stem + ".lat.chk"), Integers{});
    CHECK(filed(from_json<KernelCertificate<Integers>>(Json::parse(saved.read()))).basis ==
          hermite(expected).form);
  }
}

}  // namespace latcert::testing
