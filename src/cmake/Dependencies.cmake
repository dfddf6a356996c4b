# Finds the libraries that latcert uses. Nothing is downloaded.

# Defines latcert_deps::<name> from a header and a library, for packages without a config file.
function(latcert_find_library name header library)
  find_path(LATCERT_${name}_INCLUDE_DIR ${header})
  find_library(LATCERT_${name}_LIBRARY ${library})
  if(LATCERT_${name}_INCLUDE_DIR AND LATCERT_${name}_LIBRARY)
    if(NOT TARGET latcert_deps::${name})
      add_library(latcert_deps::${name} UNKNOWN IMPORTED)
      set_target_properties(latcert_deps::${name} PROPERTIES
        IMPORTED_LOCATION ${LATCERT_${name}_LIBRARY}
        INTERFACE_INCLUDE_DIRECTORIES ${LATCERT_${name}_INCLUDE_DIR})
    endif()
  elseif(NOT "OPTIONAL" IN_LIST ARGN)
    message(FATAL_ERROR "latcert needs the library ${library} and its header ${header}")
  endif()
endfunction()

find_package(Threads REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
latcert_find_library(gmp gmp.h gmp)
if(LATCERT_CHECKER_ONLY)
  return()
endif()

find_package(CLI11 2 REQUIRED)
latcert_find_library(flint flint/fmpz.h flint)
latcert_find_library(fplll fplll.h fplll)
latcert_find_library(mpfr mpfr.h mpfr)
latcert_find_library(rapidcheck rapidcheck.h rapidcheck OPTIONAL)
