// c++ ntl.cc -o adapter -lntl -lgmp -pthread
// latcert fuzz TASK --solver ./adapter --line-mode --convention ntl
#include <NTL/HNF.h>
#include <NTL/LLL.h>

#include <cstdlib>
#include <iostream>
#include <string>

// On one line, unlike NTL's own operator.
static void print_rows(const NTL::mat_ZZ& a, long rows) {
  std::cout << '[';
  for (long i = 0; i < rows; i++) std::cout << a[i];
  std::cout << ']';
}

int main() {
  const std::string task = std::getenv("LATCERT_TASK");
  for (long m = 0, n = 0; std::cin >> m >> n; std::cout << std::endl) {
    NTL::mat_ZZ a(NTL::INIT_SIZE, m, n), reduced, u, h;
    NTL::vec_ZZ b(NTL::INIT_SIZE, task == "solve" ? n : 0), x;
    for (long k = 0; k < m * n; k++) std::cin >> a[k / n][k % n];
    for (long j = 0; j < b.length(); j++) std::cin >> b[j];
    NTL::ZZ squared_volume;
    const long rank = NTL::LLL(squared_volume, reduced = a, u);
    if (task == "kernel") {
      print_rows(u, m - rank);
    } else if (task == "det") {
      std::cout << NTL::determinant(a);
    } else if (task == "solve") {
      NTL::LatticeSolve(x, a, b) != 0 ? std::cout << x : std::cout << "none";
    } else if (task == "hnf" && rank == n && n > 0) {  // HNF demands full column rank.
      NTL::HNF(h, a, NTL::SqrRoot(squared_volume));
      print_rows(h, n);
    } else {
      std::cout << "skip";
    }
  }
}
