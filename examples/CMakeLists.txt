# Each example checks its own answer, and exits with 1 if that is wrong.
function(horario_example name library)
  add_executable(example_${name} ${name}.cpp)
  target_link_libraries(example_${name} PRIVATE ${library})
  # They run for milliseconds, and compile fastest unoptimised.
  target_compile_options(example_${name} PRIVATE -O0 -UNDEBUG)
  add_test(NAME example_${name} COMMAND example_${name})
endfunction()

foreach(name sudoku job_shop roster own_propagator)
  horario_example(${name} horario::engine)
endforeach()
if(HORARIO_MODEL)
  horario_example(timetable horario::model)
endif()

add_test(NAME example_quotes COMMAND ${CMAKE_COMMAND} -P ${CMAKE_CURRENT_SOURCE_DIR}/check_quotes.cmake)
