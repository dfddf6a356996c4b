// Claims as people paste and save them: each is judged in full, or refused.
#include "io/text.hpp"
#include "latcert/io/read.hpp"
#include "latcert/oracle/judge.hpp"
#include "running.hpp"

namespace latcert::testing {
namespace {

using oracle::Task;

// A problem over Z or Z/d, and the convention of its claims.
struct Question {
  Task task;
  const char* a;
  const char* convention = "latcert";
  IntegerVector b = {};
  int modulus = 0;

  // "correct: ...", "wrong: ..." or "unreadable: ...".
  [[nodiscard]] std::string verdict(const std::string& claim) const {
    const oracle::Problem<Integers> problem = {
        task, io::to_matrix(io::read_table(a, "A"), Integers{}), b, modulus};
    try {
      const oracle::Judgement judgement =
          oracle::judge_text(problem, {claim}, oracle::convention_named(convention));
      return (judgement ? "correct: " : "wrong: ") + judgement.reason;
    } catch (const InputError& error) {
      return std::string("unreadable: ") + error.what();
    }
  }

  void expect(const char* start, const Words& claims, const char* part = ":") const {
    for (const std::string& claim : claims) {
      const std::string said = verdict(claim);
      INFO(io::printable(claim.substr(0, 200)) << "\n" << said);
      CHECK((said.starts_with(start) && io::contains(said, part)));
    }
  }
};

// The text as Windows saves it, and as it is pasted from a web page.
Words saved_forms(const std::string& text) {
  const std::string lines = io::replaced(text, "\n", "\r\n") + "\r\n";
  return {text, with_byte_order_mark(lines), in_utf16(lines), "# mine\n" + text,
          "```\n" + text + "\n```\n"};
}

std::string repeated_text(const std::string& piece, std::size_t count) {
  return io::replaced(std::string(count, '.'), ".", piece);
}

}  // namespace

TEST_CASE("Every key of a claim is judged, however the claim is saved or introduced") {
  const Question hermite = {Task::hnf, "[2,4; 3,5]"};
  for (const char* pattern :
       {R"({"H": [[1,1],[0,2]], "U": @})", R"(result = {"H": [[1,1],[0,2]], "U": @};)",
        "My solver\n{\"U\": @,\n \"H\": [[1,1],[0,2]]}", "{'H': array([[1,1],[0,2]]), 'U': @}",
        "My solver (v2)\nU: @\nH:\n1 1\n0 2", "H = [[1,1],[0,2]]\nU = @", "([[1,1],[0,2]], @)",
        "gap> f(A);\nrec( normal := [ [ 1, 1 ], [ 0, 2 ] ],\n  rowtrans := @ )\ngap> "}) {
    hermite.expect("correct", saved_forms(io::replaced(pattern, "@", "[[-1,1],[3,-2]]")), "U*A");
    hermite.expect("wrong", saved_forms(io::replaced(pattern, "@", "[[1,0],[0,1]]")), "U*A");
  }
  hermite.expect("wrong", saved_forms("rank = 7\nH =\n1 1\n0 2"), "the rank is 2, not 7");
  hermite.expect("unreadable", {R"(Run [a]: {"H": [[1,1],[0,2]], "rank": 7})"}, "whole claim");
  hermite.expect("correct", {"HNF:\n1 1\n0 2", "M = [1 1; 0 2];",
                             R"({"rows": 2, "columns": 2, "entries": [[0,0,1],[0,1,1],[1,1,2]]})"});
}

TEST_CASE("A claim that there is no solution is read in each of its spellings") {
  const Words denials =
      joined(saved_forms("none"), {"No solution", "\"none\"", "x = fail;", R"({"solution": null})",
                                   "{'solvable': False, 'solution': None, 'basis': None}",
                                   R"({"solvable": false, "solution": [], "basis": []})"});
  Question{Task::solve, "[[2,4]]", "latcert", {3}}.expect("correct", denials);
  Question{Task::solve, "[[2,4]]", "latcert", {2}}.expect("wrong", denials, "has the solution");
  Question{Task::solve, "[[]]", "latcert", {3}}.expect("correct", denials);
  Question{Task::solve, "[[]]", "latcert", {0}}.expect("correct",
                                                       {"", "solvable: yes\nsolution: none"});
  Question{Task::solve, "[[2,4]]", "pari", {3}}.expect("correct", {"0", "%3 = 0", "[]~"});
  Question{Task::solve, "[[2,4]]", "latcert", {3}}.expect("unreadable", {"", "[]"}, "word none");
}

TEST_CASE("Equations are not taken for a vector of their coefficients") {
  const Question system = {Task::solve, "[[1,1]]", "latcert", {6}};
  system.expect("wrong", {"x = 5"}, "has length 1");
  system.expect("unreadable", {"2x = 4"}, "equations");
  system.expect("correct", {"x = (2, 4)"});
  Question{Task::kernel, "[1,-1,0; 0,0,1]"}.expect("unreadable", {"x + y = 0"}, "equations");
}

TEST_CASE("A determinant may have a label or a wrapper, and a decimal is judged by its value") {
  const Question det = {Task::det, "[1,2; 3,4]"};
  det.expect("correct", {"%1 = -2", "ans = -2", "Out[3]: -2", "det = -2", "np.float64(-2.0)",
                         "-0.2e1", "\xE2\x88\x92" + std::string("2")});
  det.expect("wrong", {"np.float64(-2.0000000000000004)", "6.661338147750939e-16", "-1.55e1"},
             "is not an integer");
  det.expect("unreadable", {"1.234"}, "ambiguous");
  const Question modular = {Task::det, "[1,2; 3,4]", "pari", {}, 7};
  modular.expect("correct", {"Mod(5, 7)", "ZmodnZObj( 5, 7 )"});
  modular.expect("unreadable", {"Mod(5, 6)"});
  Question{Task::solve, "[[2]]", "latcert", {1}}.expect("unreadable", {"witness: 0.5"}, "fraction");
}

TEST_CASE("A number that GAP or gp has broken over lines is joined") {
  const std::string start = "1" + std::string(59, '0');
  const std::string a = start + "7";
  const Question det = {Task::det, a.c_str()};
  det.expect("correct", {start + "\\\n7\n", start + "\n7\n"});
  det.expect("unreadable", {"1\n" + a.substr(1)});
  Question{Task::hnf, a.c_str(), "pari"}.expect("correct", {"[Mat(" + start + "\n7), Ma\nt(1)]"});
}

TEST_CASE("No vectors are no vectors, in any shape") {
  const Words empty = {"[[]]", "Matrix(2, 0, [])", "[;]", "array([], shape=(0, 2), dtype=int64)"};
  for (const char* convention : {"latcert", "pari"}) {
    Question{Task::kernel, "[1,0; 0,1]", convention}.expect("correct", empty);
    Question{Task::kernel, "[1,0; 0,0]", convention}.expect("wrong", empty, "rank 0 instead of 1");
  }
}

TEST_CASE("A group may be written as any sum of cyclic ones") {
  const Words sums = {"Z/2 x Z/6", "Z/2Z + Z/6Z", "Z_2 \xE2\x8A\x95 Z_6", "C2 x C2 x C3"};
  Question{Task::group, "[2,0; 0,6]"}.expect("correct", sums);
  Question{Task::group, "[[12]]"}.expect("wrong", sums);
  Question{Task::group, "[[1]]"}.expect("wrong", {"0"}, "0 is a free factor");
  const Question qudit = {Task::symplectic, "[[0,0]]", "latcert", {}, 6};
  qudit.expect("correct", {"logical_group: Z/6 + Z/6", "logical_group: 1 2 3 2 3"});
  qudit.expect("wrong", {"logical_group: Z/36", "logical_group: 0"});
  Question{Task::symplectic, "[[1,0]]", "latcert", {}, 6}.expect("correct", {"logical_group: 0"});
}

TEST_CASE("The output of a runaway solver is judged without a matrix of its length squared") {
  const Question group = {Task::group, "[[6]]"};
  group.expect("correct", {repeated_text("1 ", 10000) + "2 3"});
  group.expect("wrong", {repeated_text("2 ", 10000), repeated_text("0 ", 10000)}, "10000 factors");
  Question{Task::kernel, "[[1,1]]"}.expect("wrong", {repeated_text("1 -1\n", 10000)}, "no basis");
}

// The matrices and results are those of examples in Sage's reference manual. Where it prints the
// members of a tuple one by one, they are also put together here as Sage would.
TEST_CASE("The sage convention is that of Sage's manual") {
  Question{Task::hnf, "[1,2; 3,4]", "sage"}.expect("correct", {"[1 0]\n[0 2]"});
  Question{Task::hnf, "[0,1,2; 3,4,5; 6,7,8]", "sage"}.expect(
      "correct", {"[ 3  0 -3]\n[ 0  1  2]\n[ 0  0  0]"});
  const Question tall = {Task::hnf, "[1,2,3; 4,5,6; 7,8,9; 10,11,12; 13,14,15]", "sage"};
  const std::string pair = "(\n[1 2 3]  [  0   0   0   4  -3]\n[0 3 6], [  0   0   0  13 -10]\n)";
  tall.expect("correct", {pair}, "U*A = H holds");
  tall.expect("wrong", {io::replaced(pair, "13", "12")}, "U*A = H fails");

  Question{Task::snf, "[0,1,2; 3,4,5; 6,7,8]", "sage"}.expect("correct", {"[1, 3, 0]"});
  Question{Task::snf, "[3,0; 0,1; 1,0]", "sage"}.expect("correct", {"[1, 1, 0]"});
  const std::string triple =
      "(\n[1 0]  [ 0  2 -1]         \n[0 2]  [ 0 -1  1]  [-1  1]\n[0 0], [ 1 -2  1], [ 1  0]\n)";
  Question{Task::snf, "[0,1; 2,3; 4,5]", "sage"}.expect(
      "correct",
      {triple, "([1 0]\n[0 2]\n[0 0], [ 0  2 -1]\n[ 0 -1  1]\n[ 1 -2  1], [-1  1]\n[ 1  0])"},
      "U*A*V = form holds");
  Question{Task::snf, "[0,1; 2,3; 4,5]"}.expect("unreadable", {triple}, "--convention sage");

  Question{Task::kernel, "[0,1,2,3; 4,5,6,7; 8,9,10,11; 12,13,14,15]", "sage"}.expect(
      "correct", {"Free module of degree 4 and rank 2 over Integer Ring\nEchelon basis matrix:\n"
                  "[ 1  0 -3  2]\n[ 0  1 -2  1]"});
  // That kernel is the same on both sides. This one, of the manual's right kernel, is not.
  const std::string basis = "[ 26 -31  30 -21  -2  10]\n[-47 -13  48 -14 -11  18]";
  Question{Task::kernel, "[4,1,0,4; 7,0,1,7; 9,5,0,6; 7,8,1,5; 5,9,9,1; 0,1,7,4]", "sage"}.expect(
      "correct", {basis});
  Question{Task::solve, "[1,0; 0,1; 1,1]", "sage", {1, 1, 0}, 2}.expect("correct", {"(1, 1)"});
  Question{Task::group, "[2,4,0; 9,12,0; 0,0,4]", "sage"}.expect(
      "correct", {"Finitely generated module V/W over Integer Ring with invariants (4, 12)"});
}

TEST_CASE("What Sage 10.9 displays is judged") {
  // Too wide for one band of matrices.
  const std::string triple =
      "(\n[    1     0     0]  [         12     7*I + 4]\n"
      "[    0 I - 1     0], [275*I - 248 -53*I - 243],\n\n"
      "[   12*I + 62 -907*I + 556   -35*I - 10]\n[           0          911   -23*I + 21]\n"
      "[          -1 -772*I - 586    -3*I - 33]\n)";
  const oracle::Problem<GaussianIntegers> problem = {
      Task::snf, io::to_matrix(io::read_table("[-4, -5i-5, 5i-5; -5i+3, 5i+1, i-2]", "A"),
                               GaussianIntegers{})};
  const oracle::Convention& sage = oracle::convention_named("sage");
  CHECK(static_cast<bool>(oracle::judge_text(problem, {triple}, sage)));
  CHECK_FALSE(oracle::judge_text(problem, {io::replaced(triple, "911", "912")}, sage));
  Question{Task::snf, "[0,1; 2,3; 4,5]", "sage"}.expect(
      "correct",
      saved_forms("(\n[1 0]\n[0 2]\n[0 0],\n\n[ 0  2 -1]\n[ 0 -1  1]  [-1  1]\n"
                  "[ 1 -2  1], [ 1  0]\n)"),
      "U*A*V = form holds");

  const Question one_unknown = {Task::solve, "[-7; -5]", "sage", {14, 10}};
  one_unknown.expect("correct", saved_forms("(-2)"));
  one_unknown.expect("wrong", {"(2)"});
  Question{Task::solve, "[-7; -5]", "latcert", {14, 10}}.expect("unreadable", {"(2)"}, "ambiguous");
  Question{Task::kernel, "Mat([0, 0])", "sage"}.expect("correct", {"[(1)]", "[\n(1)\n]"});
  Question{Task::kernel, "Mat([0, 0])", "sage"}.expect("wrong", {"[(2)]"});
  Question{Task::group, "[2; 3]", "sage"}.expect("correct", {"Trivial Abelian group"});
  Question{Task::group, "[2; 4]", "sage"}.expect("wrong", {"Trivial Abelian group"});
}

}  // namespace latcert::testing
