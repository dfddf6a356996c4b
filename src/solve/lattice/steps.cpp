#include "latcert/solve/lattice/steps.hpp"

namespace latcert::solver {
namespace {

template <class T>
std::string comma_separated(const std::vector<T>& entries) {
  std::string text;
  for (const T& entry : entries) text += (text.empty() ? "" : ", ") + to_string(entry);
  return text;
}

}  // namespace

template <EuclideanElement T>
std::string tuple_text(const std::vector<T>& entries) {
  return "(" + comma_separated(entries) + ")";
}

template <EuclideanRing R>
std::string bracket_text(const Matrix<R>& a) {
  std::string text = "[";
  for (std::size_t i = 0; i < a.rows() && a.columns() > 0; ++i) {
    text += (i == 0 ? "" : "; ") + comma_separated(a.row_vector(i));
  }
  return text + "]";
}

#define LATCERT_INSTANTIATE(R)                       \
  template std::string tuple_text(const Vector<R>&); \
  template std::string bracket_text(const Matrix<R>&);
LATCERT_FOR_EACH_RING(LATCERT_INSTANTIATE)
#undef LATCERT_INSTANTIATE

}  // namespace latcert::solver
