// A whole verifier. It links latcert::check and GMP, and nothing else.
#include <iostream>
#include <iterator>
#include <latcert/check/verify.hpp>

int main() {
  try {
    const std::string text(std::istreambuf_iterator<char>(std::cin), {});
    const latcert::Verdict verdict = latcert::verify_text(text).verdict;
    std::cout << verdict.reason() << '\n';
    return verdict.valid ? 0 : 1;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
