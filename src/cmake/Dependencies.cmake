# Finds the libraries that latcert uses. Nothing is downloaded.
include(${CMAKE_CURRENT_LIST_DIR}/FindLibrary.cmake)

function(latcert_require_libraries)
  foreach(name IN LISTS ARGN)
    latcert_find_library(${name})
    if(NOT TARGET latcert_deps::${name})
      message(FATAL_ERROR "latcert needs the library ${name} and its headers (on Debian, "
        "lib${name}-dev). If they are in an unusual place, add it to CMAKE_PREFIX_PATH.")
    endif()
  endforeach()
endfunction()

find_package(Threads REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
latcert_require_libraries(gmp)
if(LATCERT_CHECKER_ONLY)
  return()
endif()

latcert_require_libraries(flint fplll mpfr)
latcert_find_library(rapidcheck)
if(LATCERT_PROGRAM)
  find_package(CLI11 2 REQUIRED)
endif()
