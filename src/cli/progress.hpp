// The solvers' progress, on one line of standard error.
#pragma once

namespace latcert::cli {

// Shows the stage of a computation once it has run for a second, if standard error is a terminal.
void show_progress_on_terminal();

// Erases the line, so that what is printed next starts clean.
void hide_progress();

}  // namespace latcert::cli
