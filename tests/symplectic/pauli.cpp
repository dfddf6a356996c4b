#include "latcert/io/pauli.hpp"

#include "latcert/core/error.hpp"
#include "support/catch.hpp"

namespace latcert::testing {
namespace {

IntegerMatrix paulis(std::string_view text, const io::PauliOptions& options = {}) {
  return io::read_pauli(text, "code.txt", options).vectors;
}

TEST_CASE("Pauli strings give one qudit to each letter") {
  const IntegerMatrix expected{{1, 0, 1, 1, 0, 1, 0, 0}};
  for (const char* text : {"XYZI", "XYZ_", "X Y Z I", "XY ZI", "X⊗Y ⊗ Z⊗I", "X(XZ)ZI", "+XYZI\r\n",
                           "\xEF\xBB\xBF# a comment\n\n  XYZI  # another\n", "['XYZI']"}) {
    INFO(text);
    CHECK(io::looks_like_pauli(text));
    CHECK(paulis(text) == expected);
  }
  CHECK(paulis("XYZI", {QuditLayout::xz()}) == IntegerMatrix{{1, 1, 0, 0, 0, 1, 1, 0}});
  CHECK(paulis("[\n  \"XI\", \"IZ\",\n]") == IntegerMatrix{{1, 0, 0, 0}, {0, 0, 0, 1}});
}

TEST_CASE("Pauli operators may have the encodings and line ends of any matrix file") {
  using std::string_view_literals::operator""sv;
  for (const std::string_view bytes : {"X\rZ\r"sv, "\xFF\xFEX\0\r\0\n\0Z\0"sv}) {
    CHECK(io::looks_like_pauli(bytes));
    CHECK(paulis(bytes) == IntegerMatrix{{1, 0}, {0, 1}});
  }
  CHECK_FALSE(io::looks_like_pauli("X\x01"));
}

TEST_CASE("Powers of Pauli operators have several spellings") {
  for (const char* text :
       {"X^2 Z^-1 I", "X^2Z^-1I", "X^{2} Z^{-1} I", "X^(2) Z† I", "X(2) Z(-1) I", "X^2 Z^† X^0"}) {
    INFO(text);
    CHECK(paulis(text) == IntegerMatrix{{2, 0, 0, -1, 0, 0}});
  }
  CHECK(paulis("X(2)*Z(1)") == IntegerMatrix{{2, 1}});
  CHECK(paulis("X² Z") == IntegerMatrix{{2, 0, 0, 1}});
  CHECK(paulis("X(2)*Z(1) Y(3) Z * X^2") == IntegerMatrix{{2, 1, 3, 3, 2, 1}});
  CHECK(paulis("X^18446744073709551616") == IntegerMatrix{{power(2, 64), 0}});
}

TEST_CASE("Phases are dropped with a note") {
  for (const char* text : {"-XZ", "iXZ", "-iXZ", "+i XZ", "-1*XZ", "1j*XZ", "w^2 XZ", "ω^-1*XZ"}) {
    INFO(text);
    const io::PauliList list = io::read_pauli(text, "code.txt");
    CHECK(list.vectors == IntegerMatrix{{1, 0, 0, 1}});
    CHECK(list.notes == std::vector<std::string>{"code.txt: phases are ignored"});
  }
  CHECK(io::read_pauli("+XZ", "code.txt").notes.empty());
}

TEST_CASE("A word such as XZ is one qudit or two, whichever alone fits") {
  CHECK(paulis("X^2Z I\nI Z") == IntegerMatrix{{2, 1, 0, 0}, {0, 0, 0, 1}});
  CHECK(paulis("XZ I\nZZZ").columns() == 6);
  CHECK_THROWS_WITH(paulis("XZ I\nI ZX"), has_text("2 qudits if XZ is one, and 3 if it is two"));
  CHECK(paulis("XZ I", {{}, 2}) == IntegerMatrix{{1, 1, 0, 0}});
  CHECK(paulis("XZ I", {{}, 3}) == IntegerMatrix{{1, 0, 0, 1, 0, 0}});
}

TEST_CASE("Factors may name their qudits") {
  const IntegerMatrix expected{{1, 0, 0, 0, 0, 2}};
  for (const char* text : {"X1*Z3^2", "X_1 Z_{3}^2", "X0Z2Z2", "Z(q(2))^2*X(q(0))"}) {
    INFO(text);
    CHECK(paulis(text) == expected);
  }
  CHECK(paulis("X(2)*Z(1)", {{}, {}, {}, true}) == IntegerMatrix{{0, 1, 1, 0}});
  CHECK(paulis("X1\nI", {{}, 3, 0}) == IntegerMatrix{{0, 0, 1, 0, 0, 0}, {0, 0, 0, 0, 0, 0}});
  CHECK_THAT(io::read_pauli("X2*Z5", "code.txt").notes.at(0), has_text("1 to 5"));
  CHECK_THAT(io::read_pauli("X(2)*Z(1)", "code.txt").notes.at(0), has_text("--parentheses"));
}

TEST_CASE("Bad Pauli operators are refused with their line") {
  CHECK_THROWS_WITH(paulis("XX\n\nXQ"), has_text("code.txt, line 3: expected I, X, Y or Z"));
  CHECK_THROWS_WITH(paulis("XX\nZZZ"), has_text("line 2: the operator acts on 3 qudits, not 2"));
  CHECK_THROWS_WITH(paulis("X^ Z"), has_text("expected a number"));
  CHECK_THROWS_WITH(paulis("X(2 Z"), has_text("expected"));
  CHECK_THROWS_WITH(paulis("X*"), has_text("found the end"));
  CHECK_THROWS_WITH(paulis("(XZ"), has_text("found the end"));
  CHECK_THROWS_WITH(paulis("X,Z"), has_text("expected I, X, Y or Z"));
  CHECK_THROWS_WITH(paulis("X(0)*X(1)"), has_text("--parentheses qudits"));
  CHECK_THROWS_WITH(paulis("X2 Z I"), has_text("write a power as X^2"));
  CHECK_THROWS_WITH(paulis("X0", {{}, {}, 1}), has_text("no qudit 0"));
  CHECK_THROWS_WITH(paulis("X3", {{}, 2}), has_text("no qudit 3"));
  CHECK_THROWS_WITH(paulis("['XX' 'ZZ']"), has_text("one list"));
  CHECK_THROWS_WITH(paulis("['XX',\n'ZZ'"), has_text("line 2: the list is not closed"));
  CHECK_THROWS_WITH(paulis("['']"), has_text("found the end"));
  CHECK_THROWS_AS(paulis("X99999999999999999999999"), LimitError);
}

TEST_CASE("Files of numbers do not look like Pauli operators") {
  for (const char* text : {"", "# X\n", "1 0\n0 1", "X1 Z1\n1 0", "[[Z(3), Z(3)]]",
                           "X = [1, 0; 0, 1]", "%%MatrixMarket X"}) {
    INFO(text);
    CHECK_FALSE(io::looks_like_pauli(text));
  }
}

}  // namespace
}  // namespace latcert::testing
