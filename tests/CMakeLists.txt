find_package(doctest 2.4 REQUIRED)

add_library(horario_test_main OBJECT main.cpp)
target_compile_options(horario_test_main PRIVATE -O0)
set_target_properties(horario_test_main PROPERTIES UNITY_BUILD OFF)
target_include_directories(horario_test_main PUBLIC .)
target_compile_definitions(horario_test_main PUBLIC
  HORARIO_SOURCE_DIR="${PROJECT_SOURCE_DIR}" DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
target_link_libraries(horario_test_main PUBLIC doctest::doctest)

# These three take minutes under sanitizers, and shorter tests run the same code.
if(HORARIO_SANITIZE)
  set(left_out "--test-case-exclude=every strategy is complete*,explain: every conflict*,lp: every solution*")
endif()

# One executable, `<folder>_tests`, of every source in `folder`; further arguments are compiler flags.
function(horario_tests folder library)
  horario_sources(sources ${folder})
  add_executable(${folder}_tests ${sources})
  horario_unity_by_folder(${folder}_tests ${folder})
  target_compile_options(${folder}_tests PRIVATE ${ARGN})
  target_link_libraries(${folder}_tests PRIVATE horario_test_main ${library})
  add_test(NAME ${folder} COMMAND ${folder}_tests ${left_out})
  set_tests_properties(${folder} PROPERTIES TIMEOUT 2400 ENVIRONMENT LC_ALL=C.UTF-8)
  # A file that emulates an instruction set has its own copy of the engine, so it is compiled alone.
  list(FILTER sources INCLUDE REGEX "emulat[^/]*$")
  set_source_files_properties(${sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

# The engine is compiled within its tests, so they are optimised as a release is, with asserts on.
# The other tests spend their time in the library, and compile fastest unoptimised.
horario_tests(engine horario::engine -UNDEBUG -Wno-psabi)
if(HORARIO_MODEL)
  horario_tests(model "horario::model;horario_private" -O0)
  add_test(NAME translations COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/translations.sh)
endif()
if(HORARIO_CLI)
  find_package(nlohmann_json 3.10 REQUIRED)
  horario_tests(cli "horario::model;nlohmann_json::nlohmann_json" -O0)
  # Callers of 0.1.0 leave out the fields that were appended since.
  horario_tests(release "horario::model;nlohmann_json::nlohmann_json" -O0 -Wno-missing-field-initializers)
  foreach(target cli_tests release_tests)
    target_compile_definitions(${target} PRIVATE HORARIO_BINARY="$<TARGET_FILE:horario>")
    add_dependencies(${target} horario)
  endforeach()

  horario_tests(flatzinc horario_flatzinc -O0)
  add_test(NAME minizinc COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/flatzinc/with_minizinc.py $<TARGET_FILE_DIR:fzn-horario>)
  set_tests_properties(minizinc PROPERTIES SKIP_RETURN_CODE 77)
endif()
