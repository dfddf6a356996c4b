// How a long computation reaches the observer of latcert/solve/progress.hpp.
#pragma once

#include <cstddef>

namespace latcert::solver {

void report_progress(const char* stage, std::size_t steps);

}  // namespace latcert::solver
