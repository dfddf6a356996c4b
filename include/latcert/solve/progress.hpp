/// @file
/// Lets a program show how far a long computation has come.
#pragma once

#include <cstddef>

namespace latcert {

/// Is told the name of a stage and how many steps of it are done, on the thread that computes.
using ProgressObserver = void (*)(const char* stage, std::size_t steps);

/// Sets the observer of this process; null, the default, stands for none.
void observe_progress(ProgressObserver observer);

}  // namespace latcert
