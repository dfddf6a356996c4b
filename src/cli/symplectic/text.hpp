// The text of symplectic answers for people.
#pragma once

#include "cli/report.hpp"
#include "latcert/certificate/symplectic.hpp"
#include "latcert/solve/explanation.hpp"

namespace latcert::cli {

// Prints groups as sums, rents counted from 1 and, if `as_pauli`, vectors as Pauli operators.
AnswerText symplectic_text(const QuditModule& module, bool as_pauli);

// The reason for each verdict, from the witnesses.
Explanation explain_classes(const ClassificationCertificate& c, bool as_pauli);

}  // namespace latcert::cli
