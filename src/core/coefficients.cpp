#include "core/coefficients.hpp"

#include "latcert/core/polynomial.hpp"

namespace latcert {

CoefficientList::CoefficientList(const CoefficientList& other) : vector(other) {
  spend_work(static_cast<double>(size() * sizeof(Integer)));
}

}  // namespace latcert
