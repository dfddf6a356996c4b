# What all of latcert's own targets have in common.

# Sets `result` to the C++ files under the given folders.
function(latcert_glob result)
  list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS ${patterns})
  set(${result} ${files} PARENT_SCOPE)
endfunction()

# Gives a target the project's language, warnings and sanitizers, and one unity file a folder.
function(latcert_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wshadow -Wconversion
    $<$<BOOL:${LATCERT_WERROR}>:-Werror>
    # GCC 12 reports overlaps and overruns inside std::string that cannot happen.
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
    # In a unity file GCC takes each source for a header, where file-local types are suspect.
    $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>
    # Clang's -Wconversion also covers signedness, which GCC's leaves out.
    $<$<CXX_COMPILER_ID:Clang>:-Wno-sign-conversion>)
  if(LATCERT_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=address,undefined -fno-sanitize-recover=all)
    target_compile_definitions(${target} PRIVATE _GLIBCXX_ASSERTIONS)
    target_link_options(${target} PUBLIC -fsanitize=address,undefined)
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${LATCERT_UNITY} UNITY_BUILD_MODE GROUP)
  get_target_property(files ${target} SOURCES)
  foreach(file IN LISTS files)
    cmake_path(ABSOLUTE_PATH file)
    cmake_path(RELATIVE_PATH file BASE_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE folder)
    cmake_path(GET folder PARENT_PATH folder)
    # A subject's tests and properties share a file.
    string(REGEX REPLACE "^properties/" "tests/" folder "${folder}")
    string(MAKE_C_IDENTIFIER "${folder}" group)
    set_source_files_properties(${file} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()
