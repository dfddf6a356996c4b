// Files as people and spreadsheets save them, and the ones that could mean two things.
#include "io/reading.hpp"
#include "latcert/io/lp.hpp"

namespace latcert::testing {
namespace {

std::string in_wide_units(std::u32string_view text, std::size_t unit, bool big_endian) {
  std::string bytes;
  for (const char32_t c : text) {
    for (std::size_t k = 0; k < unit; ++k) {
      bytes += static_cast<char>(c >> (8 * (big_endian ? unit - 1 - k : k)) & 0xFFU);
    }
  }
  return bytes;
}

}  // namespace

TEST_CASE("A saved file reads as the clean one does") {
  for (const char* text : {
           "\uFEFF3 -6 10\n4 5 0\n",
           "3 -6 10\r\n4 5 0\r\n",
           "3 -6 10\r4 5 0\r",
           "3 -6 10\r\r\n4 5 0\r\r\n\x1A",
           "\n\n  3   -6\t10  \n\n\t4 5 0",
           "# one\n% two\n// three\n3 -6 10 # four\n/* 1 2 3\n*/4 5 0 % five\n",
           "# C:\\data\\\n3 -6 10\n4 5 0\n",
           "Matrix of 12 March\n\n3 -6 10\n4 5 0\n",
           "Gr\366\337e\n3 -6 10\n4 5 0\n",
           "x y z\n3 -6 10\n4 5 0\n",
           "Example matrix 1\n3 -6 10\n4 5 0\n",
           "```csv\n3,-6,10\n4,5,0\n```\n",
           "\x1B[1;32m3 -6 10\n4 5 0\x1B[0m\n",
           ",,\nReport,,\n,,\n,,\nx1,x2,x3\n3,-6,10\n4,5,0\n,,\n",
           "sep=;\n3;-6;10\n4;5;0\n",
           "3,0;-6,00;10,0\n4,0;5,0;0,0\n",
           "\"a, b\",\"c #1\",d\n\"3\",\"-6\", \"10\"\n4,5,0\n",
           "3,-6,10,\n4,5,0,\n",
           "3,-6,10,,\n4,5,0\n",
           ",3,-6,10\n,4,5,0\n",
           "3\t\t-6\t\t10\n4\t\t5\t\t0\n",
           ",0,1,2\n0,3,-6,10\n1,4,5,0\n",
           "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",3,-6,10\n\"2\",4,5,0\n",
           "a b c\nr1 3 -6 10\nr2 4 5 0\n",
           "3 \u22126 10\n4\u00A05 \uFF10\n",
           "\u201C3\u201D,\u20136,\u200B10\n'4,=\"5\",-0\n",
           "+3 -6.0 1e1\n4. 50e-1 0.000\n",
           "03 -006 010\n4 5 00\n",
       }) {
    expect_read(text, "3 -6 10; 4 5 0");
  }
  expect_read("9007199254740993.0 1_000 1'000", "9007199254740993 1000 1000");
  expect_read("x#1 0\nx#2 7\n", "0; 7");
}

TEST_CASE("UTF-16 and UTF-32 are read with or without a byte-order mark") {
  for (const std::size_t unit : {2U, 4U}) {
    for (const bool big_endian : {false, true}) {
      expect_read(in_wide_units(U"\uFEFF3\t\u22126\r\n", unit, big_endian), "3 -6");
      expect_read(in_wide_units(U"3\t\u22126\r\n", unit, big_endian), "3 -6");
    }
  }
  expect_refused(in_wide_units(U"\uFEFF3 6", 2, false) + "1", "cut short");
}

TEST_CASE("A skipped line is never one that could be a row") {
  CHECK_THAT(notes_on("My data\nx,y,z\n1,2,3\n"), has_text("line 2 is read as a header row") &&
                                                      has_text("line 1 is skipped as a title"));
  CHECK(io::read_table("p,q\n1,2\n", "").column_names() == std::vector<std::string>{"p", "q"});
  CHECK(io::read_table("Relations of G\n1 2 3\n", "").column_names().empty());
  CHECK(notes_on("# title\n1 2 3\n").empty());
  for (const char* first :
       {"l 2 3", "1 2 O", "x 2 y", "NaN NaN NaN", "NA 2 3", "#N/A 2 3", "t t t", "one 1 2 3"}) {
    expect_refused(std::string(first) + "\n4 5 6\n7 8 9\n", "line 1");
  }
  expect_refused("1,2\n#DIV/0!,4\n", "line 2");
  expect_refused("1,2\n#####,4\n", "line 2");
  expect_refused("1 2\n3 4\nTotal 6\n", "line 3");
  expect_refused("x#1 5\nx#3 7\n", "expected number 2");
  expect_refused("1 (2)\n", "ambiguous");
  expect_refused("Table 1\n1 2\n", "--assume header-row");
  expect_read("Table 1\n1 2\n", "1 2", assuming("header-row"));
  expect_read("2023 2024\n1 2\n", "1 2", assuming("header-row"));
  expect_refused("a b\n1 3 4\n2 5 6\n", "--assume row-labels");
  expect_read("a b\n1 3 4\n2 5 6\n", "3 4; 5 6", assuming("row-labels"));
}

TEST_CASE("A first line that could be a shape is a row if the file is rectangular") {
  expect_read("1 2\n3 4\n", "1 2; 3 4");
  CHECK_THAT(notes_on("1 2\n3 4\n"),
             has_text("line 1 is read as a row") && has_text("--format headed"));
  CHECK(notes_on("1 2\n3 4\n", in_format("plain")).empty());
  CHECK(notes_on("2 2\n3 4\n").empty());
  expect_read("1 2\n3 4\n", "3 4", in_format("headed"));
  expect_read("1 2\n3 4\n# shape 1x2\n", "3 4");
  expect_refused("1 2\n3 4\n# shape 3x2\n", "another shape");
  CHECK(reading("1 2\n3 4\n", {}, "A.mat") == "3 4");
  for (const char* name : {"A.lat.chk", "A.lat.txt", "A_lat.txt", "A.zsolve-zhom"}) {
    CHECK(reading("0 2\n", {}, name) == "0x2");
  }
  for (const char* name : {"A.txt", "flat.txt", "my_lat/A.txt", "b_rhs.txt", "my_mat.txt"}) {
    CHECK(reading("0 2\n", {}, name) == "0 2");
  }
  CHECK(reading("1 2\n3 4\n", {}, "A_lat.txt") == "1 2; 3 4");
  CHECK(reading("1 2\n3 4\n", in_format("plain"), "A.mat") == "1 2; 3 4");
  CHECK_THAT(refusal("2 2\n3 4\n", {}, "A.mat"), has_text("gives the shape 2x2"));
  expect_read("1 2 3 4", "1 2 3 4");
  expect_read("1 2  3 4", "3 4");
  CHECK_THAT(notes_on("1 2  3 4"), has_text("--format plain"));
  expect_read("1 2  3 4", "1 2 3 4", in_format("plain"));
  expect_read("1  2  3  4", "1 2 3 4");
}

TEST_CASE("An LP solver's solution is decoded as a matrix is") {
  using namespace std::string_view_literals;
  for (const std::string_view text :
       {"\xEF\xBB\xBFz1 5\r\nz2 \u22127\r\n"sv, "z1 5\rz2 -7"sv, "\xFF\xFE\x35\0 \0-\0\x37\0"sv}) {
    CHECK(io::read_lp_solution(text, "z.sol", 2) == IntegerVector{5, -7});
  }
}

TEST_CASE("A shape may leave out the right-hand side") {
  const char* text = "2 2\n1 2 3\n4 5 6\n";
  expect_refused(text, "--augmented");
  io::ReadOptions options;
  options.augmented = true;
  expect_read(text, "1 2 3; 4 5 6", options);
  CHECK(reading(text, {}, "ms.dat") == "1 2 3; 4 5 6");
}

TEST_CASE("Grouped digits need an option") {
  for (const char* text :
       {"1,000", "1,000 2\n3 4", "\"1,000\",2", "1,000;2\n3;4", "1 000;2\n3;4", "1\u00A0000 2",
        "1,234\n56\n", "1,000\t2\n", "1.000 2", "1.234 2", "1,000.0 2"}) {
    expect_refused(text, "--assume decimal-point");
  }
  for (const char* text : {"1 000 2 000", "1,000,2", "[1,000]", "[1,234, 5]", "1,0;2,0"}) {
    expect_refused(text, "--format");
  }
  expect_read("1,000", "1000", assuming("decimal-point"));
  expect_read("1,000", "1", assuming("decimal-comma"));
  expect_read("1,000", "1 0", in_format("csv"));
  expect_read("1,234,567.0 1.000", "1234567 1", assuming("decimal-point"));
  expect_read("1.234.567,0;1 000", "1234567 1000", assuming("decimal-comma"));
  expect_read("1.000 0.000", "1 0");
  expect_read("1,234\n5,678\n", "1 234; 5 678");
  CHECK_THAT(notes_on("1,234\n5,678\n"), has_text("commas separate entries"));
  expect_refused("12,34,567 1", "not an integer", assuming("decimal-point"));
  CHECK_THROWS_WITH(assuming("nothing"), has_text("the choices are"));
}

TEST_CASE("Lost digits and lost entries are refused") {
  for (const char* text : {"1.23E+17", "1.23457e+06", "1e20", "9.007199254740992000e+15"}) {
    expect_refused(text, "--assume exact-exponents");
  }
  expect_read("1.23E+17", "123000000000000000", assuming("exact-exponents"));
  expect_read("1.2e3 1.200e+03 0e+99", "1200 1200 0");
  expect_refused("1e-3", "not an integer");
  expect_refused("[[1 2 ... 8 9]\n [1 2 ... 8 9]]", "set_printoptions");
  expect_refused("1 2\n\u22EE\n8 9", "line 2: \"...\"");
  expect_refused("A =\n   1.0e+03 *\n  1.2340  2.0000\n", "common factor");
  expect_refused("1,,3\n4,5,6\n", "line 1: column 2 is an empty cell; --assume empty-is-zero");
  expect_refused("1\t2\t\n4\t5\t6\n", "empty cell");
  expect_read("1,,3\n,,\n4,5,\n", "1 0 3; 0 0 0; 4 5 0", assuming("empty-is-zero"));
  CHECK_THAT(notes_on("1,2,\n,,\n4,5,\n"), has_text("1 empty row") && has_text("1 empty column"));
}

TEST_CASE("Oversized input is past a limit, whatever its format") {
  const std::string huge = "1000000000 1000000000";
  for (const std::string& text :
       {huge + "\n1 2 3\n", huge + " M\n0 0 0\n", std::string("9999999 9999999 M\n0 0 0\n"),
        "%%MatrixMarket matrix coordinate integer general\n" + huge + " 0\n",
        std::string("%%MatrixMarket matrix array integer general\n99999 99999\n"),
        "99999999999999999999999999 1 M\n0 0 0\n" + std::string(),
        std::string("matrix(1000000000,1000000000)"), std::string("Matrix(99999, 99999, [])"),
        std::string(R"({"rows":1000000000,"columns":1,"entries":[]})"),
        std::string("[ 1 .. 99999999999999999999999 ]"),
        std::string(
            "[[1..9999999],[1..9999999],[1..9999999],[1..9999999],[1..9999999],[1..9999999]]"),
        std::string("# shape 1000000000x0"), std::string("1e99999999999"),
        std::string("x^99999999999"), std::string(1000000, '['), std::string(1000000, '('),
        std::string(1000000, '{'), "{\"A\":" + std::string(1000000, '[')}) {
    INFO(text.substr(0, 80));
    const std::string message = refusal<RationalPolynomials, LimitError>(text);
    CHECK_THAT(message, has_text("A.txt") && has_text("limit"));
  }
  std::string powers;
  for (int k = 0; k < 100; ++k) powers += "x^999999 ";
  const std::string message = refusal<RationalPolynomials, LimitError>(powers);
  CHECK_THAT(message, has_text("coefficients in all"));
}

}  // namespace latcert::testing
