// Everything that Quinlan, Shau and Szechtman, "Linear Diophantine equations in several
// variables", say about one equation, with its certificate. No Hermite or Smith form is computed
// unless the chosen coefficient is zero. Time and memory grow as n² for coefficients of one size.
#pragma once

#include "latcert/certificate/diophantine.hpp"
#include "latcert/solve/diophantine/options.hpp"
#include "latcert/solve/explanation.hpp"

namespace latcert::solver::diophantine {

// Throws InputError if all coefficients are zero, or if the options do not fit them.
template <EuclideanRing R>
EquationCertificate<R> equation(const R& ring, const Vector<R>& coefficients,
                                const EquationOptions& options, Explanation* explanation);

}  // namespace latcert::solver::diophantine
