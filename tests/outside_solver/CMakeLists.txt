# Programs that stand for a user's: a solver with planted faults, and the guide's own test suite.
add_executable(planted_solver planted_solver.cpp textbook.cpp)
latcert_configure(planted_solver)
target_link_libraries(planted_solver PRIVATE latcert::check)
add_dependencies(test_oracle planted_solver)

add_executable(own_suite ${PROJECT_SOURCE_DIR}/docs/examples/oracle/own_suite.cpp)
latcert_configure(own_suite)
target_compile_options(own_suite PRIVATE ${LATCERT_TEST_OPTIMIZATION})
target_link_libraries(own_suite PRIVATE latcert::fuzz)
add_dependencies(test_oracle own_suite)
