# Someone else's project. .ci/run copies it out of the checkout and adds example.cpp from docs/embedding.md.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)
enable_testing()

add_executable(app example.cpp)
add_test(NAME example COMMAND app)
set_tests_properties(example PROPERTIES PASS_REGULAR_EXPRESSION "^92[^0-9]")

# docs/embedding.md prints these two files, and examples/check_quotes.cmake holds it to them.
if(HORARIO_URL)
  include(fetch.cmake)
else()
  include(find.cmake)
endif()

if(WITH_MODEL)
  find_package(horario 0.1 REQUIRED COMPONENTS model)

  add_executable(with_model main.cpp with_model.cpp)
  target_link_libraries(with_model PRIVATE horario::model)
  add_test(NAME with_model COMMAND with_model)

  # All of the model goes in, so that each library that it calls must suit a shared one.
  add_library(plugin SHARED with_model.cpp)
  target_link_libraries(plugin PRIVATE -Wl,--no-undefined,--whole-archive $<TARGET_FILE:horario::model>
                                       -Wl,--no-whole-archive horario::model)
  add_executable(with_plugin main.cpp)
  target_link_libraries(with_plugin PRIVATE plugin)
  add_test(NAME with_plugin COMMAND with_plugin)
endif()
