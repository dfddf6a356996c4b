function(latcert_library target name)
  add_library(${target} STATIC ${ARGN})
  add_library(latcert::${name} ALIAS ${target})
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name} POSITION_INDEPENDENT_CODE ON)
  target_compile_options(${target} PRIVATE -fno-semantic-interposition)
  target_include_directories(${target}
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  latcert_configure(${target})
  if(NOT PROJECT_IS_TOP_LEVEL AND NOT LATCERT_INSTALL)
    # A parent project compiles only the libraries that it links.
    set_target_properties(${target} PROPERTIES EXCLUDE_FROM_ALL ON)
  endif()
endfunction()

# The trusted layers. The JSON library is headers alone, so GMP is all that this links.
latcert_glob(sources core certificate check)
latcert_library(latcert_check check ${sources})
target_link_libraries(latcert_check PUBLIC latcert_deps::gmp
  PRIVATE Threads::Threads $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
# Its inner loop needs fused multiply-adds and full optimisation in every kind of build.
set_source_files_properties(core/word_product.cpp PROPERTIES
  COMPILE_OPTIONS "-O2;-ffp-contract=fast" SKIP_UNITY_BUILD_INCLUSION ON)
if(LATCERT_CHECKER_ONLY)
  return()
endif()

latcert_glob(sources solve api io oracle)
list(FILTER sources EXCLUDE REGEX "/src/oracle/(fuzz|adapters)/")
latcert_library(latcert latcert ${sources})
target_link_libraries(latcert PUBLIC latcert::check
  PRIVATE latcert_deps::flint latcert_deps::fplll latcert_deps::mpfr Threads::Threads)
add_subdirectory(oracle/adapters)

latcert_glob(program_sources cli)
latcert_glob(sources oracle/fuzz)
if(TARGET latcert_deps::rapidcheck)
  latcert_library(latcert_fuzz fuzz ${sources})
  target_link_libraries(latcert_fuzz PUBLIC latcert::latcert latcert_deps::rapidcheck)
  target_compile_definitions(latcert_fuzz PUBLIC LATCERT_WITH_RAPIDCHECK)
else()
  list(FILTER program_sources EXCLUDE REGEX "/src/cli/fuzz/")
endif()
if(NOT LATCERT_PROGRAM)
  return()
endif()

add_executable(latcert_program ${program_sources})
latcert_configure(latcert_program)
set_target_properties(latcert_program PROPERTIES OUTPUT_NAME latcert)
target_include_directories(latcert_program PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(latcert_program PRIVATE latcert::latcert latcert_deps::flint CLI11::CLI11
  Threads::Threads $<TARGET_NAME_IF_EXISTS:latcert_fuzz>)

# Loading the shared fplll takes longer than solving a small problem. The static one is usable
# alone only if it was built without the QD library.
find_library(LATCERT_FPLLL_ARCHIVE libfplll.a)
get_target_property(fplll_headers latcert_deps::fplll INTERFACE_INCLUDE_DIRECTORIES)
if(LATCERT_STATIC_FPLLL AND LATCERT_FPLLL_ARCHIVE AND LINUX)
  file(STRINGS ${fplll_headers}/fplll/fplll_config.h needs_qd REGEX "^#define FPLLL_WITH_QD")
  if(NOT needs_qd)
    target_link_libraries(latcert_program PRIVATE ${LATCERT_FPLLL_ARCHIVE})
    target_link_options(latcert_program PRIVATE LINKER:--as-needed)
  endif()
endif()

# Written with the program, so that building that one target is enough for an installation.
if(LATCERT_INSTALL AND NOT CMAKE_CROSSCOMPILING)
  set(manual_dir ${CMAKE_CURRENT_BINARY_DIR}/manual)
  add_custom_command(TARGET latcert_program POST_BUILD
    COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:latcert_program> -DFOLDER=${manual_dir}
            -P ${CMAKE_CURRENT_SOURCE_DIR}/cmake/WriteManual.cmake
    VERBATIM)
endif()
