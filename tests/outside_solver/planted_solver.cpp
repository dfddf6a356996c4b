// A solver for `latcert fuzz`, with the fault that its first argument names, if any.
// It speaks the line protocol if its second argument is "lines".
#include <unistd.h>

#include <cstdlib>
#include <iostream>

#include "textbook.hpp"

namespace textbook {
namespace {

std::string words(std::span<const Integer> entries) {
  std::string text;
  for (const Integer& entry : entries) text += to_string(entry) + ' ';
  return text;
}

std::string rows_text(const IntegerMatrix& a, bool one_line) {
  std::string text;
  for (std::size_t i = 0; i < a.rows(); ++i) {
    text += one_line ? '[' + words(a.row(i)) + ']' : words(a.row(i)) + '\n';
  }
  return one_line ? '[' + text + ']' : text;
}

void read_entries(std::span<Integer> entries) {
  std::string word;
  for (Integer& entry : entries) {
    std::cin >> word;
    entry = Integer::parse(word);
  }
}

void misbehave(const IntegerMatrix& a, const std::string& fault) {
  for (std::size_t j = 0; fault == "zero-column" && j < a.columns(); ++j) {
    if (a.column_range(j, j + 1).is_zero()) std::abort();
  }
  if (fault == "hang" && a.rows() > 1 && hermite(a, "").row_range(a.rows() - 1, a.rows()).is_zero())
    pause();
  if (fault == "chatter" && a.rows() > a.columns() + 1) std::cout << "[debug: 1 2 ";
}

std::string answer(const std::string& task, const IntegerMatrix& a, const std::string& fault,
                   bool one_line) {
  if (task == "hnf") return rows_text(hermite(a, fault), one_line);
  if (task == "snf") return words(smith(a, fault));
  if (task == "kernel") return rows_text(kernel(a, fault), one_line);
  if (task == "det") return to_string(determinant(a, fault));
  if (task != "solve") return "skip";
  IntegerVector b(a.rows());
  read_entries(b);
  const auto x = solve(a, b, fault);
  return x ? words(*x) : "none";
}

}  // namespace
}  // namespace textbook

int main(int argc, char** argv) {
  const char* task = std::getenv("LATCERT_TASK");  // NOLINT(concurrency-mt-unsafe)
  if (task == nullptr) return 2;
  const std::string fault = argc > 1 ? argv[1] : "";
  for (std::size_t rows = 0, columns = 0; std::cin >> rows >> columns;) {
    textbook::IntegerMatrix a({}, rows, columns);
    textbook::read_entries(a.entries());
    textbook::misbehave(a, fault);
    std::cout << textbook::answer(task, a, fault, argc > 2) << std::endl;
  }
}
