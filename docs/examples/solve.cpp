#include <iostream>
#include <latcert/api/normal_form.hpp>

int main() {
  const latcert::IntegerMatrix a{{3, 6, 1}, {4, 5, 5}};
  std::cout << answer_json(latcert::solve(a, {3, 2})).dump() << '\n';
}
