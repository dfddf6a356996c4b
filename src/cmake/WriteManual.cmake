# Usage: cmake -DPROGRAM=latcert -DFOLDER=DIR -P WriteManual.cmake
# Saves the man page and the completion scripts that the program prints.
file(MAKE_DIRECTORY "${FOLDER}")
execute_process(COMMAND "${PROGRAM}" manual OUTPUT_FILE "${FOLDER}/latcert.1"
  COMMAND_ERROR_IS_FATAL ANY)
foreach(shell IN ITEMS bash zsh fish)
  execute_process(COMMAND "${PROGRAM}" completion ${shell} OUTPUT_FILE "${FOLDER}/latcert.${shell}"
    COMMAND_ERROR_IS_FATAL ANY)
endforeach()
