#include "latcert/oracle/sample/values.hpp"

namespace latcert::oracle {

template <EuclideanElement T>
std::string describe(const std::vector<T>& vector) {
  std::string text = "[";
  for (const T& entry : vector) text += (text.size() > 1 ? ", " : "") + to_string(entry);
  return text + "]";
}

template <EuclideanRing R>
std::string describe(const Matrix<R>& matrix) {
  if (matrix.entries().empty()) return "the " + matrix.shape() + " matrix";
  std::string text = "[";
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    text += (i > 0 ? ", " : "") + describe(matrix.row_vector(i));
  }
  return text + "]";
}

#define LATCERT_INSTANTIATE(R)                     \
  template std::string describe(const Vector<R>&); \
  template std::string describe(const Matrix<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::oracle
