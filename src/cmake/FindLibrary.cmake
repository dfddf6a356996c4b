# Shared by the build and by the installed config package.

# Defines latcert_deps::<name> if it finds that library and its header. These libraries have no
# config file, or have one only in some of the versions that latcert supports.
function(latcert_find_library name)
  if(TARGET latcert_deps::${name})
    return()
  endif()
  set(header ${name}.h)
  if(name MATCHES "^flint$")
    set(header flint/fmpz.h)
  endif()
  find_path(LATCERT_${name}_INCLUDE_DIR ${header})
  find_library(LATCERT_${name}_LIBRARY ${name})
  if(LATCERT_${name}_INCLUDE_DIR AND LATCERT_${name}_LIBRARY)
    add_library(latcert_deps::${name} UNKNOWN IMPORTED)
    set_target_properties(latcert_deps::${name} PROPERTIES
      IMPORTED_LOCATION "${LATCERT_${name}_LIBRARY}"
      INTERFACE_INCLUDE_DIRECTORIES "${LATCERT_${name}_INCLUDE_DIR}")
  endif()
endfunction()
