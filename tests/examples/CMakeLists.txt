# The docs' two example programs. The verifier is linked by file, so that nothing can come along.
add_executable(example_solve ${PROJECT_SOURCE_DIR}/docs/examples/solve.cpp)
latcert_configure(example_solve)
target_link_libraries(example_solve PRIVATE latcert::latcert)
add_test(NAME example_solve COMMAND example_solve)
set_tests_properties(example_solve PROPERTIES PASS_REGULAR_EXPRESSION "\"solution\":.\"8\",\"-3\",\"-3\"")

add_executable(example_verify_only ${PROJECT_SOURCE_DIR}/docs/examples/verify_only.cpp)
latcert_configure(example_verify_only)
add_dependencies(example_verify_only latcert_check)
target_include_directories(example_verify_only PRIVATE ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(example_verify_only PRIVATE $<TARGET_FILE:latcert_check> latcert_deps::gmp)
add_test(NAME example_verify_only
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run $<TARGET_FILE:latcert_program> $<TARGET_FILE:example_verify_only>)
