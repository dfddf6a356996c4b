// A solver's own RapidCheck suite, on latcert's generators and judge. Link latcert::fuzz.
#include <rapidcheck.h>

#include <latcert/oracle/fuzz/generators.hpp>
#include <latcert/oracle/judge.hpp>

using latcert::Integer;
using latcert::IntegerMatrix;

// The solver under test: the determinant by expansion. With `wraps`, as in 64-bit arithmetic.
Integer my_determinant(const IntegerMatrix& a, bool wraps) {
  Integer sum = a.rows() == 0 ? 1 : 0;
  for (std::size_t j = 0; j < a.columns(); ++j) {
    latcert::Indices others = latcert::index_range(0, a.columns());
    std::erase(others, j);
    const Integer minor = my_determinant(a.row_range(1, a.rows()).select_columns(others), wraps);
    sum.add_product(j % 2 == 0 ? a(0, j) : -a(0, j), minor);
  }
  return wraps ? balanced_mod(sum, Integer(1) << 64) : sum;
}

int main(int argc, char** /*argv*/) {
  const bool wraps = argc > 1;
  const bool passed = rc::check("the determinant is right", [wraps] {
    const auto a =
        *latcert::gen::matrices(latcert::Integers{}, latcert::gen::Shape::square_up_to(5));
    const auto judgement = latcert::oracle::judge_det(a, my_determinant(a, wraps));
    if (!judgement) RC_FAIL(judgement.reason);
  });
  return passed ? 0 : 1;
}
