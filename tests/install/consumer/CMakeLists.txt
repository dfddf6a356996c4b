# A user's project. It takes latcert from the git URL in FETCH, or else from an installation.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)

if(FETCH)
  include(FetchContent)
  FetchContent_Declare(latcert GIT_REPOSITORY ${FETCH} GIT_TAG ${TAG})
  FetchContent_MakeAvailable(latcert)
else()
  find_package(latcert 0.1 REQUIRED ${COMPONENTS})
endif()

add_executable(verify_only verify_only.cpp)
target_link_libraries(verify_only PRIVATE latcert::check)
if(TARGET latcert::latcert)
  add_executable(solve solve.cpp)
  target_link_libraries(solve PRIVATE latcert::latcert)
endif()
