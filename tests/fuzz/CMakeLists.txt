# libFuzzer targets for the two places where files from strangers come in. `run` builds them.
if(NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang" OR NOT LATCERT_SANITIZE)
  message(FATAL_ERROR "LATCERT_FUZZERS needs Clang and -DLATCERT_SANITIZE=ON")
endif()
target_compile_options(latcert_check PRIVATE -fsanitize=fuzzer-no-link)

function(latcert_fuzzer name)
  add_executable(fuzz_${name} ${name}.cpp ${ARGN})
  latcert_configure(fuzz_${name})
  target_include_directories(fuzz_${name} PRIVATE ${PROJECT_SOURCE_DIR}/src)
  target_compile_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  target_link_libraries(fuzz_${name} PRIVATE latcert::check)
endfunction()

# The readers are compiled here again, which spares building the solvers.
latcert_glob(sources ${PROJECT_SOURCE_DIR}/src/io ${PROJECT_SOURCE_DIR}/src/oracle/claim)
latcert_fuzzer(readers ${sources} ${PROJECT_SOURCE_DIR}/src/oracle/task.cpp)
latcert_fuzzer(verify)
add_custom_target(fuzzers DEPENDS fuzz_readers fuzz_verify)
